using System.Text.Json.Nodes;

namespace Sete.Experiments.Tests;

public class SolveAndVerifyTests : Sandbox
{
    private const string Dilemma = "builtin:games/prisoners-dilemma.json";

    [Fact]
    public void The_plain_answer_says_who_pays_whom_and_what_it_gains() =>
        Assert.Matches(@"(?s)Welfare 1\.2.*Row +C +0\.6.*Row +Column +0\.4.*gain is 0\.8", Sete("solve", Dilemma).Exits(0).Out);

    [Fact]
    public void The_shipped_variant_is_the_appendixs() =>
        Assert.Matches(@"(?s)Row +C +0\.6 +0 +0\.4 +1.*Nash equilibrium has welfare 1,", Sete("solve", "builtin:games/uneven-dilemma.json").Exits(0).Out);

    [Theory]
    [InlineData("0.4", 0, "Valid SETE")]
    [InlineData("0.6", 0, "Valid SETE")]
    [InlineData("0.39", 1, "Stability fails by 0.01: Row gains 0.4 by deviating to D")]
    [InlineData("0.61", 1, "Compatibility fails by 0.01: Row pays 0.61 to {Column}")]
    public void Verify_names_the_player_the_reason_and_the_amount(string amount, int code, string reason) => Verify(
        $$"""{ "concept": "sete", "strategies": [[1, 0], [1, 0]], "payments": [{ "from": "Row", "to": "Column", "amount": {{amount}} }, { "from": "Column", "to": "Row", "amount": {{amount}} }] }""")
        .Exits(code, reason);

    [Fact]
    public void A_files_own_threat_values_are_not_trusted() =>
        Verify("""{ "concept": "cm-sete", "strategies": [[1, 0], [1, 0]], "charges": [0.5, -0.5], "threatValues": [0, 0] }""").Exits(1, "Participation fails by 0.1: Row");

    [Fact]
    public void A_malformed_solution_is_bad_input() => Verify("""{ "concept": "sete", "strategies": [[0.5, 0.6], [1, 0]] }""").Exits(2, "strategies[0]", "add up to 1");

    [Theory]
    [InlineData("sete", "json")]
    [InlineData("m-sete", "nfg")]
    [InlineData("cm-sete", "gam")]
    public void An_exported_game_is_the_one_that_the_learners_met(string concept, string extension)
    {
        string game = At($"game.{extension}");
        Run("out", "topologies=erdos-renyi", "seeds=1", "optimum=true").Exits(0, "optimal welfare");
        Sete("export", At("small.json"), "--set", "topologies=erdos-renyi", "--set", "seeds=1", "--to", game).Exits(0);
        string solution = Finish(Start(["solve", game, "--concept", concept, "--json"])).Exits(0).Out;
        Assert.All(Rows("out", "runs.csv"), run =>
        {
            Assert.Equal((double)JsonNode.Parse(solution)!["welfare"]!, run.Number("optimal_welfare"), 1e-8);
            Assert.Equal(run.Number("welfare") / run.Number("optimal_welfare"), run.Number("welfare_share"), 1e-8);
        });
        Assert.True((bool)JsonNode.Parse(Sete("verify", game, Write("solution.json", solution), "--json").Exits(0).Out)!["valid"]!);
    }

    [Fact]
    public void Export_refuses_a_config_with_several_games() => Sete("export", "quick", "--to", At("game.json")).Exits(2, "45 games", "topologies");

    [Fact]
    public void The_learners_run_on_a_game_file()
    {
        Run("out", $$"""topologies={ "kind": "game", "path": "{{Dilemma}}" }""", "algorithms=gradient").Exits(0);
        Assert.All(Rows("out", "runs.csv"), run => Assert.Equal(run.Boolean("payments") ? 1.2 : 0.4, run.Number("welfare"), 1e-9));
    }

    [Fact]
    public void A_game_with_no_pure_SETE_says_that_a_mixed_one_exists()
    {
        // The sum of the actions, modulo 3, picks who wins 1. Either loser can take it, and the winner cannot pay both.
        var payoffs = Enumerable.Range(0, 3).SelectMany(player => Enumerable.Range(0, 27).Select(index => (index + index / 3 + index / 9) % 3 == player ? 1 : 0));
        Sete("solve", Write("game.gam", $"3 3 3 3 {string.Join(' ', payoffs)}")).Exits(1, "A mixed SETE exists");
    }

    private Answer Verify(string solution) => Sete("verify", Dilemma, Write("solution.json", solution));
}
