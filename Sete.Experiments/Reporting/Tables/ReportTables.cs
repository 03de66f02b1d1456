using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>The tables that the files, the page and the terminal share, each made once.</summary>
internal sealed class ReportTables(Study study)
{
    public TextTable Effects { get; } = ComparisonTables.Effects(study);

    public TextTable Leads { get; } = ComparisonTables.Leads(study);

    public TextTable Tuned { get; } = ComparisonTables.Tuned(study);

    public TextTable Slopes { get; } = ComparisonTables.Slopes(study);

    /// <summary>The paper's two.</summary>
    public IReadOnlyDictionary<Metric, TextTable> Headline { get; } =
        Metric.Headline.ToDictionary(metric => metric, metric => new MetricTable(study, metric).Create());

    /// <summary>The one that answers the experiment's question.</summary>
    public TextTable Answer => study.Focus switch
    {
        Focus.Learners when Leads.Rows.Count > 0 => Leads,
        Focus.Learners when Tuned.Rows.Count > 0 => Tuned,
        Focus.Convergence => Slopes,
        _ => Effects.Rows.Count > 0 ? Effects : Headline[Metric.Welfare],
    };

    /// <summary>Those that are written as Markdown and LaTeX, by their files' name.</summary>
    public Dictionary<string, TextTable> Files()
    {
        var files = Headline.ToDictionary(table => table.Key.Name, table => table.Value);

        // A page has no room for the effect on exploitability too, most of which is by definition.
        files["effects"] = Effects.Rows.Count == 0
            ? Effects
            : Effects.Keep([Effects.LabelColumns, Effects.Header.Length - 1]);
        files["tuned"] = Tuned;
        return files;
    }

    public TextTable Of(Metric metric) => Headline.GetValueOrDefault(metric) ?? new MetricTable(study, metric).Create();
}
