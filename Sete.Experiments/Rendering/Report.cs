using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>A results folder's findings, tables, figures and page.</summary>
internal sealed class Report
{
    private const int MostLabelsNamed = 5;

    /// <summary>What can be read in ten seconds.</summary>
    private const int MostHeadlines = 3;

    public Report(Study study, IEnumerable<Section> sections)
    {
        Study = study;
        Sections = [.. sections.OrderBy(section => section.Prominence)];
        Plan = new FigurePlan(study.Manifest, Sections);
    }

    public Study Study { get; }

    /// <summary>With the one that answers the experiment first.</summary>
    public IReadOnlyList<Section> Sections { get; }

    public FigurePlan Plan { get; }

    /// <summary>The answers of the leading sections. An aside stands here only if nothing else does.</summary>
    public IReadOnlyList<Claim> Headlines => field ??= [..
        from section in Sections.Where(section => section.Findings.Count > 0).Take(MostHeadlines).Index()
        where section.Index == 0 || section.Item.Prominence <= Prominence.Usual
        select section.Item.Findings[0]];

    /// <summary>The headlines, and then the rest.</summary>
    public IEnumerable<Claim> Findings => Headlines.Union(Sections.SelectMany(section => section.Findings));

    /// <summary>The report's own doubts, without those about the files that were read.</summary>
    public IEnumerable<string> Warnings => DrawingWarnings.Concat(Sections.SelectMany(section => section.Warnings));

    /// <summary>Known once it is written.</summary>
    public List<string> DrawingWarnings { get; } = [];

    /// <summary>A folder that has PDF figures keeps them, since a paper may include them.</summary>
    public void Write(ResultsFolder folder, bool addsPdf, CancellationToken interrupt)
    {
        bool hasPdf = addsPdf || ReportIndex.HasPdf(folder);
        using var batch = folder.NewBatch();
        var lettering = new Lettering();
        var drawn = new Dictionary<string, DrawnFigure>();
        foreach (var planned in Plan.Figures)
        {
            interrupt.ThrowIfCancellationRequested();
            drawn[planned.Name] = AddFigure(batch, Path.Join(folder.Plots, planned.Name), planned, lettering, hasPdf);
        }
        if (lettering.Undrawable.Count > 0)
            DrawingWarnings.Add(Undrawable(lettering));

        var files = Sections.SelectMany(section => section.Exhibits).OfType<TableExhibit>().SelectMany(FilesOf).ToDictionary();
        files[ReportIndex.PageName] = new HtmlPage(this, drawn, new Links(folder, hasPdf)).Text();
        foreach (var (name, text) in files)
            batch.Add(Path.Join(folder.Results, name), text);

        var figures = Plan.Figures.ConvertAll(planned => new ReportIndex.Figure(planned.Name, planned.Figure.Title, hasPdf));
        ReportIndex.Replace(batch, folder, Study.Manifest, [.. files.Keys], figures);
        batch.Commit();
    }

    private static string Undrawable(Lettering lettering) =>
        $"the figures' font lacks letters of {Words.List(lettering.Undrawable.Select(Words.Quote), MostLabelsNamed)}, so they show as codes. "
        + "Give a \"label\" or name in Latin, Greek or Cyrillic letters.";

    private Dictionary<string, string> FilesOf(TableExhibit exhibit)
    {
        string label = $"{Slug.Of(Study.Manifest.Name)}-{exhibit.Name}";
        if (exhibit.Table.Rows.Count == 0)
            return [];
        if (exhibit.ForPaper is not { } table)
            return new() { [$"{exhibit.Name}.tex"] = LatexTable.OneColumn(exhibit.Table.Cut(Html.MostRows), label) };
        return new()
        {
            [$"{exhibit.Name}.md"] = MarkdownTable.Text(table),
            [$"{exhibit.Name}.tex"] = LatexTable.OneColumn(table, label),
            [$"{exhibit.Name}-twocolumn.tex"] = LatexTable.TwoColumns(table, label),
        };
    }

    private DrawnFigure AddFigure(FileBatch batch, string path, FigurePlan.Planned planned, Lettering lettering, bool hasPdf)
    {
        using var layout = new FigureLayout(planned.Figure, lettering);
        var png = FigureRenderer.Png(layout);
        string svg = FigureRenderer.Svg(layout);
        batch.Add(path + ".svg", svg);
        if (hasPdf)
            batch.Add(path + ".pdf", stream => stream.Write(FigureRenderer.Pdf(layout)));
        batch.Add(path + ".png", stream => stream.Write(png.GetAwaiter().GetResult()));

        using var narrow = ReferenceEquals(planned, Plan.Opening)
            ? new FigureLayout(planned.Figure.Narrow(), lettering)
            : null;
        return new DrawnFigure(planned.Figure.Title, svg, narrow is null ? null : FigureRenderer.Svg(narrow));
    }
}
