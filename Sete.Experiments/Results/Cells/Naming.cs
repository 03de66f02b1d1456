namespace Sete.Experiments.Results;

/// <summary>Names for cells that leave out whatever all the cells of a set share.</summary>
/// <remarks>A size of 0, like a parameter with no value, is one that a dimension has taken out.</remarks>
internal sealed class Naming
{
    private readonly GameCoordinates first;
    private readonly Spread topologies, payoffs, rules, starts, minorities;
    private readonly bool playersVary, actionsVary, stepsVary, rescalingVaries;

    public Naming(IReadOnlyList<CellCoordinates> cells)
    {
        bool Varies<T>(Func<GameCoordinates, T> part) => cells.DistinctBy(cell => part(cell.Game)).Skip(1).Any();
        first = cells[0].Game;
        topologies = SpreadOf(cells, Axis.Topology);
        payoffs = SpreadOf(cells, Axis.Payoffs);
        rules = SpreadOf(cells, Axis.PaymentRule);
        starts = SpreadOf(cells, Axis.Start);
        minorities = SpreadOf(cells, Axis.Minority);
        playersVary = Varies(game => game.Players);
        actionsVary = Varies(game => game.Actions);
        stepsVary = Varies(game => game.Steps);
        rescalingVaries = Varies(game => game.Rescaling);
    }

    private enum Spread
    {
        OnePosition,
        OneEntry,
        ManyEntries,
    }

    /// <summary>What all the games share.</summary>
    public string Shared => Join(
        Common(first.Topology, topologies),
        playersVary ? "" : Size("N", first.Players),
        actionsVary ? "" : Size("A", first.Actions),
        first.Payoffs.Label is "paper" or "own" ? "" : Common(first.Payoffs, payoffs),
        stepsVary ? "" : Size("T", first.Steps),
        first.Start.Entry.Kind == AxisEntry.UniformStart.Kind ? "" : Start(Common(first.Start, starts)),
        first.Minority is null ? "" : Common(first.Minority, minorities));

    public static string Learner(string label) => label is "pga" or "exp3" ? label.ToUpperInvariant() : label;

    public static string Learner(CellCoordinates cell) => Learner(cell.AlgorithmLabel);

    /// <summary>As the paper heads its columns.</summary>
    public static string Series(CellCoordinates cell) => cell.PaymentRule?.Label switch
    {
        null => $"{Learner(cell)} (no pay)",
        "paper" => $"{Learner(cell)} (pay)",
        var rule => $"{Learner(cell)} (pay, {rule})",
    };

    /// <summary>A position's swept values, without its entry.</summary>
    public static string Values(Position position) => Values(position.Swept);

    public static string Values(IEnumerable<ParameterValue> values) => string.Join(' ', values);

    /// <summary>What sets a cell's learner apart within its entry.</summary>
    public static string Variant(CellCoordinates cell) =>
        (Values(cell.Algorithm) + cell.MeasuredStrategy.Suffix + cell.PaymentPlan.Suffix).Trim();

    public static string Join(params IEnumerable<string> parts) => string.Join(", ", parts.Where(part => part.Length > 0));

    /// <summary>A name that stands alone.</summary>
    public string Game(GameCoordinates game) =>
        Join(game.Topology.Label, Size("N", game.Players), Size("A", game.Actions), Rest(game));

    /// <summary>The payoff model, the steps, the start and the minority, where they vary.</summary>
    public string Rest(GameCoordinates game) => Join(
        payoffs != Spread.OnePosition || rescalingVaries ? game.PayoffsLabel : "",
        stepsVary ? Size("T", game.Steps) : "",
        Population(game));

    /// <summary>Only what sets these games apart, which may be nothing.</summary>
    public string Setting(GameCoordinates game) => Join(
        Own(game.Topology, topologies),
        playersVary ? Size("N", game.Players) : "",
        actionsVary ? Size("A", game.Actions) : "",
        Own(game.Payoffs, payoffs),
        game.Rescaling.Suffix.Trim(),
        stepsVary ? Size("T", game.Steps) : "",
        Population(game));

    /// <summary>What sets a cell's payment rule apart, which may be nothing.</summary>
    public string Rule(CellCoordinates cell) => cell.PaymentRule is { } rule ? Own(rule, rules) : "";

    /// <summary>What sets a cell apart, with its learner even if that is the only one.</summary>
    public string Cell(CellCoordinates cell) => Join(Setting(cell.Game), Learner(cell), Rule(cell));

    /// <summary>"pay" or "no pay", with the rule where there are several.</summary>
    public string Paying(CellCoordinates cell) => cell.Payments ? Join("pay", Rule(cell)) : "no pay";

    private static Spread SpreadOf(IEnumerable<CellCoordinates> cells, Axis axis)
    {
        var positions = cells.Select(axis.Of).OfType<Position>().Distinct().ToList();
        if (positions.Count <= 1)
            return Spread.OnePosition;
        return positions.TrueForAll(position => position.Entry == positions[0].Entry) ? Spread.OneEntry : Spread.ManyEntries;
    }

    private static string Own(Position position, Spread spread) => spread switch
    {
        Spread.OnePosition => "",
        Spread.OneEntry => Values(position),
        _ => position.Label,
    };

    private static string Common(Position position, Spread spread) => spread switch
    {
        Spread.OnePosition => position.Label,
        Spread.OneEntry => position.Entry.Name,
        _ => "",
    };

    private static string Start(string name) => name.Length == 0 ? "" : $"start {name}";

    private string Population(GameCoordinates game) =>
        Join(Start(Own(game.Start, starts)), game.Minority is null ? "" : Own(game.Minority, minorities));

    private static string Size(string symbol, int size) => size > 0 ? $"{symbol}={size}" : "";
}
