using Sete.Engine.Catalogues;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Multiplies a config's axes into cells, checking every one before any work starts.</summary>
internal sealed class CellGrid(Config config, Kinds kinds, Variables variables)
{
    public ConfigAxis Topologies { get; } = AxisOf(Axis.Topology, config, kinds, variables);

    public ConfigAxis Payoffs { get; } = AxisOf(Axis.Payoffs, config, kinds, variables);

    public ConfigAxis Algorithms { get; } = AxisOf(Axis.Algorithm, config, kinds, variables);

    public ConfigAxis PaymentRules { get; } = AxisOf(Axis.PaymentRule, config, kinds, variables);

    public ConfigAxis Starts { get; } = AxisOf(Axis.Start, config, kinds, variables);

    public Minorities Minorities { get; } = new(config.Optional(Axis.Minority.ConfigKey), kinds, variables);

    public GamePlanner Planner { get; } = new();

    /// <summary>The values of "save".</summary>
    public string[] Saved => field ??= config.Optional(ConfigKeys.Save.Name) is null ? [] : Distinct(ConfigKeys.Save.Name, ConfigKeys.Save.Choice);

    /// <summary>The values of "payments".</summary>
    public bool[] Paying => field ??= Distinct("payments", item => item.Boolean());

    /// <summary>How many cells there are at least, found without listing them. Variables make more.</summary>
    public double Count()
    {
        double games = Topologies.Families.Sum(topology => topology.Count * GamesOn(topology));
        double ways = Paying.Sum(pays => pays ? PaymentRules.Count : 1);
        return games * Starts.Count * Minorities.Variants * Algorithms.Count * ways * Lengths("rescaling", "steps", "measuredStrategy", "paymentPlan");
    }

    /// <summary>They are made as they are listed. Each step takes the variables that it uses, so a cell has only those.</summary>
    public IEnumerable<Cell> Cells()
    {
        // Read first, so that a mistake in them is refused even where every file brings its own.
        Sizes(ConfigKeys.Players, Bindings.None);
        var models = Payoffs.Variants;
        return
            from topology in Topologies.Variants
            let file = Planner.FileOf(topology)
            from scope in variables.Extend(Bindings.None, topology.Uses)
            from players in file is null ? Sizes(ConfigKeys.Players, scope) : [new Size(file.Graph.Players, scope, [])]
            let withPlayers = players.Scope.With("N", players.Value)
            from actions in file?.Game is { } game ? [new Size(game.MaxActions, withPlayers, [])] : Sizes(ConfigKeys.Actions, withPlayers)
            from model in file?.Game is null ? models : (Variant?[])[null]
            from withModel in variables.Extend(actions.Scope.With("A", actions.Value), model?.Uses ?? [])
            from rescaling in Choices(ConfigKeys.Rescaling)
            from steps in Sizes(ConfigKeys.Steps, withModel)
            from checkpoints in Sizes(ConfigKeys.Checkpoints, [config["checkpoints"]], steps.Scope.With("T", steps.Value))
            from cell in CellsOn(topology, model, rescaling, new GameSizes(players, actions, steps, checkpoints))
            select cell;
    }

    private static ConfigAxis AxisOf(Axis axis, Config config, Kinds kinds, Variables variables) =>
        new(axis, config[axis.ConfigKey].OneOrMany, kinds, variables);

    private static InputException Repeats(JsonItem item) => item.Error($"{item.Description} repeats an earlier value. List each once.");

    private double Lengths(params string[] keys) => keys.Aggregate(1.0, (product, key) => product * config[key].OneOrMany.Count);

    private double GamesOn(Family topology)
    {
        if (topology.Entry == FileTopologies.Game)
            return 1;
        double sizes = topology.ReadsFile ? Lengths("actions") : Lengths("players", "actions");
        return sizes * Payoffs.Count;
    }

    /// <summary>The cells that meet one set of games. A game file has no payoff model.</summary>
    private IEnumerable<Cell> CellsOn(Variant topology, Variant? payoffs, Choice rescaling, GameSizes sizes)
    {
        var (players, actions, scope) = (sizes.Players.Value, sizes.Actions.Value, sizes.Checkpoints.Scope);

        // The sizes have no label, so the topology's shows their variables.
        var shape = topology.Bind(scope, sizes.Uses);
        var model = payoffs?.Bind(scope);
        var plan = Planner.Plan(shape, model, players, actions, rescaling.Value);
        var own = new Position(AxisEntry.OwnPayoffs, []);
        var game = new GameCoordinates(shape.Position, players, actions, model?.Position ?? own, rescaling, sizes.Steps.Value);
        var extras = new Extras(config["optimum"].Boolean(), Saved.Contains("players"), config["compare"].Boolean(), Deviations(scope, players));
        var strategies = Choices(ConfigKeys.MeasuredStrategy);
        var paymentPlans = Choices(ConfigKeys.PaymentPlan);
        return
            from start in Bind(Starts.Variants, scope)
            from minority in Minorities.Bind(start.Scope, plan)
            let factory = new CellFactory(game, plan, sizes.Checkpoints.Value, start, minority, extras)
            from algorithm in Bind(Algorithms.Variants, (minority?.Group ?? start).Scope)
            let rules = Bind(PaymentRules.Variants, algorithm.Scope).ToArray<Variant.Bound?>()
            from strategy in strategies
            from paymentPlan in paymentPlans
            from pays in Paying

                // The cell without payments stands once, whatever the rules.
            from rule in pays ? rules : [null]
            select factory.Create(algorithm, strategy, paymentPlan, rule);
    }

    /// <summary>It is no part of a cell, so it may follow the sizes but no variable.</summary>
    private int Deviations(Bindings scope, int players)
    {
        var item = config[ConfigKeys.Deviations.Name];
        int count = ConfigKeys.Deviations.Whole(item, scope.Sizes);
        return count <= players ? count : throw item.Error($"{count} is more than the {Words.Count(players, "player")} of a game. \"min({count}, N)\" fits any.");
    }

    private IEnumerable<Variant.Bound> Bind(IEnumerable<Variant> variants, Bindings scope) =>
        variants.SelectMany(variant => variables.Extend(scope, variant.Uses), (variant, extended) => variant.Bind(extended));

    private List<Size> Sizes(Parameter parameter, Bindings scope) => Sizes(parameter, config[parameter.Name].OneOrMany, scope);

    private List<Size> Sizes(Parameter parameter, IEnumerable<JsonItem> items, Bindings scope)
    {
        var sizes = new List<Size>();
        var seen = new HashSet<(int, string)>();
        foreach (var item in items)
        {
            string[] uses = [.. variables.In(parameter, item)];
            foreach (var extended in variables.Extend(scope, uses))
            {
                sizes.Add(new Size(parameter.Whole(item, extended.Numbers), extended, uses));
                if (!seen.Add((sizes[^1].Value, Naming.Values(extended.ValuesOf(uses)))))
                    throw Repeats(item);
            }
        }
        return sizes;
    }

    private Choice[] Choices(Parameter parameter)
    {
        bool isListed = config[parameter.Name].IsList;
        return [.. Distinct(parameter.Name, parameter.Choice).Select(value => Choice.Of(parameter.Name, value, isListed, parameter.Default))];
    }

    private T[] Distinct<T>(string key, Func<JsonItem, T> read)
    {
        var values = new List<T>();
        var seen = new HashSet<T>();
        foreach (var item in config[key].OneOrMany)
        {
            var value = read(item);
            if (!seen.Add(value))
                throw Repeats(item);
            values.Add(value);
        }
        return [.. values];
    }

    /// <summary>One value of N, A, T or the checkpoints, with the variables that it took.</summary>
    private sealed record Size(int Value, Bindings Scope, string[] Uses);

    private sealed record GameSizes(Size Players, Size Actions, Size Steps, Size Checkpoints)
    {
        public IEnumerable<string> Uses => [.. Players.Uses, .. Actions.Uses, .. Steps.Uses, .. Checkpoints.Uses];
    }
}
