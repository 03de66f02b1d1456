using Sete.Experiments.Formats;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Reporting;

/// <summary>report.html: one page that needs nothing else, and may fetch nothing else.</summary>
internal sealed class HtmlPage(Report report, IReadOnlyList<DrawnFigure> figures)
{
    private const int FiguresOpen = 2, MostFiguresOfAKind = 10, MostCellsByPlayer = 12, MostWarnings = 40;

    private readonly Study study = report.Study;
    private readonly ReportTables tables = report.Tables;
    private readonly CurveData curves = new(report.Study);

    public string Text()
    {
        List<string> warnings = [.. study.Manifest.Warnings, .. report.Warnings];
        var sections = Sections(warnings).Where(section => section.Body.Length > 0).ToList();
        string name = Html.Escape(study.Manifest.Name);
        string size = $"{Words.Count(study.Manifest.Cells.Count, "cell")}, {Words.Count(study.Results.Runs.Count, "run")}.";
        string alert = warnings.Count == 0
            ? ""
            : $"<a class=\"alert\" href=\"#warnings\">{Words.Count(warnings.Count, "warning")}</a>";
        string opening = string.Concat(figures.Where(figure => figure.NarrowSvg is not null).Select(Html.Image));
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
            {Html.Paragraphs(report.Findings.Headline)}</div>
            {opening}{Html.Caption(Findings.Paragraph([study.Manifest.Description ?? "", size, .. study.Manifest.Notices]))}</header>
            <nav>{string.Join(' ', sections.Select(section => $"<a href=\"#{section.Id}\">{section.Title}</a>"))}</nav>
            <main>
            {string.Concat(sections.Select(section => section.Text))}</main>
            <script type="application/json" id="data">{curves.Json()}</script>
            <script>
            {Embedded.Text("assets/report.js")}</script>
            </body>
            </html>

            """;
    }

    private Section[] Sections(List<string> warnings) =>
    [
        new("Warnings", Warnings(warnings)),
        new("Findings", Html.Paragraphs(report.Findings.Rest)),
        new("Terms", Embedded.Text("assets/report.terms.html")),
        new("Sweeps", Images(FigureKind.Sweeps) + Html.Folded("Fitted slopes", Html.Table(tables.Slopes))),
        new("Effects", WithTable(FigureKind.Effects, tables.Effects)),
        new("Players", Players()),
        new(
            "Learners",
            WithTable(FigureKind.Leads, tables.Leads) + Html.Folded("Each learner's best values", Html.Table(tables.Tuned))),
        new("Tables", string.Concat(study.All.Metrics.Select(Values))),
        new("Reference", Reference()),
        new("Curves", Curves()),
        new("Graphs", GraphGallery.Of(study.Results.Graphs)),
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

    /// <summary>Those of one kind, but for the one that opens the page.</summary>
    private string Images(FigureKind kind)
    {
        var own = figures.Where(figure => figure.Kind == kind && figure.NarrowSvg is null).ToList();
        string Show(DrawnFigure figure, int index) =>
            index < FiguresOpen ? Html.Image(figure) : Html.Folded(figure.Title, Html.Image(figure));
        string rest = own.Count > MostFiguresOfAKind
            ? Html.Caption($"The plots folder has {own.Count - MostFiguresOfAKind} more.")
            : "";
        return string.Concat(own.Take(MostFiguresOfAKind).Select(Show)) + rest;
    }

    private string Values(Metric metric) =>
        Html.Folded(metric.Title, Html.Table(tables.Of(metric)), isOpen: Metric.Headline.Contains(metric));

    private string WithTable(FigureKind kind, TextTable table)
    {
        string images = Images(kind);
        return images + (images.Length > 0 ? Html.Folded("The numbers", Html.Table(table)) : Html.Table(table));
    }

    private string Players()
    {
        if (study.Gains.Count == 0)
            return study.Manifest.SavesPlayers
                ? Html.Paragraph("To see who gains, set \"payments\" to [true, false]. players.csv has each player.")
                : "";
        string Details(PlayerGains gains, int index)
        {
            var cell = gains.Cell;
            string name = Naming.Join(study.Names.Game(cell.Game), Naming.Learner(cell), study.Names.Rule(cell));
            string body = Html.Table(PlayerTables.Extremes(study, gains)) + Html.Table(PlayerTables.ByDegree(study, gains));
            return Html.Folded(
                $"Winners and losers: {name}{(PlayerFindings.IsSettled(study, gains) ? "" : " (not settled)")}",
                body,
                isOpen: index == 0);
        }
        string largest = study.Gains.Exists(gains => study.PaysAsTheTheorem(gains.Cell))
            ? "The paper's rule makes the theorem's largest payments: each player pays a neighbour the most that its deviation could cost. "
                + "Smaller ones could support the same play, and would leave other winners and losers."
            : "";
        return Html.Paragraph(Findings.Paragraph("A player's gain is what it keeps after transfers, minus its utility in the same game without payments.", largest))
            + Html.Table(PlayerTables.Overview(study))
            + Images(FigureKind.Players)
            + string.Concat(PlayerFigures.Featured(study).Take(MostCellsByPlayer).Select(Details));
    }

    private string Reference()
    {
        if (study.Results.Comparison is not { } rows)
            return "";
        string Values(string name, Predicate<ComparisonRow> which, bool isOpen = false)
        {
            var own = rows.FindAll(which);
            return Html.Folded(
                $"{name} ({own.Count})",
                Html.Table(ComparisonTables.Reference(study, "Mean ± standard deviation.", own)),
                isOpen);
        }
        return Html.Paragraphs(ReferenceFindings.Of(study))
            + Images(FigureKind.Agreement)
            + Values("Values that differ", row => row is { Note: "", Agrees: false }, isOpen: true)
            + Values("Values that agree", row => row is { Note: "", Agrees: true })
            + Values("Values set apart, with a known reason to differ", row => row.Note.Length > 0)
            + Html.Folded("The effect of payments", Html.Table(ComparisonTables.ReferenceEffects(study)));
    }

    private string Curves() =>
        Html.Paragraph(Captions.Sentences(Captions.Mean(study), curves.IsWhole ? "" : "There are too many for the page: curves.csv has all"))
        + "<div id=\"picker\"></div><div id=\"legend\"></div><div id=\"charts\"></div>\n"
        + "<noscript>The curves need JavaScript. They are also in curves.csv.</noscript>\n";

    private string Config() =>
        Html.Paragraph("Save this beside the original config, so that its paths hold, and give it to sete run.")
        + Html.Paragraph("For a paper, the folder has the tables in LaTeX, and sete report --pdf writes the figures as PDF, without their titles.")
        + $"<pre tabindex=\"0\">{Html.Escape(JsonText.Format(study.Manifest.Config))}</pre>\n";

    private sealed record Section(string Title, string Body)
    {
        public string Id => Slug.Of(Title);

        public string Text => $"<section id=\"{Id}\">\n<h2>{Title}</h2>\n{Body}</section>\n";
    }
}
