using Sete.Engine;
using Sete.Engine.Graphs;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;

namespace Sete.Experiments.Tests;

/// <summary>Where payments do nothing, at most one report in twenty claims that they do anything.</summary>
public class FalseAlarmTests : Invented
{
    private const int Studies = 400;

    /// <summary>Each is in some sentence that says what payments did.</summary>
    private static readonly string[] Claims =
        ["raised", "lowered", " rose ", " fell ", "worse off", "fared clearly better", "fared clearly worse", "by learning", "ρ ="];

    private readonly RandomSource random = new(20);

    private Experiment Sweep => field ??= PlanSweep();

    [Fact]
    public void Studies_with_no_effect_rarely_claim_one()
    {
        int alarms = Enumerable.Range(0, Studies).Count(_ => Claims.Any(Report(gain: _ => 0).Contains));

        // A rate of exactly 1 in 20 gives 20, and more than 33 in under 3 of 1,000 tries. With none at all, the test would be blind.
        Assert.InRange(alarms, 1, 33);
    }

    [Fact]
    public void A_planted_effect_is_still_found()
    {
        string said = Report(gain: cell => cell.Game.Topology["k"]?.Number == 6 ? 0.5 : 0);
        Assert.Contains("Payments raised welfare in 6 of 20 comparisons", said, StringComparison.Ordinal);
        Assert.Contains("From k=2 to k=6 of watts-strogatz, the gain rose in 6 of 6 comparisons", said, StringComparison.Ordinal);
    }

    private Experiment PlanSweep()
    {
        Write("ring.csv", string.Concat(Enumerable.Range(0, 12).Select(node => $"{node},{(node + 1) % 12}\n")));
        return Planned("""
            "topologies": [{ "kind": "watts-strogatz", "k": [2, 4, 6] }, { "kind": "file", "path": "ring.csv" }],
            "players": [8, 12, 16], "actions": [2, 3], "seeds": 10, "save": "players", "figures": "none"
            """);
    }

    /// <summary>Each player of each run has a utility from 1 to 1.5 by chance, and that much more with payments.</summary>
    private string Report(Func<CellCoordinates, double> gain)
    {
        var players = new List<PlayerRow>();
        Numbers Run(CellCoordinates cell, int seed)
        {
            double[] utilities = [.. Enumerable.Range(0, cell.Game.Players).Select(_ => 1 + random.NextDouble() / 2 + (cell.Payments ? gain(cell) : 0))];
            players.AddRange(utilities.Select((utility, i) => new PlayerRow(cell, seed, i, $"p{i}", 2, [], utility, 0, 0)));
            return new Numbers(utilities.Sum()) { Exploitability = random.NextDouble(), PaidExploitability = random.NextDouble() };
        }
        var results = Invent(Sweep, Run);
        var networks = results.Rows(RunRow.Table).Where(run => run.Cell.Payments).Select(run => new NetworkRow(
            run.Cell, run.Seed, run.Edges, new($"{run.Cell} {run.Seed}", GraphStatistic.All.ToDictionary(each => each.Name, _ => random.NextDouble()), [], null)));
        return string.Join(' ', ReportOn(results.With(PlayerRow.Table, players).With(NetworkRow.Table, networks)).Findings);
    }
}
