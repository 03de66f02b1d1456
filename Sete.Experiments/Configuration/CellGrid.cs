using Sete.Engine.Catalogues;
using Sete.Engine.Learning;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Multiplies a config's axes into cells, checking every one before any work starts.</summary>
internal sealed class CellGrid(Config config)
{
    public Family[] Topologies { get; } = Families(config["topologies"], FileTopologies.WithGenerated);

    public Family[] Payoffs { get; } = Families(config["payoffs"], Catalogue.PayoffModels);

    public Family[] Algorithms { get; } = Families(config["algorithms"], Catalogue.Learners);

    public GamePlanner Planner { get; } = new();

    /// <summary>How many cells there are, found without listing them.</summary>
    public double Count()
    {
        double Of(params string[] keys) => keys.Aggregate(1.0, (product, key) => product * config[key].OneOrMany.Count);
        double Games(Family topology) => topology.Entry == FileTopologies.Game
            ? 1
            : (topology.Entry == FileTopologies.Network ? 1 : Of("players")) * Of("actions") * Payoffs.Sum(family => family.Count);
        return Topologies.Sum(topology => topology.Count * Games(topology))
            * Algorithms.Sum(family => family.Count) * Of("rescaling", "payments", "steps", "measuredStrategy", "paymentPlan");
    }

    public List<Cell> Cells()
    {
        Variant[] topologies = Variants(Topologies), payoffs = Variants(Payoffs), algorithms = Variants(Algorithms);
        int[] counts = Wholes(ConfigKeys.Players, ParameterValues.NoVariables);
        return [..
            from topology in topologies
            let file = Planner.FileOf(topology)
            from players in file is null ? counts : [file.Graph.Players]
            from actions in file?.Game is { } game ? [game.MaxActions] : Wholes(ConfigKeys.Actions, new Dictionary<string, double> { ["N"] = players })
            from model in file?.Game is null ? payoffs : (Variant?[])[null]
            from rescaling in Choices(ConfigKeys.Rescaling)
            from steps in Wholes(ConfigKeys.Steps, new Dictionary<string, double> { ["N"] = players, ["A"] = actions })
            from cell in CellsOn(new CellKey(topology.Label, players, actions, "", false, steps, (model?.Label ?? "own") + rescaling.Suffix), topology, model, rescaling, algorithms)
            select cell];
    }

    private static Family[] Families(JsonItem item, IReadOnlyList<Entry> catalogue) => [.. item.OneOrMany.Select(entry => new Family(entry, catalogue))];

    private static Variant[] Variants(Family[] families)
    {
        Variant[] variants = [.. families.SelectMany(family => family.Variants())];
        var labels = new HashSet<string>();
        return Array.Find(variants, variant => !labels.Add(variant.Label)) is { } clash
            ? throw clash.Family.Item.Error($"the label {Words.Quote(clash.Label)} is used twice. Give each entry its own \"label\", and list no value twice.")
            : variants;
    }

    private IEnumerable<Cell> CellsOn(CellKey key, Variant topology, Variant? payoffs, (string Value, string Suffix) rescaling, Variant[] algorithms)
    {
        var variables = new Dictionary<string, double> { ["N"] = key.Players, ["A"] = key.Actions, ["T"] = key.Steps };
        Variant.Bound shape = topology.Bind(variables);
        var model = payoffs?.Bind(variables);
        var game = Planner.Plan(topology, shape, payoffs, model, key.Players, key.Actions, rescaling.Value);
        int checkpoints = ConfigKeys.Checkpoints.Whole(config["checkpoints"], variables);
        bool optimum = config["optimum"].Boolean();

        static IEnumerable<SweptValue> Swept(string axis, Variant.Bound? bound, string suffix) =>
            bound?.Swept.Select(swept => new SweptValue(axis, swept.Parameter, swept.Value, swept.Family + suffix)) ?? [];
        return
            from algorithm in algorithms
            let rule = algorithm.Bind(variables)
            let learner = rule.Create<Learner>()
            from strategy in Choices(ConfigKeys.MeasuredStrategy)
            from plan in Choices(ConfigKeys.PaymentPlan)
            let suffix = strategy.Suffix + plan.Suffix
            from payments in Axis("payments", item => item.Boolean())
            select new Cell(
                new CellInfo(
                    key with { Algorithm = algorithm.Label + suffix, Payments = payments },
                    $"{game.Identity} algorithm={rule.Identity} payments={Words.Boolean(payments)} steps={key.Steps} checkpoints={checkpoints} "
                        + $"measuredStrategy={strategy.Value} paymentPlan={plan.Value} optimum={Words.Boolean(optimum)}",
                    [.. Swept("topology", shape, ""), .. Swept("payoffs", model, rescaling.Suffix), .. Swept("algorithm", rule, suffix)]),
                game,
                learner,
                new Observation(key.Steps, checkpoints, strategy.Value == "explored", plan.Value == "instantaneous"),
                optimum);
    }

    private int[] Wholes(Parameter parameter, IReadOnlyDictionary<string, double> variables) => Axis(parameter.Name, item => parameter.Whole(item, variables));

    /// <summary>A choice has no column of its own, so in a list it shows in a label. The default keeps the plain one.</summary>
    private IEnumerable<(string Value, string Suffix)> Choices(Parameter parameter) => Axis(parameter.Name, parameter.Choice)
        .Select(value => (value, config[parameter.Name].IsList && value != parameter.Default ? $" {parameter.Name}={value}" : ""));

    private T[] Axis<T>(string key, Func<JsonItem, T> read)
    {
        var seen = new HashSet<T>();
        return [.. config[key].OneOrMany.Select(item => read(item) is var value && seen.Add(value) ? value : throw item.Error($"{item.Description} repeats an earlier value. List each once."))];
    }
}
