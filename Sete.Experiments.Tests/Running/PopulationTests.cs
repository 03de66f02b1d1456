using System.Text.Json.Nodes;

namespace Sete.Experiments.Tests;

/// <summary>Starts, minorities and deviations, on a dilemma whose amounts can be worked by hand.</summary>
public class PopulationTests : Sandbox
{
    // Both cooperate: 0.6 each. One defects: it gets 1 and the other 0. Both defect: 0.2 each.
    private static readonly string[] Dilemma = ["topologies=ring", "players=8", "actions=2", "payoffs=prisoners-dilemma"];

    private static readonly string[] Everything =
    [
        .. Dilemma,
        "algorithms=pga,imitation",
        """start=["uniform", "random"]""",
        """minority=[{ "count": [0, 2], "pays": false }, { "label": "zealot", "names": ["Player 3"], "algorithm": "fixed" }]""",
        "deviations=2",
        "compare=true",
        "save=players",
    ];

    [Fact]
    public void Each_group_gets_what_its_edges_give()
    {
        Run("out", [.. Dilemma, "payments=false", """algorithms={ "kind": "fixed", "action": 0 }""",
            """minority={ "names": ["Player 3"], "algorithm": { "kind": "fixed", "action": 1 } }"""]).Prints("member of the minority netted more");

        // The defector meets two cooperators. They get 0.6 in all, and the other five 1.2.
        var groups = Rows("out", "groups.csv").Where(row => row.Whole("seed") == 0).ToList();
        Assert.Equal([("majority", 7, 1.0), ("minority", 1, 0)], groups.Select(row => (row.Text("group"), row.Whole("members"), row.Number("cooperation"))));
        Assert.Equal((2 * 0.6 + 5 * 1.2) / 7, groups[0].Number("own_net"), 1e-6);
        Assert.Equal(2, groups[1].Number("own_net"), 1e-6);
        Assert.All(Rows("out", "runs.csv"), run => Assert.Equal(7 / 8.0, run.Number("cooperation")));
    }

    [Fact]
    public void A_finding_about_a_minority_says_whether_there_were_payments()
    {
        // The defector nets 2 against 1.03 without payments. With them it pays 1.6 of that, and is paid nothing.
        Run("out", [.. Dilemma, "algorithms=fixed", """minority={ "algorithm": { "kind": "fixed", "action": 1 } }"""]).Prints(
            "For runs without payments, a member of the minority netted more", "For the rule paper, a member of the minority netted less");
    }

    [Fact]
    public void Among_players_who_never_change_a_deviator_keeps_just_what_it_paid()
    {
        Run("out", [.. Dilemma, "payments=true", "algorithms=fixed", "deviations=3"]).Exits(0);

        // Each pays each of two neighbours the 0.6 that its defection would cost.
        var rows = Rows("out", "deviations.csv");
        Assert.Equal(2 * 3, rows.DistinctBy(row => (row.Whole("seed"), row.Whole("player"))).Count());
        Assert.All(rows, row => Assert.Equal(1.2, row.Number("net_paying"), 1e-6));
        Assert.All(rows, row => Assert.Equal(2.4, row.Number("net_not_paying"), 1e-6));
        Assert.All(rows, row => Assert.Equal(8 * 1.2, row.Number("welfare_not_paying"), 1e-6));
    }

    [Fact]
    public void A_deviation_is_the_run_in_which_that_player_is_named_as_not_paying()
    {
        string[] game = ["topologies=erdos-renyi", "algorithms=pga", "payments=true", "seeds=1"];
        Run("deviating", [.. game, "deviations=1"]).Exits(0);
        var deviation = Assert.Single(Rows("deviating", "deviations.csv"));

        Run("named", [.. game, $$"""minority={ "names": ["{{deviation.Text("name")}}"], "pays": false }""", "save=players"]).Exits(0);
        var player = Assert.Single(Rows("named", "players.csv"), row => !row.Boolean("pays"));
        Assert.Equal(("minority", deviation.Text("net_not_paying")), (player.Text("group"), player.Text("own_net")));
        Assert.Equal(deviation.Text("welfare_not_paying"), Assert.Single(Rows("named", "runs.csv")).Text("own_welfare"));
    }

    [Fact]
    public void Deviations_an_empty_minority_and_a_uniform_start_change_no_run()
    {
        Run("plain").Exits(0);
        Run("asked", "deviations=2", "start=uniform", """minority={ "count": 0, "pays": false }""").Exits(0);
        Assert.Equal(Welfare("plain"), Welfare("asked"));
    }

    [Fact]
    public void The_start_picks_the_equilibrium_of_a_stag_hunt()
    {
        Run("out", "topologies=ring", "actions=2", "payoffs=bimatrix", "algorithms=gradient", "payments=false", "steps=3000", "seeds=1",
            """start={ "kind": "action", "action": [0, 1], "weight": 0.95 }""").Exits(0);

        // The default matrix gives two stag hunters 4 each, and two hare hunters 2. The ring has 14 arcs.
        Assert.Equal([14 * 4, 14 * 2], Rows("out", "runs.csv").Select(run => Math.Round(run.Number("own_welfare"), 3)));
    }

    [Fact]
    public void Shards_threads_and_the_resolved_config_give_the_same_bytes_and_pass_the_gate()
    {
        Run("whole", [.. Everything, "--threads", "1"]).Exits(0);
        Assert.Superset(new HashSet<string> { "groups.csv", "deviations.csv", "concepts.csv" }, Tables("whole").Keys.ToHashSet());

        Run("first", [.. Everything, "--shard", "0/2"]).Exits(0);
        Run("second", [.. Everything, "--shard", "1/2"]).Exits(0);
        Sete(["merge", At("small.json"), At("first"), At("second"), "--out", At("merged"), .. Flags(Everything)]).Exits(0);
        Assert.Equal(Tables("whole"), Tables("merged"));

        string resolved = Write("resolved.json", JsonNode.Parse(File.ReadAllText(Result("whole", "manifest.json")))!["config"]!.ToJsonString());
        Sete("check", resolved, "--baseline", Result("whole")).Exits(0);
        var before = Tables("whole");
        Sete("report", Result("whole")).Exits(0);
        Assert.Equal(before, Tables("whole"));
    }

    [Fact]
    public void Asking_for_more_later_gives_what_asking_at_once_does()
    {
        Run("later").Exits(0);
        Run("later", "deviations=1").Exits(0);
        Run("later", "deviations=3", "compare=true").Exits(0);
        Run("once", "deviations=3", "compare=true").Exits(0);
        Assert.Equal(Tables("once"), Tables("later"));

        Run("later", "deviations=2").Exits(0);
        Run("fewer", "deviations=2").Exits(0);
        Assert.Equal(Tables("fewer"), Tables("later"));
    }

    [Theory]
    [InlineData("""minority={ "count": 8 }""", "not 8", "players (7)")]
    [InlineData("""minority={ "names": ["nobody"] }""", "has no player", "nobody")]
    [InlineData("""minority={ "names": ["Player 1", "Player 1"] }""", "repeats", "once")]
    [InlineData("""minority={ "names": [1], "count": 1 }""", "replaces", "count")]
    [InlineData("""minority={ "algorithm": { "kind": "fixed", "action": 3 } }""", "action", "3")]
    [InlineData("""minority={ "algorithm": "pgaa" }""", "pgaa", "pga")]
    [InlineData("""start={ "kind": "action", "action": 3 }""", "action", "3")]
    [InlineData("deviations=-1", "deviations", "-1")]
    public void What_cannot_be_played_is_refused_before_any_work(string setting, string cause, string detail)
    {
        Run("out", setting).Refuses(cause, detail);
        Assert.False(Directory.Exists(At("out")));
    }

    [Fact]
    public void A_learner_with_no_state_refuses_a_start_by_name() =>
        Run("out", "algorithms=regret-matching", "start=random").Refuses("regret-matching", "start");

    private IEnumerable<string> Welfare(string folder) => Rows(folder, "runs.csv").Select(run => run.Text("welfare"));
}
