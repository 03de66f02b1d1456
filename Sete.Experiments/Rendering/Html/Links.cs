using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>The links from the page to the files that its tables and figures come from.</summary>
internal sealed class Links(ResultsFolder folder, bool hasPdf)
{
    private readonly string[] plots = Path.GetRelativePath(folder.Results, folder.Plots).Split(Path.DirectorySeparatorChar);

    public static string Of(TableExhibit table)
    {
        string[] forPaper = [Link("two columns", $"{table.Name}-twocolumn.tex"), Link("Markdown", $"{table.Name}.md")];
        return Line([Link("CSV", table.Source), Link("LaTeX", $"{table.Name}.tex"), .. table.ForPaper is null ? [] : forPaper]);
    }

    public string Of(FigurePlan.Planned figure)
    {
        string[] formats = hasPdf ? ["PNG", "SVG", "PDF"] : ["PNG", "SVG"];
        var images = formats.Select(format => Link(format, [.. plots, $"{figure.Name}.{format.ToLowerInvariant()}"]));
        return Line([Link("CSV", figure.Gallery.Source), .. images]);
    }

    private static string Line(IEnumerable<string> links) => $"<span class=\"files\">{string.Join(" · ", links)}</span>";

    private static string Link(string text, params string[] path) => $"<a href=\"{string.Join('/', path.Select(Uri.EscapeDataString))}\">{text}</a>";
}
