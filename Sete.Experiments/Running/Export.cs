using Sete.Engine.Games;
using Sete.Engine.Learning;
using Sete.Experiments.Configuration;
using Sete.Experiments.Formats.Games;
using Sete.Experiments.Formats.Networks;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>The one game that a config names, as the learners meet it, and what its one run learns there.</summary>
internal sealed class Export
{
    private static readonly (string Key, Func<CellCoordinates, object?> Value)[] GameKeys =
    [
        ("topologies", cell => cell.Game.Topology),
        ("players", cell => cell.Game.Players),
        ("actions", cell => cell.Game.Actions),
        ("payoffs", cell => cell.Game.Payoffs),
        ("rescaling", cell => cell.Game.Rescaling),
        ("steps", cell => cell.Game.Steps),
    ];

    private static readonly (string Key, Func<CellCoordinates, object?> Value)[] LearningKeys =
    [
        ("algorithms", cell => cell.Algorithm),
        ("start", cell => cell.Game.Start),
        ("minority", cell => cell.Game.Minority),
        ("payments", cell => cell.Payments),
        ("paymentRule", cell => cell.PaymentRule),
        ("measuredStrategy", cell => cell.MeasuredStrategy),
        ("paymentPlan", cell => cell.PaymentPlan),
    ];

    /// <param name="experiment">It must name one game.</param>
    /// <param name="learns">Whether it must also name one run.</param>
    public Export(Experiment experiment, bool learns)
    {
        RequireOne(experiment, learns);
        Run = new Run(experiment.Cells[0], experiment.Seeds[0]);
        new MemoryEstimate(experiment, Stage.Shard, [Run]).RequireFit(MemoryEstimate.Available);
    }

    public Run Run { get; }

    public PolymatrixGame Game => field ??= Attempt(() => Run.Cell.Game.Game(Run.Seed, Environment.ProcessorCount));

    /// <summary>The game's graph, with any names, weights and directions that its file gave it. No payoffs are drawn.</summary>
    public Network Network()
    {
        var (graph, weights, _, _) = Attempt(() => Run.Cell.Game.Wiring(Run.Seed));
        var network = (Run.Cell.Game.File?.Network ?? new Network(graph, "")) with { Graph = graph };
        if (network.ArcWeights is not null)
            return network with { ArcWeights = weights };
        return weights is null ? network : network with { Weights = [.. graph.Edges().Select(edge => weights[graph.Arc(edge.From, edge.To)])] };
    }

    public static bool IsGraph(string path) => Path.GetExtension(path).Equals(".graphml", StringComparison.OrdinalIgnoreCase);

    /// <summary>The game with the names that it has when that file is read.</summary>
    public NamedGame NamedFor(string path)
    {
        bool keepsNames = !Path.GetExtension(path).Equals(".gam", StringComparison.OrdinalIgnoreCase);
        var file = keepsNames ? Run.Cell.Game.File : null;
        return new NamedGame(Game, file?.Names, file?.ActionNames);
    }

    /// <summary>Refuses, before any work, a file that the export reads, and one file for both outputs.</summary>
    public static void RequireOutputs(Experiment experiment, string gamePath, string? solutionPath)
    {
        var game = new OutputFile(gamePath);
        game.RequireNoFolder();
        game.RequireNoInput(experiment.Inputs, "Give --to another name.");
        if (Path.GetExtension(gamePath).ToLowerInvariant() is not (".json" or ".nfg" or ".gam" or ".graphml"))
            throw new InputException($"{gamePath}: the name must end in .json, .nfg or .gam for the game, or in .graphml for its graph.");
        if (solutionPath is null)
            return;
        if (IsGraph(gamePath))
            throw new InputException($"{gamePath}: GraphML holds no payoffs to verify a solution against. With --solution, use .json, .nfg or .gam.");
        var solution = new OutputFile(solutionPath);
        solution.RequireNoFolder();
        solution.RequireNoInput(experiment.Inputs, "Give --solution another name.");
        if (solution.Is(game))
            throw new InputException($"{solutionPath}: --to and --solution name the same file. Give each its own.");
    }

    public Outcome Learn() => Attempt(() => Run.Learn(Game, Environment.ProcessorCount));

    private static void RequireOne(Experiment experiment, bool learns)
    {
        // Left at its default, the number of seeds says nothing about which game is meant.
        bool isDefault = experiment.Config["seeds"].Place is { File: null, Origin: not "--set" };
        int seeds = isDefault ? 1 : experiment.Seeds.Count;
        var cells = experiment.Cells.DistinctBy(cell => learns ? cell.Info.Settings.Text : cell.Game.Identity).Select(cell => cell.Coordinates).ToList();
        if (cells.Count * seeds == 1)
            return;

        var keys = (learns ? [.. GameKeys, .. LearningKeys] : GameKeys)
            .Where(axis => cells.Select(axis.Value).OfType<object>().Distinct().Count() > 1)
            .Select(axis => axis.Key)
            .Concat(experiment.Manifest.Swept.Where(swept => swept.IsVariable).Select(swept => $"{Variables.Key}.{ParameterValue.Symbol(swept.Name)}"))
            .Concat(seeds > 1 ? ["seeds"] : []);
        string count = Words.Count(cells.Count * seeds, learns ? "run" : "game");
        throw experiment.Config.File.Error(
            $"this names {count}, and export writes one. Use --set to leave one value of {string.Join(", ", keys)}; seeds=1 and firstSeed=K pick seed K.");
    }

    private T Attempt<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is not RunFailedException && !MemoryEstimate.IsExhausted(error))
        {
            throw new RunFailedException($"{Run} failed: {UserAssembly.Explain(error)}");
        }
    }
}
