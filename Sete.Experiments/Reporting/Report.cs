using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>A results folder's findings, tables, figures and page.</summary>
internal sealed class Report
{
    public const string PageName = "report.html";

    private const int MostLabelsNamed = 5;

    public Report(SavedResults results)
    {
        Study = new Study(results);
        Findings = Findings.Of(Study);
        Warnings = Doubts.Of(Study);
        Tables = new ReportTables(Study);
        Plan = new FigurePlan(Study);
    }

    public Study Study { get; }

    public Findings Findings { get; }

    /// <summary>The report's own doubts, without those about the files that were read. Drawing can add one.</summary>
    public List<string> Warnings { get; }

    public ReportTables Tables { get; }

    public FigurePlan Plan { get; }

    /// <summary>A folder that has PDF figures keeps them, since a paper may include them.</summary>
    public void Write(ResultsFolder folder, bool addsPdf, CancellationToken interrupt)
    {
        bool hasPdf = addsPdf || FigureIndex.HasPdf(folder);
        using var batch = folder.NewBatch();
        foreach (var (name, table) in Tables.Files().Where(file => file.Value.Rows.Count > 0))
            AddTable(batch, Path.Join(folder.Results, name), $"{Slug.Of(Study.Manifest.Name)}-{name}", table);

        var lettering = new Lettering();
        var drawn = new List<DrawnFigure>();
        foreach (var planned in Plan.Figures)
        {
            interrupt.ThrowIfCancellationRequested();
            drawn.Add(AddFigure(batch, Path.Join(folder.Plots, planned.Name), planned, lettering, hasPdf));
        }
        if (lettering.Undrawable.Count > 0)
            Warnings.Insert(0, Undrawable(lettering));

        FigureIndex.Replace(
            batch,
            folder,
            Plan.Figures.ConvertAll(planned => new FigureIndex.Row(planned.Name, planned.Figure.Title, hasPdf)));
        batch.Add(Path.Join(folder.Results, PageName), new HtmlPage(this, drawn).Text());
        batch.Commit();
    }

    private static string Undrawable(Lettering lettering) =>
        $"the figures' font lacks letters of {Words.List(lettering.Undrawable.Select(Words.Quote), MostLabelsNamed)}, so they show as codes. "
        + "Give a \"label\" or name in Latin, Greek or Cyrillic letters.";

    private static void AddTable(FileBatch batch, string path, string label, TextTable table)
    {
        batch.Add(path + ".md", MarkdownTable.Text(table));
        batch.Add(path + ".tex", LatexTable.OneColumn(table, label));
        batch.Add(path + "-twocolumn.tex", LatexTable.TwoColumns(table, label));
    }

    private DrawnFigure AddFigure(FileBatch batch, string path, FigurePlan.Planned planned, Lettering lettering, bool hasPdf)
    {
        using var layout = new FigureLayout(planned.Figure, lettering);
        string svg = FigureRenderer.Svg(layout);
        batch.Add(path + ".png", stream => stream.Write(FigureRenderer.Png(layout)));
        batch.Add(path + ".svg", svg);
        if (hasPdf)
            batch.Add(path + ".pdf", stream => stream.Write(FigureRenderer.Pdf(layout)));

        using var narrow = ReferenceEquals(planned, Plan.Opening)
            ? new FigureLayout(planned.Figure.Narrow(), lettering)
            : null;
        return new DrawnFigure(planned.Kind, planned.Figure.Title, svg, narrow is null ? null : FigureRenderer.Svg(narrow));
    }
}
