using MathNet.Numerics.Statistics;
using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>A quantity against two swept numbers, with a panel for each learner and whatever else varies.</summary>
internal static class HeatFigures
{
    private const int MostPairs = 3, MostPanels = 9;

    /// <summary>The pairs that some cells sweep together. Two values of a size do not make a map.</summary>
    public static List<Pair> Pairs(List<Dimension> dimensions, IReadOnlyList<CellCoordinates> cells)
    {
        bool HasValues(Dimension dimension) =>
            dimension.Axis is not null || dimension.Lines(cells).Exists(line => line.Cells.Count > 2);
        var numbers = dimensions.FindAll(HasValues);
        var pairs =
            from first in numbers.Index()
            from second in numbers.Skip(first.Index + 1)
            let pair = new Pair(first.Item, second)
            where cells.Any(pair.Holds)
            orderby pair.First.Axis == pair.Second.Axis && pair.IsOfParameters descending
            select pair;
        return [.. pairs.Take(MostPairs)];
    }

    public static IEnumerable<Figure> Of(Study study, Pair pair, Quantity quantity)
    {
        var view = SweepFigures.ViewFor(study, pair.First, pair.Second);
        var maps = view.Cells
            .Where(cell => pair.Holds(cell) && quantity.Of(view, cell) is not null)
            .GroupBy(cell => pair.First.Without(pair.Second.Without(cell)))
            .ToList();
        if (maps.Count == 0)
            return [];

        List<CellCoordinates> shared = [.. maps.Select(map => map.Key)];
        var names = new Naming(shared);
        bool paymentsVary = shared.DistinctBy(map => map.Payments).Count() > 1;
        string Title(CellCoordinates map) =>
            Naming.Join(Naming.Learner(map), names.Setting(map.Game), paymentsVary ? names.Paying(map) : names.Rule(map));
        Reading Read(CellCoordinates cell) => quantity.Of(view, cell)!;

        Figure Create(IGrouping<CellCoordinates, CellCoordinates>[] part)
        {
            var readings = part.SelectMany(map => map).Select(Read).ToList();
            var values = readings
                .Where(reading => !reading.IsUnsettled)
                .Select(reading => reading.Value)
                .DefaultIfEmpty(0)
                .ToList();
            var colors = quantity.IsDifference
                ? ColorScale.Signed(quantity.Label, values)
                : ColorScale.Levels(quantity.Label, values);
            int decimals = Decimals(readings, quantity);
            string subtitle = Captions.Sentences(
                quantity.Spread,
                Captions.Tuning(view),
                readings.Exists(reading => reading.IsUnsettled) ? "Grey: not settled" : "",
                Captions.Compatibility(view, part.SelectMany(map => map)),
                names.Shared);
            return new Figure(
                $"sweep {pair.First.Name} {pair.Second.Name} {quantity.Name}",
                $"{quantity.Title}, against {pair.First.Name} and {pair.Second.Name}",
                subtitle,
                [.. part.Select(map => Panel(Title(map.Key), pair, [.. map], Read, colors, decimals))])
            {
                Colors = readings.TrueForAll(reading => reading.IsUnsettled) ? null : colors,
            };
        }
        return maps.Chunk(MostPanels).Select(Create);
    }

    /// <summary>A tile has little room, so all follow the typical spread, to its first digit where that is enough.</summary>
    private static int Decimals(List<Reading> readings, Quantity quantity)
    {
        double size = readings.Select(reading => Math.Abs(reading.Value)).Median();
        double spread = readings.Select(reading => reading.Spread ?? 0).Median();
        int decimals = Digits.Decimals(size, spread);
        return quantity.IsDifference ? Math.Min(decimals, size < 1 ? 2 : size < 100 ? 1 : 0) : decimals;
    }

    private static HeatPanel Panel(
        string title,
        Pair pair,
        List<CellCoordinates> cells,
        Func<CellCoordinates, Reading> read,
        ColorScale colors,
        int decimals)
    {
        // A row's label has more room than a column's.
        Ordered first = new(pair.First, cells), second = new(pair.Second, cells);
        var (columns, rows) = first.Letters <= second.Letters ? (first, second) : (second, first);
        HeatPanel.Tile Tile(CellCoordinates cell)
        {
            var reading = read(cell);
            string text = colors.IsSigned ? Words.Signed(reading.Value, decimals) : Words.Fixed(reading.Value, decimals);
            string margin = reading.Spread is { } spread ? $"±{Words.Fixed(spread, decimals)}" : "";
            return new HeatPanel.Tile(
                columns.IndexOf(cell),
                rows.IndexOf(cell),
                reading.Value,
                text.Replace('-', '−'),
                margin,
                reading.IsUnsettled);
        }
        return new HeatPanel(title, columns.Side, rows.Side, cells.ConvertAll(Tile), colors);
    }

    public sealed record Pair(Dimension First, Dimension Second)
    {
        public bool IsOfParameters => First.Axis is not null && Second.Axis is not null;

        public bool Holds(CellCoordinates cell) => First.NumberIn(cell) is not null && Second.NumberIn(cell) is not null;
    }

    /// <summary>A dimension's values as they are written, since "3/N" is one value at every N.</summary>
    private sealed class Ordered
    {
        private readonly Dimension dimension;
        private readonly Dictionary<string, int> places;

        public Ordered(Dimension dimension, List<CellCoordinates> cells)
        {
            this.dimension = dimension;
            var values = cells
                .Select(cell => dimension.ValueIn(cell)!)
                .DistinctBy(value => value.Written)
                .OrderBy(value => value.Number);
            Side = new HeatPanel.Side(dimension.Name, [.. values.Select(value => value.Written)]);
            places = Side.Values.Index().ToDictionary(value => value.Item, value => value.Index);
        }

        public HeatPanel.Side Side { get; }

        public int Letters => Side.Values.Count * Side.Values.Max(value => value.Length);

        public int IndexOf(CellCoordinates cell) => places[dimension.ValueIn(cell)!.Written];
    }
}
