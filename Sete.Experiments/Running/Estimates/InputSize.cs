using Sete.Experiments.Configuration;

namespace Sete.Experiments.Running;

/// <summary>What it takes to read an experiment's networks and games, which every shard and the merge do anew.</summary>
/// <param name="Seconds">For all of them.</param>
/// <param name="PeakBytes">While the largest is read.</param>
/// <param name="HeldBytes">What stays in memory afterwards.</param>
internal sealed record InputSize(double Seconds, double PeakBytes, double HeldBytes)
{
    /// <summary>About how much larger a packed file's text is.</summary>
    private const double Packing = 4;

    private static readonly string[] Packed = [".gz", ".bz2", ".zip", ".tgz", ".xlsx"];

    public static InputSize Of(Experiment experiment)
    {
        var files = experiment.Cells.Select(cell => cell.Game.File)
            .OfType<TopologyFile>()
            .Distinct<TopologyFile>(ReferenceEqualityComparer.Instance);
        InputSize[] sizes = [.. files.Select(Of)];
        double peak = sizes.Select(size => size.PeakBytes).DefaultIfEmpty().Max();
        return new InputSize(sizes.Sum(size => size.Seconds), peak, sizes.Sum(size => size.HeldBytes));
    }

    private static InputSize Of(TopologyFile file)
    {
        double edges = file.Graph.EdgeCount, players = file.Graph.Players;
        double payoffs = file.Game?.AllPayoffs.Length ?? 0;
        double arcs = file.Network.ArcWeights?.Length ?? 0;
        double text = TextBytes(file);
        return new InputSize(
            Seconds: 5e-8 * text + 1e-6 * edges + 1e-6 * payoffs,
            PeakBytes: 6 * text + 60 * edges + 16 * arcs + 250 * payoffs,
            HeldBytes: 24 * edges + 8 * arcs + 80 * players + 8 * payoffs);
    }

    private static double TextBytes(TopologyFile file)
    {
        if (file.Source.IsBuiltIn)
            return 0;
        var stored = new FileInfo(new Results.OutputFile(file.Source.Path).Target);
        double length = stored.Exists ? stored.Length : 0;
        return Packed.Contains(stored.Extension, StringComparer.OrdinalIgnoreCase) ? Packing * length : length;
    }
}
