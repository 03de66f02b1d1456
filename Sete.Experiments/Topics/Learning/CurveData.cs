using System.Text.Json.Nodes;
using Sete.Experiments.Analysis;
using Sete.Experiments.Formats;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>The training curves that the page's script draws.</summary>
internal sealed class CurveData
{
    private const int MostLines = 600;

    /// <summary>The lists to pick from, in their order on the page.</summary>
    private static readonly OrderedDictionary<string, Func<CurveSet, string>> Lists = new()
    {
        ["Topology"] = set => set.Game.Topology.Label,
        ["Players"] = set => $"{set.Game.Players}",
        ["Actions"] = set => $"{set.Game.Actions}",
        ["Payoffs"] = set => set.Game.PayoffsLabel,
        ["Steps"] = set => $"{set.Game.Steps}",
        ["Start"] = set => set.Game.Start.Label,
        ["Minority"] = set => $"{set.Game.Minority}",
        ["Lines"] = set => set.Name,
    };

    private readonly Study study;
    private readonly List<CurveSet> sets = [];

    public CurveData(Study study)
    {
        this.study = study;
        var games = study.Cells.GroupBy(cell => cell.Game).ToList();
        var all = games
            .SelectMany(game => CurveSet.Chief(study, game))
            .Concat(games.SelectMany(game => CurveSet.Variants(study, game)));
        int lines = 0;
        foreach (var set in all)
        {
            lines += set.Cells.Count;
            if (lines > MostLines)
                return;
            sets.Add(set);
        }
        IsWhole = true;
    }

    /// <summary>False if there are too many for a page.</summary>
    public bool IsWhole { get; }

    // The default encoder escapes <, so no label can end the script element.
    public string Json()
    {
        var curves = study.Saved.Rows(CurveRow.Table).ToLookup(row => (row.Summary.Metric, row.Cell));
        JsonObject Line(CellCoordinates cell, Series series)
        {
            JsonArray ByMetric(Func<SummaryRow, double> value) =>
                JsonText.List(Metric.Curved.Select(metric => JsonText.List(curves[(metric, cell)].Select(row => value(row.Summary)))));
            return new()
            {
                ["label"] = series.Label,
                ["color"] = series.Color.ToHex(),
                ["solid"] = cell.Payments,
                ["means"] = ByMetric(row => Words.Rounded(row.Mean, row.Metric == Metric.Welfare ? 5 : 3)),
                ["spreads"] = ByMetric(row => Words.Rounded(row.Spread(study.Manifest) ?? 0, 2)),
            };
        }
        JsonObject View(CurveSet set) => new()
        {
            ["key"] = JsonText.List(Lists.Values.Select(choice => choice(set))),
            ["steps"] = JsonText.List(curves[(Metric.Welfare, set.Cells[0])].Select(row => (JsonNode)row.Step)),
            ["lines"] = JsonText.List(set.Cells.Zip(set.Looks(), Line)),
        };
        return new JsonObject
        {
            ["axes"] = JsonText.List(Lists.Keys),
            ["metrics"] = JsonText.List(Metric.Curved.Select(metric => CurveFigures.TitleOf(study, metric))),
            ["games"] = JsonText.List(sets.Select(View)),
        }.ToJsonString();
    }
}
