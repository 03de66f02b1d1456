using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>Lays out a difference for each learner in each setting, with rows for whichever of the two there are more of.</summary>
internal static class IntervalFigures
{
    public const int MostInARow = 6;

    private const int MostRows = 30, FewRows = 8, FewSettings = 4, MostPanels = 6;

    /// <summary>The first column is the main one. The others are shown where there is room.</summary>
    public static IEnumerable<Figure> Of(string name, string title, string subtitle, Column[] columns)
    {
        var items = columns.SelectMany(column => column.Items).ToList();
        if (items.Count == 0)
            return [];
        var names = new Naming([.. items.Select(item => item.Cell)]);
        var settings = items.DistinctBy(item => item.Setting).ToList();
        var learners = items.DistinctBy(item => item.Learner).ToList();
        var layout = new Layout(names, columns);

        bool hasNotes = items.Exists(item => item.Note.Length > 0);
        bool learnersAreRows = learners.Count > MostInARow || settings.Count <= (hasNotes ? FewSettings : 1);
        var figures = learnersAreRows ? layout.LearnersAsRows(settings, learners) : layout.SettingsAsRows(settings, learners);
        return figures.Select(panels => new Figure(name, title, Captions.Sentences(subtitle, items[0].Value.Seeds > 1 ? "Dots are the seeds" : "", names.Shared), panels));
    }

    /// <summary>A quantity, and its value for each learner and setting that has one.</summary>
    public sealed record Column(string Label, IReadOnlyList<Item> Items);

    public sealed record Item(CellCoordinates Cell, string LearnerName, Contrast Value, bool IsUnsettled)
    {
        /// <summary>Written beside it where there is room.</summary>
        public string Note { get; init; } = "";

        public Method Learner => Method.Of(Cell);

        public (GameCoordinates, Position?) Setting => (Cell.Game, Cell.PaymentRule);
    }

    private sealed class Layout(Naming names, Column[] columns)
    {
        private readonly Dictionary<(int Column, (GameCoordinates, Position?), Method), Item> items = columns
            .SelectMany((column, index) => column.Items.Select(item => (Key: (index, item.Setting, item.Learner), Item: item)))
            .ToDictionary(entry => entry.Key, entry => entry.Item);

        private bool PaymentsVary { get; } = columns[0].Items.DistinctBy(item => item.Cell.Payments).Count() > 1;

        public IEnumerable<List<Panel>> SettingsAsRows(List<Item> settings, List<Item> learners)
        {
            Panel Create(int column, Item[] rows)
            {
                List<IntervalPanel.Interval> intervals = [..
                    from row in rows.Index()
                    from learner in learners.Index()
                    let item = Find(column, row.Item, learner.Item)
                    where item is not null
                    let series = Series.Points(item.LearnerName, learner.Index)
                    let note = learners.Count == 1 && settings.Count <= FewRows ? Digits.Interval(item.Value).Replace('-', '−') : ""
                    select new IntervalPanel.Interval(row.Index, learner.Index, series, item.Value, item.IsUnsettled, note)];
                return new IntervalPanel("", ScaleOf(column, intervals), [.. rows.Select(Name)], learners.Count, intervals);
            }
            return settings.Chunk(MostRows).Select(rows => columns.Select((_, column) => Create(column, rows)).ToList());
        }

        public IEnumerable<List<Panel>> LearnersAsRows(List<Item> settings, List<Item> learners)
        {
            IntervalPanel Create(int column, Item setting, Item[] rows)
            {
                List<IntervalPanel.Interval> intervals = [..
                    from row in rows.Index()
                    let item = Find(column, setting, row.Item)
                    where item is not null
                    select new IntervalPanel.Interval(row.Index, 0, Series.Points("", 0), item.Value, item.IsUnsettled, item.Note)];
                return new IntervalPanel(
                    Name(setting), ScaleOf(column, intervals), [.. rows.Select(row => row.LearnerName)], 1, intervals);
            }
            List<Panel> Panels(Item[] part, Item[] rows)
            {
                if (settings.Count == 1)
                    return [.. columns.Select((_, column) => Create(column, part[0], rows))];
                var panels = part.Select(setting => Create(0, setting, rows)).ToList();
                var shared = ScaleOf(0, panels.SelectMany(panel => panel.Intervals));
                return [.. panels.Select(panel => panel with { X = shared })];
            }
            return settings.Chunk(MostPanels).SelectMany(part => learners.Chunk(MostRows).Select(rows => Panels(part, rows)));
        }

        private Item? Find(int column, Item setting, Item learner) =>
            items.GetValueOrDefault((column, setting.Setting, learner.Learner));

        private string Name(Item setting) => Naming.Join(names.Setting(setting.Cell.Game), PaymentsVary ? names.Paying(setting.Cell) : names.Rule(setting.Cell));

        private Scale ScaleOf(int column, IEnumerable<IntervalPanel.Interval> intervals)
        {
            var ends = intervals
                .Select(interval => interval.Value)
                .SelectMany(value => (double[])[value.Low ?? value.Estimate, value.High ?? value.Estimate, .. value.BySeed]);
            return Scale.Linear(columns[column].Label, ends.Append(0));
        }
    }
}
