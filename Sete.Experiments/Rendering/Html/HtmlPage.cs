using Sete.Experiments.Analysis;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Rendering;

/// <summary>report.html: one page that needs nothing else, and may fetch nothing else.</summary>
internal sealed class HtmlPage(Report report, IReadOnlyDictionary<string, DrawnFigure> figures)
{
    private const int FiguresOpen = 2, MostFiguresOfAKind = 10, MostWarnings = 40;

    private readonly Study study = report.Study;

    public string Text()
    {
        List<string> warnings = [.. study.Manifest.Warnings, .. report.Warnings];
        var sections = Parts(warnings).Where(section => section.Body.Length > 0).ToList();
        string name = Html.Escape(study.Manifest.Name);
        string size = $"{Words.Count(study.Manifest.Cells.Count, "cell")}, {Words.Count(study.Cells.Count * study.Seeds, "run")}.";
        string alert = warnings.Count == 0
            ? ""
            : $"<a class=\"alert\" href=\"#warnings\">{Words.Count(warnings.Count, "warning")}</a>";
        string opening = string.Concat(figures.Values.Where(figure => figure.NarrowSvg is not null).Select(Html.Image));
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{name} · Sete</title>
            <style>
            {Embedded.Text("assets/report.css")}</style>
            </head>
            <body>
            <header>
            <div class="title"><h1>{name}</h1>{alert}</div>
            <div class="finding">
            {Html.Paragraphs(report.Findings.Take(1))}</div>
            {opening}{Html.Caption(Captions.Sentences([study.Manifest.Description ?? "", size, .. study.Manifest.Notices]))}</header>
            <nav>{string.Join(' ', sections.Select(section => $"<a href=\"#{section.Id}\">{section.Title}</a>"))}</nav>
            <main>
            {string.Concat(sections.Select(section => section.Text))}</main>
            <script>
            {Embedded.Text("assets/report.js")}</script>
            </body>
            </html>

            """;
    }

    private Part[] Parts(List<string> warnings) =>
    [
        new("Warnings", Warnings(warnings)),
        new("Findings", Html.Paragraphs(report.Findings.Skip(1))),
        new("Terms", Embedded.Text("assets/report.terms.html")),
        .. report.Sections.Select(section => new Part(section.Title, string.Concat(section.Exhibits.Select(Show)))),
        new("Config", Config()),
    ];

    private static string Warnings(List<string> warnings)
    {
        var items = warnings.Take(MostWarnings).Select(warning => $"<li>{Html.Escape(warning)}</li>\n");
        string rest = warnings.Count > MostWarnings
            ? Html.Caption($"There are {Words.Whole(warnings.Count - MostWarnings)} more.")
            : "";
        return warnings.Count == 0 ? "" : $"<ul>\n{string.Concat(items)}</ul>\n{rest}";
    }

    private string Show(Exhibit exhibit) => exhibit switch
    {
        TableExhibit { Summary: { } summary } table => Html.Folded(summary, Html.Table(table.Table)),
        TableExhibit table => Html.Table(table.Table),
        Gallery gallery => gallery.IsOnPage ? Images(gallery) : "",
        _ => ((Markup)exhibit).Html,
    };

    /// <summary>But for the one that opens the page.</summary>
    private string Images(Gallery gallery)
    {
        var own = report.Plan.In(gallery).Select(planned => figures[planned.Name]).Where(figure => figure.NarrowSvg is null).ToList();
        string Show(DrawnFigure figure, int index) =>
            index < FiguresOpen ? Html.Image(figure) : Html.Folded(figure.Title, Html.Image(figure));
        string rest = own.Count > MostFiguresOfAKind
            ? Html.Caption($"The plots folder has {own.Count - MostFiguresOfAKind} more.")
            : "";
        return string.Concat(own.Take(MostFiguresOfAKind).Select(Show)) + rest;
    }

    private string Config() =>
        Html.Paragraph("Save this beside the original config, so that its paths hold, and give it to sete run.")
        + Html.Paragraph("For a paper, the folder has the tables in LaTeX, and sete report --pdf writes the figures as PDF, without their titles.")
        + $"<pre tabindex=\"0\">{Html.Escape(JsonText.Format(study.Manifest.Config))}</pre>\n";

    private sealed record Part(string Title, string Body)
    {
        public string Id => Slug.Of(Title);

        public string Text => $"<section id=\"{Id}\">\n<h2>{Title}</h2>\n{Body}</section>\n";
    }
}
