using Sete.Experiments.Analysis;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Tests;

public class PlayerReportTests : Invented
{
    private static readonly string[] Names = ["Hub", "Ann", "Bo", "Cy"];

    [Fact]
    public void A_numbered_node_does_not_read_as_a_count()
    {
        var results = Star(exploitability: -1);
        var numbered = results.With(PlayerRow.Table, results.Rows(PlayerRow.Table).Select(row => row with { Name = $"{row.Player + 1}" }));
        Assert.Contains("Node 1 fared clearly better", Found(numbered, "After").Details, StringComparison.Ordinal);
    }

    [Fact]
    public void Gains_are_after_transfers_and_against_the_same_player_without_payments()
    {
        var results = Star(exploitability: -1);
        Assert.Equal(
            "After transfers, 50% of the players were worse off than without payments. Hub fared clearly better than the average player. "
            + "Bo, Ann and Cy fared clearly worse than the average player. "
            + "These are the theorem's largest payments: in the 3 runs that ended at a SETE, 7% of them would support the same play.",
            Found(results, "After").ToString());

        var groups = Assert.Single(PlayerGains.AllOf(new Study(results))).ByDegree();
        Assert.Equal(
            [(1, 3.0, -1.0, 200 / 3.0), (3, 1, 7, 0)],
            groups.Select(group => (group.Least, group.Samples / (double)new Study(results).Seeds, group.Gain.Estimate, group.Counted.Estimate)),
            Close);
    }

    [Fact]
    public void Without_a_SETE_there_are_no_least_payments() =>
        Assert.DoesNotContain("support", Found(Star(exploitability: 1), "After").Details, StringComparison.Ordinal);

    [Fact]
    public void Unsettled_runs_say_nothing_of_who_loses() =>
        Assert.DoesNotContain(
            Said(Star(exploitability: -1, slack: 0.5)), text => text.Contains("worse off", StringComparison.Ordinal));

    [Fact]
    public void A_missing_player_is_an_error()
    {
        var results = Star(exploitability: -1);
        Assert.Contains(
            "lacks players",
            Assert.Throws<InputException>(() => Said(results.With(PlayerRow.Table, results.Rows(PlayerRow.Table).Skip(1)))).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void An_arrow_is_what_is_left_after_the_payment_back()
    {
        var cell = Star(exploitability: 0).Manifest.Cells[0].Coordinates;
        var arrows = PlayerFigures.MainPayments(
            [new(cell, 0, 0, 1, 5), new(cell, 0, 1, 0, 4), new(cell, 0, 0, 2, 1), new(cell, 0, 2, 0, 3)]);
        Assert.Equal([(2, 0, 2.0), (0, 1, 1.0)], arrows.Select(arrow => (arrow.From, arrow.To, arrow.Amount)));
    }

    [Fact]
    public void A_real_run_draws_its_players_by_name_as_text()
    {
        string network = Write("friends.csv", "source,target\n<b>Ann,Bo\nBo,Cy\nCy,<b>Ann\nCy,Di\n");
        string config = Write("small.json", """
            { "topologies": { "kind": "file", "path": "friends.csv" }, "actions": 2, "algorithms": "pga-adaptive",
              "steps": 2000, "seeds": 3, "save": ["players"], "figures": "players" }
            """);
        Sete("run", config, "--out", At("out")).Exits(0, "of the players were worse off");
        string page = File.ReadAllText(Result("out", "report.html"));
        Assert.Contains("&lt;b&gt;Ann", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>Ann", page, StringComparison.Ordinal);
        Assert.Contains($"{Path.GetFileName(network)}: ", page, StringComparison.Ordinal);
        Assert.Contains(
            "&lt;b&gt;Ann",
            File.ReadAllText(At("out/plots/small/players-network-pga-adaptive.svg")),
            StringComparison.Ordinal);
    }

    private static bool Close((int, double, double, double) first, (int, double, double, double) second) =>
        first.Item1 == second.Item1 && Math.Abs(first.Item2 - second.Item2) + Math.Abs(first.Item3 - second.Item3) + Math.Abs(first.Item4 - second.Item4) < 1e-9;

    /// <summary>Everyone has 10 without payments, and 11 with them. The leaves then pay the hub 2, 3 and 1.</summary>
    private SavedResults Star(double exploitability, double slack = 0)
    {
        Write("star.csv", "source,target\nHub,Ann\nHub,Bo\nHub,Cy\n");
        var results = Invent("""  "topologies": { "kind": "file", "path": "star.csv" }, "save": "players"  """, (cell, _) =>
            new Numbers(cell.Payments ? 44 : 40) { Exploitability = exploitability, Transfers = 7, NashConv = 0.5, Slack = slack });
        double[] paid = [0, 2, 3, 1];
        PlayerRow Row(RunRow run, int i) => run.Cell.Payments
            ? new(run.Cell, run.Seed, i, Names[i], i == 0 ? 3 : 1, [], 11, paid[i], i == 0 ? paid.Sum() : 0)
            : new(run.Cell, run.Seed, i, Names[i], i == 0 ? 3 : 1, [], 10, 0, 0);
        return results.With(PlayerRow.Table, results.Rows(RunRow.Table).SelectMany(run => Names.Select((_, i) => Row(run, i))));
    }
}
