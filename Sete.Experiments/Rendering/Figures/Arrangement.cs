using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>Shares lines out among panels, so that no panel has more than can be told apart, and names each by what sets it apart.</summary>
internal static class Arrangement
{
    private const int MostInOnePanel = 4;

    /// <summary>The parts of a line's coordinates. Those that its panel does not fix are told by its look.</summary>
    [Flags]
    private enum Parts
    {
        None = 0,
        Game = 1,
        Entry = 2,
        Variant = 4,
        Rule = 8,
        All = Game | Entry | Variant | Rule,
    }

    /// <summary>A panel for each game, or else for each learner, whichever first has few enough lines.</summary>
    /// <param name="lines">The coordinates that each line's cells share.</param>
    /// <param name="splitsPayments">Whether lines with and without payments go to different panels.</param>
    public static List<Group> Of(IReadOnlyList<CellCoordinates> lines, bool splitsPayments)
    {
        var always = splitsPayments ? Parts.Rule : Parts.None;
        int Fullest(Parts parts) => lines.CountBy(line => KeyOf(line, parts | always)).Max(panel => panel.Value);
        int Panels(Parts parts) => lines.DistinctBy(line => KeyOf(line, parts | always)).Count();
        bool Fits(Parts parts) => Fullest(parts) <= Series.MostInAPanel;

        // Lines that differ in one way only are compared best side by side.
        bool oneLearner = Panels(Parts.Entry | Parts.Variant) == Panels(Parts.None);
        Parts[] options = [Parts.Game, Parts.Entry, Parts.Game | Parts.Entry];
        var fixedParts = (oneLearner ? Fits(Parts.None) : Fullest(Parts.None) <= MostInOnePanel && Panels(Parts.Game) == Panels(Parts.None))
            ? Parts.None
            : options.FirstOrDefault(Fits, options[^1]);
        return Arrange(lines, fixedParts | always);
    }

    private static List<Group> Arrange(IReadOnlyList<CellCoordinates> lines, Parts fixedParts)
    {
        var names = new Names(lines);
        var free = Parts.All & ~fixedParts;
        var panels = lines
            .GroupBy(line => KeyOf(line, fixedParts))
            .SelectMany(panel => panel.Chunk(Series.MostInAPanel))
            .ToList();

        // With one rule at most, dashes tell a line without payments from its twin, and the two share a colour.
        bool oneRule = lines.Where(line => line.Payments).DistinctBy(line => line.PaymentRule).Count() <= 1;
        Key ColorKey(CellCoordinates line) => KeyOf(line, oneRule ? free & ~Parts.Rule : free);
        var colors = lines.Select(ColorKey).Distinct().Index().ToDictionary(color => color.Item, color => color.Index);
        bool sharesLegend = colors.Count <= Series.MostInAPanel + 1;

        Group Group(CellCoordinates[] panel)
        {
            var own = panel.Select(ColorKey).Distinct().ToList();
            int Color(CellCoordinates line) => sharesLegend ? colors[ColorKey(line)] : own.IndexOf(ColorKey(line));
            bool IsSolid(CellCoordinates line) => line.Payments || !free.HasFlag(Parts.Rule);
            var looks = panel.Select(line => new Look(line, Series.Line(names.Of(line, free), Color(line), IsSolid(line))));
            return new Group(names.Of(panel[0], fixedParts), [.. looks], HasOwnLegend: !sharesLegend);
        }
        return panels.ConvertAll(Group);
    }

    private static Key KeyOf(CellCoordinates line, Parts parts) => new(
        parts.HasFlag(Parts.Game) ? line.Game : null,
        parts.HasFlag(Parts.Entry) ? line.Algorithm.Entry : null,
        parts.HasFlag(Parts.Variant) ? Method.Of(line).Within() : null,
        parts.HasFlag(Parts.Rule) ? line.PaymentRule : null);

    /// <summary>The lines of one panel. Where the panels have too many looks for one legend, each lists its own.</summary>
    public sealed record Group(string Title, IReadOnlyList<Look> Lines, bool HasOwnLegend)
    {
        /// <summary>A trace with its label in the legend that it belongs to, and perhaps a note after it.</summary>
        public Trace Labelled(Trace trace) => !HasOwnLegend
            ? trace
            : trace with { Series = trace.Series with { Label = "" }, Note = Naming.Join(trace.Series.Label, trace.Note) };
    }

    public sealed record Look(CellCoordinates Line, Series Series);

    private sealed record Key(GameCoordinates? Game, AxisEntry? Entry, Method? Variant, Position? Rule);

    private sealed class Names(IReadOnlyList<CellCoordinates> lines)
    {
        private readonly Naming naming = new(lines);
        private readonly Dictionary<AxisEntry, string> suffixes = EntryNames.Suffixes(lines.Select(line => line.Algorithm.Entry));
        private readonly bool paymentsVary = lines.DistinctBy(line => line.Payments).Count() > 1;

        public string Of(CellCoordinates line, Parts parts) => Naming.Join(
            parts.HasFlag(Parts.Entry) && suffixes.Count > 1 ? Naming.Learner(line.Algorithm.Entry.Name + suffixes[line.Algorithm.Entry]) : "",
            parts.HasFlag(Parts.Variant) ? Naming.Variant(line) : "",
            parts.HasFlag(Parts.Game) ? naming.Setting(line.Game) : "",
            !parts.HasFlag(Parts.Rule) ? "" : paymentsVary ? naming.Paying(line) : naming.Rule(line));
    }
}
