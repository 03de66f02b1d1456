using Sete.Engine.Catalogues;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Engine.Learning;
using Sete.Experiments.Configuration;

namespace Sete.Experiments.Tests;

/// <summary>What every topology, payoff model and learner must do. A new catalogue entry is tested here with no further code.</summary>
public class CatalogueBatteryTests : Sandbox
{
    public static TheoryData<string> Topologies => Settings("topologies", Catalogue.Topologies);

    public static TheoryData<string> PayoffModels => Settings("payoffs", Catalogue.PayoffModels);

    public static TheoryData<string> Learners => Settings("algorithms", Catalogue.Learners);

    /// <summary>The others copy or stand still, and promise no welfare.</summary>
    public static TheoryData<string> Responders => Settings("algorithms", Catalogue.Learners.Where(entry => Default(entry).BestResponds));

    public static TheoryData<string> LearnerKinds => [.. Catalogue.Learners.Select(entry => entry.Kind)];

    private static IEnumerable<Entry> All => [.. FileTopologies.WithGenerated, .. Catalogue.PayoffModels, .. Catalogue.Learners, .. Catalogue.PaymentRules];

    [Theory]
    [MemberData(nameof(Topologies))]
    public void A_topology_draws_simple_graphs_of_about_the_size_that_it_expects(string setting)
    {
        var plan = Cell(setting, "players=60").Game;
        var graphs = Enumerable.Range(0, 30).Select(plan.Graph).ToList();
        Assert.InRange(graphs.Average(graph => graph.EdgeCount) / plan.Size.Edges, 0.9, 1.1);
        Assert.Equal(graphs[3].Edges(), plan.Graph(3).Edges());
        foreach (var graph in graphs)
            for (int i = 0; i < 60; i++)
                Assert.All(graph.Neighbors(i).ToArray(), j => Assert.True(j != i && graph.Neighbors(j).Count(i) == 1));
    }

    [Theory]
    [MemberData(nameof(Topologies))]
    public void A_topology_draws_or_refuses_the_smallest_sizes(string setting) =>
        Assert.All([1, 2, 3, 7], players => Assert.Contains(Run($"n{players}", setting, $"players={players}", "seeds=1", "steps=5").Code, (int[])[0, 2]));

    [Theory]
    [MemberData(nameof(PayoffModels))]
    public void A_payoff_model_fills_the_unit_interval(string setting)
    {
        var plan = Cell(setting, "topologies=erdos-renyi").Game;
        var game = plan.Game(0);
        Assert.All(game.AllPayoffs.ToArray(), payoff => Assert.InRange(payoff, 0, 1));
        Assert.Equal(1, Enumerable.Range(0, game.Players).Max(player => game.UtilityRange(player).Most), 1e-12);
        Assert.Equal(game.AllPayoffs.ToArray(), plan.Game(0).AllPayoffs.ToArray());
    }

    [Theory]
    [MemberData(nameof(Responders))]
    public void A_learner_raises_welfare_repeatably_and_its_payments_are_compatible(string setting)
    {
        var cell = Cell(setting, "steps=20000");
        var game = cell.Game.Game(0);
        var profile = cell.Learner.Run(game, payments: true, 20_000, seed: 1);
        Assert.True(game.Welfare(profile) > 1.1 * game.Welfare(StrategyProfile.Uniform(game)));
        Assert.Equal(game.Welfare(profile), cell.Observation.Curve(game, cell.Learner, payments: true, seed: 1)[^1].Welfare);
        Assert.DoesNotContain(Verifier.CheckSete(game, profile, PaymentPlan.WillingnessToPay(game, profile)), violation => violation.Condition != Condition.Stability);
    }

    [Theory]
    [MemberData(nameof(Learners))]
    public void A_learner_runs_with_no_edges_one_action_and_one_seed(string setting)
    {
        Run("out", setting, """topologies={ "kind": "erdos-renyi", "probability": [0, 1] }""", "actions=1,2", "seeds=1", "figures=effects").Exits(0);
        var runs = Rows("out", "runs.csv");
        Assert.All(runs.Where(row => row.Whole("edges") == 0), row => Assert.Equal(0, row.Number("welfare")));
        Assert.All(runs.Where(row => row.Whole("edges") == 0 || row.Whole("actions") == 1), row => Assert.Equal(0, row.Number("exploitability")));
        Assert.All(Rows("out", "summary.csv"), row => Assert.False(row.Has("sd")));
    }

    [Theory]
    [MemberData(nameof(LearnerKinds))]
    public void A_learner_takes_every_start_or_refuses_it_by_name(string kind) => Assert.All(Catalogue.Starts, start =>
    {
        var cell = Cell($"algorithms={kind}");
        var population = new Population { Start = Default(start) };
        if (population.Problem(cell.Learner, null, 12, 2, 2) is { } problem)
        {
            Assert.StartsWith($"{kind} ", problem, StringComparison.Ordinal);
            Assert.NotEqual("uniform", start.Kind);
            return;
        }
        double First(Population? given) => new Observation(1, 1).Observe(cell.Game.Game(0), cell.Learner, null, seed: 0, 1, given).Curve[0].Welfare;
        Assert.Equal(start.Kind == "uniform", First(null) == First(population));
    });

    [Theory]
    [InlineData("""algorithms={ "kind": "fixed", "action": 2 }""", "must be from 0 to 1")]
    [InlineData("payoffs=public-goods", "at least 2 players")]
    public void A_run_that_cannot_be_is_refused_before_any_work(string setting, string cause) =>
        Run("out", setting, "topologies=complete", "players=1", "actions=2").Exits(2, cause);

    [Fact]
    public void The_documented_wrapper_runs()
    {
        string page = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "Docs", "extending.md"));
        string code = page.Split("```").Single(block => block.Contains("class Drowsy", StringComparison.Ordinal))["cs".Length..];
        Run("out", "algorithms=drowsy", $"--with={Write("mine.cs", code)}").Exits(0);
    }

    [Fact]
    public void Every_entry_and_key_is_listed_and_documented()
    {
        string listing = Sete("list").Exits(0).Out;
        string reference = string.Concat(Directory.GetFiles(Path.Join(AppContext.BaseDirectory, "Docs")).Select(File.ReadAllText));
        string[] names = [.. All.SelectMany(entry => entry.Parameters.Select(parameter => parameter.Name).Prepend(entry.Kind))];
        Assert.All(names, name => Assert.Contains($" {name} ", listing, StringComparison.Ordinal));
        Assert.All(names.Concat(ConfigKeys.All), name => Assert.Contains($"`{name}`", reference, StringComparison.Ordinal));
    }

    [Fact]
    public void A_parameter_added_to_a_released_kind_changes_nothing_at_its_default()
    {
        const string Released = "pga-adaptive(learningRate=0.1,exploration=0.2,meanWeight=0.01)";
        Cell With(string more) => Cell($$"""algorithms={ "kind": "pga-adaptive", "learningRate": 0.1, "exploration": 0.2{{more}} }""");
        Cell plain = With(""), spelled = With(""", "normalizer": "running" """), other = With(""", "normalizer": "earlier" """);
        Assert.Contains($" algorithm={Released} ", plain.Info.Settings.Text, StringComparison.Ordinal);
        Assert.Equal((plain.Info.Settings, plain.Key), (spelled.Info.Settings, spelled.Key));
        Assert.Contains(",normalizer=earlier) ", other.Info.Settings.Text, StringComparison.Ordinal);
        Assert.NotEqual(plain.Key, other.Key);
    }

    [Fact]
    public void Rates_are_tuning_and_so_are_a_users_numbers_unless_marked()
    {
        var adaptive = Catalogue.Learners.Single(entry => entry.Kind == "pga-adaptive");
        Assert.Equal([true, true, true, false], adaptive.Parameters.Select(parameter => parameter.IsTuning));

        var constructor = (double rate, int memory, [NotTuning] int action, bool greedy, string name) => 0;
        var parameters = constructor.Method.GetParameters().Select(parameter => UserParameter.Of(parameter, "").Parameter);
        Assert.Equal([true, true, false, false, false], parameters.Select(parameter => parameter.IsTuning));
    }

    private static TheoryData<string> Settings(string key, IEnumerable<Entry> catalogue) => [.. catalogue.Select(entry => $"{key}={entry.Kind}")];

    private static T Default<T>(Entry<T> entry)
    {
        var variables = new Dictionary<string, double> { ["N"] = 12, ["A"] = 2, ["T"] = 1000 };
        return entry.Create(new Arguments(entry.Parameters.ToDictionary(
            parameter => parameter.Name,
            parameter => parameter.Choices.Count > 0 ? parameter.Default : (object)Expression.Evaluate(parameter.Default, variables))));
    }

    private Cell Cell(params string[] overrides) => new Experiment(Config.Load(Write("one.json", """{ "topologies": "ring", "players": 12 }"""), overrides)).Cells[0];
}
