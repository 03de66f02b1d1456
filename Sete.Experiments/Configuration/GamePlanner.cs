using Sete.Engine;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Experiments.Formats.Networks;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Turns a topology and a payoff model into a checked <see cref="GamePlan"/>, reading each file once.</summary>
internal sealed class GamePlanner
{
    private readonly OrderedDictionary<(Family, string Label), TopologyFile> files = [];
    private readonly Dictionary<(string Topology, int Players), double> sampledEdges = [];

    /// <summary>Every file that was read.</summary>
    public IEnumerable<TopologyFile> Files => files.Values;

    /// <summary>What the variant's file holds, or null if it is generated.</summary>
    public TopologyFile? FileOf(Variant topology)
    {
        if (!topology.Family.ReadsFile)
            return null;
        var plain = topology.Unwired();
        if (!files.TryGetValue((plain.Family, plain.Label), out var file))
            files[(plain.Family, plain.Label)] = file = TopologyFile.Read(plain);
        return file;
    }

    /// <summary>The payoff model is null for a game file.</summary>
    public GamePlan Plan(Variant.Bound shape, Variant.Bound? model, int players, int actions, string rescaling)
    {
        var file = FileOf(shape.Variant);
        double edges = file?.Graph.EdgeCount ?? ExpectedEdges(shape, players);
        if (model?.Check((PayoffModel own) => own.Problem(actions)) is { } unfit)
            throw model.Error($"{unfit}. Change \"actions\".");
        if (model?.Check((PayoffModel own) => own.PlayersProblem(players)) is { } tooFew)
            throw model.Error($"{tooFew}.");
        var size = new GameSize(players, actions, edges);
        RequireWithinLimits(size, shape);

        var mode = rescaling == "global" ? Rescaling.Global : Rescaling.PerPlayer;
        GamePlan.GraphSource graphs = file is null
            ? new(shape.Identity, random => new Network(shape.Create<Topology>().Generate(players, random), ""))
            : new(file.Identity, _ => file.Network);
        GamePlan.PayoffSource payoffs = model is null
            ? new("own", (_, _, _) => file!.Game!.Rescaled(mode))
            : new(model.Identity, (wiring, random, threads) =>
                model.Create<PayoffModel>().Generate(wiring.Graph, actions, random, mode, wiring.Weights, threads));
        double swaps = Rewire.In(shape);
        string?[] variations =
        [
            $"rescaling={rescaling}",
            file?.WeightsDigest is { } weights ? $"weights={weights}" : null,
            shape.CodeSetting,
            model?.CodeSetting,
            swaps > 0 ? $"{Settings.Rewire}={ParameterValues.Format(swaps)}" : null,
        ];
        return new GamePlan(graphs, payoffs, size, variations.OfType<string>()) { File = file, SwapsPerEdge = swaps };
    }

    private static void RequireWithinLimits(GameSize size, Variant.Bound shape)
    {
        if (size.Edges <= Limits.Edges && size.Payoffs <= Limits.Payoffs && size.Players <= Limits.Players && size.Actions <= Limits.Actions)
            return;
        string asked = $"{Words.Count(size.Players, "player")} with {Words.Count(size.Actions, "action")}";
        string amount = $"about {Words.Count(Math.Round(size.Edges), "edge")} and {Words.Count(Math.Round(size.Payoffs), "payoff")}";
        string limits = $"{Words.Whole(Limits.Players)} players, {Limits.Actions} actions, {Words.Whole(Limits.Edges)} edges and {Words.Whole(Limits.Payoffs)} payoffs";
        throw shape.Error($"{asked} give {amount}, which need {Words.Bytes(size.Bytes)}. The limits are {limits}. Reduce the players, the actions or the graph's density.");
    }

    private double ExpectedEdges(Variant.Bound shape, int players)
    {
        if (shape.Check((Topology own) => own.Problem(players)) is { } impossible)
            throw shape.Error($"no such graph: {impossible}.");
        if (shape.CodeSetting is null)
            return shape.Create<Topology>().ExpectedEdges(players);

        // A user's class does not say, so one graph is drawn.
        if (!sampledEdges.TryGetValue((shape.Identity, players), out double edges))
            sampledEdges[(shape.Identity, players)] = edges = SampledEdges(shape, players);
        return edges;
    }

    private static double SampledEdges(Variant.Bound shape, int players)
    {
        try
        {
            return shape.Create<Topology>().Generate(players, new RandomSource(0)).EdgeCount;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Its own runs will fail with this error, and the others can go on.
            return 0;
        }
    }
}
