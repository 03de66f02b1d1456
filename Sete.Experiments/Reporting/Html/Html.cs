using System.Net;
using System.Text;

namespace Sete.Experiments.Reporting;

/// <summary>Pieces of the page. Every plain string that enters here is escaped here.</summary>
internal static class Html
{
    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Paragraph(string text) => $"<p>{Escape(text)}</p>\n";

    public static string Folded(string summary, string html, bool isOpen = false) => $"<details{(isOpen ? " open" : "")}><summary>{Escape(summary)}</summary>\n{html}</details>\n";

    /// <summary>As an image, a drawing can run no script and keeps its ids to itself.</summary>
    public static string Image(string description, string svg) =>
        $"<div class=\"wide\"><img alt=\"{Escape(description)}\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\"></div>\n";

    public static string Table(TextTable table)
    {
        string Cell(string tag, TextTable.Entry entry, int column) =>
            $"<{tag}{(column < table.LabelColumns ? " class=\"words\"" : "")}>{(entry.IsMarked ? $"<b>{Escape(entry.Text)}</b>" : Escape(entry.Text))}</{tag}>";
        var body = table.Sections.SelectMany(section => section
            .Select(row => $"<tr>{string.Concat(row.Cells.Select((entry, column) => Cell("td", entry, column)))}</tr>\n")
            .Prepend($"<tr class=\"section\"><th colspan=\"{table.Header.Length}\"><span>{Escape(section.Key)}</span></th></tr>\n"));
        return $"<p class=\"caption\">{Escape(table.Caption)}</p>\n<div class=\"scroll\" tabindex=\"0\"><table>\n"
            + $"<thead><tr>{string.Concat(table.Header.Select((name, column) => Cell("th", name, column)))}</tr></thead>\n<tbody>\n{string.Concat(body)}</tbody></table></div>\n";
    }
}
