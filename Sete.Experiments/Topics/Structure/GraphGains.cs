using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>One learner's gain from payments on each graph that it played, with all else held fixed.</summary>
/// <param name="Setting">What the cells share.</param>
/// <param name="Graphs">Those that count.</param>
/// <param name="Unsettled">How many more are left out because the learners had not settled.</param>
/// <param name="WithoutPercent">And how many because their gain is no percentage.</param>
internal sealed record GraphGains(CellCoordinates Setting, IReadOnlyList<GraphGains.Point> Graphs, int Unsettled, int WithoutPercent)
{
    private static readonly Dimension Networks = Dimension.Across(Dimension.Of(Axis.Topology), Dimension.Players);

    /// <summary>For each setting that met several topologies or sizes.</summary>
    public static List<GraphGains> AllOf(Study study)
    {
        var networks = study.Saved.Rows(NetworkRow.Table).ToLookup(row => NetworkRow.KeyOf(row.Cell.Game, row.Seed, row.Edges), row => row.Facts);
        return [..
            from effect in networks.Count > 0 ? study.WelfareEffects : []
            group effect by Networks.Without(effect.Cell) into setting
            where setting.Count() > 1
            select Of(study, setting, networks)];
    }

    /// <summary>A graph counts once, however many seeds or cells play on it.</summary>
    private static GraphGains Of(Study study, IGrouping<CellCoordinates, Effect> setting, ILookup<object, NetworkFacts> networks)
    {
        var graphs = (
            from effect in setting
            from pair in study.Runs[effect.Cell].Zip(study.Runs[effect.Cell.Unpaid()])
            from facts in networks[NetworkRow.KeyOf(effect.Cell.Game, pair.First.Seed, pair.First.Edges)].Take(1)
            group new Play(effect, facts, pair.First[effect.Metric], pair.Second[effect.Metric]) by facts.Id).ToList();
        var settled = graphs.FindAll(plays => !plays.Any(play => play.Effect.IsUnsettled));
        var counted = settled.FindAll(plays => plays.All(play => play.Effect.Change.HasPercent) && plays.Sum(play => play.Unpaid) > 0);
        return new GraphGains(setting.Key, counted.ConvertAll(PointOf), graphs.Count - settled.Count, settled.Count - counted.Count);
    }

    private static Point PointOf(IEnumerable<Play> plays)
    {
        double gain = 100 * plays.Sum(play => play.Paid - play.Unpaid) / plays.Sum(play => play.Unpaid);

        // Gains that differ only in the rounding of runs.csv must rank as ties.
        return new Point(plays.First().Effect.Cell.Game.Topology, plays.First().Facts, Math.Round(gain, 6));
    }

    /// <summary>One graph, and its gain in percent.</summary>
    public sealed record Point(Position Topology, NetworkFacts Facts, double Gain);

    private sealed record Play(Effect Effect, NetworkFacts Facts, double Paid, double Unpaid);
}
