using Sete.Experiments.Results;

namespace Sete.Experiments.Analysis;

/// <summary>The cells that differ in one coordinate only. Sweeps, tuning, rivals, slopes and the gate all group by one.</summary>
/// <param name="Name">Its name for people.</param>
/// <param name="Without">What the cells along it share.</param>
internal sealed record Dimension(string Name, Func<CellCoordinates, CellCoordinates> Without)
{
    public static Dimension Steps { get; } = Size("steps", "T", game => game.Steps, game => game with { Steps = 0 });

    public static Dimension Players { get; } = Size("players", "N", game => game.Players, game => game with { Players = 0 });

    public static Dimension Actions { get; } = Size("actions", "A", game => game.Actions, game => game with { Actions = 0 });

    /// <summary>Along it lie the rivals: learners on the same games, with the same payments, measured in the same way.</summary>
    public static Dimension Learner { get; } = Of(Axis.Algorithm);

    /// <summary>Along it lie the variants that one learner is tuned over.</summary>
    public static Dimension Tuning { get; } =
        new("tuning", cell => Axis.Algorithm.Change(cell, learner => learner.Without(learner.Entry.Tuned)));

    private static Dimension[] Sizes => [Steps, Players, Actions];

    /// <summary>The axis that it is a parameter of, or the first that uses the variable.</summary>
    public Axis? Axis { get; private init; }

    /// <summary>Null in a cell that does not sweep it, and for a dimension that is no single value.</summary>
    public Func<CellCoordinates, ParameterValue?> ValueIn { get; private init; } = _ => null;

    /// <summary>All the positions of one axis.</summary>
    public static Dimension Of(Axis axis) => new(axis.Name, cell => axis.Change(cell, _ => Position.Any));

    /// <summary>The cells that differ in those and nothing else.</summary>
    public static Dimension Across(params IReadOnlyList<Dimension> dimensions) => new(
        Words.List(dimensions.Select(dimension => dimension.Name)),
        cell => dimensions.Aggregate(cell, (rest, dimension) => dimension.Without(rest)));

    /// <summary>The values that those cells sweep, with the parameters first.</summary>
    public static List<Dimension> AllOf(IReadOnlyList<CellCoordinates> cells)
    {
        var parameters = SweptParameter.AllOf(cells);
        string Title(SweptParameter parameter)
        {
            string symbol = ParameterValue.Symbol(parameter.Name);
            return parameters.Count(other => ParameterValue.Symbol(other.Name) == symbol) > 1 ? parameter.Column : symbol;
        }
        return
        [
            .. parameters.Select(parameter => Of(parameter, Title(parameter), cells)),
            .. Sizes.Where(size => size.Lines(cells).Count > 0),
        ];
    }

    public double? NumberIn(CellCoordinates cell) => ValueIn(cell)?.Number;

    /// <summary>Such as "N=16".</summary>
    public string Assignment(CellCoordinates cell) => $"{ValueIn(cell)}";

    /// <summary>The sets of cells that differ only in this number.</summary>
    public List<SweepLine> Lines(IEnumerable<CellCoordinates> cells) => [..
        from line in cells.Where(cell => NumberIn(cell) is not null).GroupBy(Without)
        where line.Count() > 1
        select new SweepLine(line.Key, [.. line.OrderBy(NumberIn)])];

    private static Dimension Of(SweptParameter parameter, string title, IReadOnlyList<CellCoordinates> cells)
    {
        var alone = new Dimension(title, cell => parameter.IsSweptIn(cell) ? parameter.Without(cell) : cell)
        {
            Axis = parameter.Axes[0],
            ValueIn = cell => parameter.IsSweptIn(cell) ? parameter.In(cell) : null,
        };
        if (!parameter.IsVariable)
            return alone;

        // A size that follows the variable changes along it too.
        var withSizes = Sizes.Append(Across(Sizes)).Select(size => alone with { Without = Across(alone, size).Without });
        return withSizes.Prepend(alone).FirstOrDefault(dimension => dimension.Lines(cells).Count > 0, alone);
    }

    private static Dimension Size(string name, string symbol, Func<GameCoordinates, int> of, Func<GameCoordinates, GameCoordinates> without) =>
        new(name, cell => cell with { Game = without(cell.Game) }) { ValueIn = cell => new ParameterValue(symbol, $"{of(cell.Game)}", of(cell.Game)) };
}

/// <summary>Cells along one <see cref="Dimension"/>, in its order, and the coordinates that they share.</summary>
internal sealed record SweepLine(CellCoordinates Shared, IReadOnlyList<CellCoordinates> Cells);
