using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A report lists the files that it wrote, so that the next one can remove those and no one else's, even in a clone.</summary>
internal static class ReportIndex
{
    public const string PageName = "report.html";

    private const string FileList = "report-files.txt", FigureList = "figures.csv";

    /// <summary>What every report writes beside the tables.</summary>
    public static IEnumerable<string> Constant => [PageName, "welfare.md", "welfare.tex", "exploitability.md", "exploitability.tex"];

    /// <summary>Whether the last report wrote PDF figures, and any is still there.</summary>
    public static bool HasPdf(ResultsFolder folder) =>
        Figures(folder).Exists(figure => figure.HasPdf && File.Exists(Path.Join(folder.Plots, figure.Name + ".pdf")));

    /// <summary>The paths of the last report's files beside the tables, and of their list.</summary>
    public static IEnumerable<string> Files(ResultsFolder folder, Manifest? manifest)
    {
        var list = new OutputFile(Path.Join(folder.Results, FileList));
        var names = list.HasContent ? File.ReadLines(list.Target).Where(IsReportFile).Append(FileList) : Unlisted(manifest);
        return names.Select(name => Path.Join(folder.Results, name));
    }

    /// <summary>The paths of the last report's figures, and of their list.</summary>
    public static IEnumerable<string> FigureFiles(ResultsFolder folder)
    {
        var names = Figures(folder).SelectMany(figure => figure.Files).ToList();
        return names.Count == 0 ? [] : names.Append(FigureList).Select(name => Path.Join(folder.Plots, name));
    }

    /// <summary>Lists a new report's files, and removes those of the last one that the batch has not written again.</summary>
    public static void Replace(FileBatch batch, ResultsFolder folder, Manifest manifest, List<string> files, List<Figure> figures)
    {
        foreach (string path in Files(folder, manifest).Concat(FigureFiles(folder)))
            batch.Remove(path);
        batch.Add(Path.Join(folder.Results, FileList), string.Concat(files.Select(name => name + "\n")));

        var rows = figures.Select(figure => (object?[])[figure.Name, figure.Title, figure.HasPdf]);
        if (figures.Count > 0)
            batch.Add(Path.Join(folder.Plots, FigureList), new TableContent(FigureList, ["name", "title", "pdf"], rows, Table.Digits).Write);
    }

    private static bool IsReportFile(string name) => name == Path.GetFileName(name) && Path.GetExtension(name) is ".md" or ".tex" or ".html";

    /// <summary>What the reports of format versions 1 and 2 wrote, which kept no list.</summary>
    private static IEnumerable<string> Unlisted(Manifest? manifest)
    {
        if (manifest is null || manifest.Version == 1)
            return Constant;
        List<string> stems = ["welfare", "exploitability"];
        if (manifest.Coordinates.DistinctBy(cell => cell.Payments).Count() > 1)
            stems.Add("effects");
        if (manifest.Swept.Any(parameter => parameter.Axes.Contains(Axis.Algorithm)))
            stems.Add("tuned");
        return stems.SelectMany(stem => (string[])[$"{stem}.md", $"{stem}.tex", $"{stem}-twocolumn.tex"]).Append(PageName);
    }

    private static List<Figure> Figures(ResultsFolder folder)
    {
        try
        {
            return [..
                from row in StoredCsv.Read(new InputFile(Path.Join(folder.Plots, FigureList)), ["name", "title"])
                where row.Text("name") == Path.GetFileName(row.Text("name"))
                select new Figure(row.Text("name"), row.Text("title"), row.Has("pdf") && row.Boolean("pdf"))];
        }
        catch (InputException)
        {
            // With no readable list, nothing there is known to be ours.
            return [];
        }
    }

    public sealed record Figure(string Name, string Title, bool HasPdf)
    {
        public IEnumerable<string> Files => HasPdf ? [$"{Name}.png", $"{Name}.svg", $"{Name}.pdf"] : [$"{Name}.png", $"{Name}.svg"];
    }
}
