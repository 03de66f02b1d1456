using System.Net;
using System.Text;

namespace Sete.Experiments.Rendering;

/// <summary>Pieces of the page. Every plain string that enters here is escaped here.</summary>
internal static class Html
{
    /// <summary>More would make the page slow, and the CSV files have all.</summary>
    public const int MostRows = 400;

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Paragraph(string text) => $"<p>{Escape(text)}</p>\n";

    public static string Paragraphs(IEnumerable<string> texts) => string.Concat(texts.Select(Paragraph));

    /// <summary>Empty if there is nothing to say. The links are markup.</summary>
    public static string Caption(string text, string links = "") =>
        text.Length + links.Length == 0 ? "" : $"<p class=\"caption\">{Escape(text)} {links}</p>\n";

    /// <summary>Empty if there is nothing to fold.</summary>
    public static string Folded(string summary, string html) =>
        html.Length == 0 ? "" : $"<details><summary>{Escape(summary)}</summary>\n{html}</details>\n";

    /// <summary>As an image, a drawing can run no script and keeps its ids to itself.</summary>
    public static string Image(DrawnFigure figure)
    {
        string image = $"<img alt=\"{Escape(figure.Title)}\" src=\"{Address(figure.Svg)}\">";
        if (figure.NarrowSvg is null)
            return $"<div class=\"wide\" tabindex=\"0\">{image}</div>\n";
        return $"<picture><source media=\"(max-width: 40rem)\" srcset=\"{Address(figure.NarrowSvg)}\">{image}</picture>\n";
    }

    /// <summary>Empty for a table with no rows. The links are markup.</summary>
    public static string Table(TextTable whole, string links)
    {
        var table = whole.Cut(MostRows);
        if (table.Rows.Count == 0)
            return "";
        string Cell(string tag, TextTable.Entry entry, int column)
        {
            string text = entry.IsMarked ? $"<b>{Escape(entry.Text)}</b>" : Escape(entry.Text);
            return $"<{tag}{(column < table.LabelColumns ? " class=\"words\"" : "")}>{text}</{tag}>";
        }
        string Heading(string name) =>
            name.Length == 0
                ? ""
                : $"<tr class=\"section\"><th colspan=\"{table.Header.Length}\"><span>{Escape(name)}</span></th></tr>\n";
        string Row(TextTable.Row row) =>
            $"<tr>{string.Concat(row.Cells.Select((entry, column) => Cell("td", entry, column)))}</tr>\n";

        string head = string.Concat(table.Header.Select((name, column) => Cell("th", name, column)));
        string body = string.Concat(table.Sections.SelectMany(section => section.Select(Row).Prepend(Heading(section.Key))));
        return $"{Caption(table.Caption, links)}<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody></table></div>\n";
    }

    private static string Address(string svg) =>
        $"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}";
}

/// <summary>A figure for the page. The one that opens it also has a form for a phone.</summary>
internal sealed record DrawnFigure(string Title, string Svg, string? NarrowSvg);
