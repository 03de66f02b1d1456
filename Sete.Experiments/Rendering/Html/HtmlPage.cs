using Sete.Experiments.Analysis;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Rendering;

/// <summary>report.html: one page that needs nothing else, and may fetch nothing else.</summary>
internal sealed class HtmlPage(Report report, IReadOnlyDictionary<string, DrawnFigure> figures, Links links)
{
    private const int FiguresOpen = 2, MostFiguresOfAKind = 10, MostWarnings = 40;

    private readonly Study study = report.Study;
    private readonly IReadOnlyList<TableExhibit> openingTables = report.Sections[0].Opening;

    /// <summary>Whether a list of warnings has been written, to the first of which the top of the page links.</summary>
    private bool hasWarned;

    public string Text()
    {
        var parts = Parts().Where(part => part.Body.Length > 0).ToList();
        string name = Html.Escape(study.Manifest.Name);
        int warnings = study.Manifest.Warnings.Count + report.Warnings.Count();
        string alert = warnings == 0 ? "" : $"<a class=\"alert\" href=\"#doubts\">{Words.Count(warnings, "warning")}</a>";
        string caveats = Captions.Sentences(report.Headlines.Select(claim => claim.Caveat));
        string size = $"{Words.Count(study.Cells.Count, "cell")}, {Words.Count(study.Cells.Count * study.Seeds, "run")}";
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
            {Html.Paragraphs(report.Headlines.Select(claim => claim.Sentence))}</div>
            {Html.Caption(caveats)}{Opening()}{Html.Caption(Captions.Sentences(study.Manifest.Description ?? "", size))}</header>
            <nav>{string.Join(' ', parts.Select(part => $"<a href=\"#{part.Id}\">{part.Title}</a>"))}</nav>
            <main>
            {string.Concat(parts.Select(part => part.Text))}</main>
            <script>
            {Embedded.Text("assets/report.js")}</script>
            </body>
            </html>
            """;
    }

    private Part[] Parts() =>
    [
        new("Warnings", Warnings([.. study.Manifest.Warnings, .. report.DrawingWarnings])),
        .. report.Sections.Select(section => new Part(section.Title, Body(section))),
        new("Terms", Embedded.Text("assets/report.terms.html")),
        new("Config", Config()),
    ];

    private string Opening() =>
        string.Concat(openingTables.Select(table => $"<h2>{Html.Escape(table.Summary ?? "")}</h2>\n{Table(table)}"))
        + (report.Plan.Opening is { } figure ? Image(figure) : "");

    private string Body(Section section) =>
        string.Concat(section.Findings.Select(Finding)) + Warnings(section.Warnings) + string.Concat(section.Exhibits.Select(Show));

    /// <summary>A headline's caveat is at the top with it, and the headline is said again only to lead into its details.</summary>
    private string Finding(Claim claim)
    {
        string paragraph = Html.Paragraph(Captions.Sentences(claim.Sentence, claim.Details));
        if (report.Headlines.Contains(claim))
            return claim.Details.Length > 0 ? paragraph : "";
        return paragraph + Html.Caption(claim.Caveat);
    }

    private string Warnings(IReadOnlyList<string> warnings)
    {
        if (warnings.Count == 0)
            return "";
        string anchor = hasWarned ? "" : " id=\"doubts\"";
        hasWarned = true;
        var items = warnings.Take(MostWarnings).Select(warning => $"<li>{Html.Escape(warning)}</li>\n");
        string rest = warnings.Count > MostWarnings ? $"There are {Words.Whole(warnings.Count - MostWarnings)} more." : "";
        return $"<ul class=\"warnings\"{anchor}>\n{string.Concat(items)}</ul>\n{Html.Caption(rest)}";
    }

    private string Show(Exhibit exhibit) => exhibit switch
    {
        TableExhibit table when openingTables.Any(opening => opening.Name == table.Name) => "",
        TableExhibit { Summary: { } summary } table => Html.Folded(summary, Table(table)),
        TableExhibit table => Table(table),
        Gallery gallery => Images(gallery),
        _ => ((Markup)exhibit).Html,
    };

    private static string Table(TableExhibit table) => Html.Table(table.Table, Links.Of(table));

    private string Image(FigurePlan.Planned figure) => Html.Image(figures[figure.Name]) + Html.Caption("", links.Of(figure));

    /// <summary>The first are shown, the next are folded, and the rest are only linked to.</summary>
    private string Images(Gallery gallery)
    {
        var own = report.Plan.In(gallery).FindAll(figure => figure != report.Plan.Opening);
        int embedded = gallery.IsOnPage ? MostFiguresOfAKind : 0;
        var shown = own.Take(embedded).Select((figure, index) => index < FiguresOpen ? Image(figure) : Html.Folded(figure.Figure.Title, Image(figure)));
        var linked = own.Skip(embedded).Select(figure => Html.Caption(figure.Figure.Title, links.Of(figure)));
        return string.Concat(shown) + Html.Folded("Figures in the plots folder", string.Concat(linked));
    }

    private string Config() =>
        Html.Paragraphs(study.Manifest.Notices)
        + Html.Paragraph("Save this beside the original config, so that its paths hold, and give it to sete run.")
        + Html.Paragraph("For a paper, sete report --pdf writes the figures as PDF, without their titles.")
        + $"<pre tabindex=\"0\">{Html.Escape(JsonText.Format(study.Manifest.Config))}</pre>\n";

    private sealed record Part(string Title, string Body)
    {
        public string Id => Slug.Of(Title);

        public string Text => $"<section id=\"{Id}\">\n<h2>{Title}</h2>\n{Body}</section>\n";
    }
}
