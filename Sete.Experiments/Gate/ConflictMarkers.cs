using System.Text.RegularExpressions;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>An unfinished merge in a baseline is no change in the results, and must not be offered for accepting as one.</summary>
internal static partial class ConflictMarkers
{
    private static readonly string[] Extensions = [".csv", ".json", ".md", ".tex", ".html"];

    public static void RequireNone(string folder)
    {
        var files = Directory.GetFiles(folder).Order(StringComparer.Ordinal).Select(path => new InputFile(path));
        foreach (var file in files.Where(file => Extensions.Contains(Path.GetExtension(file.Path)) && new OutputFile(file.Path).HasContent))
            RequireNone(file);
    }

    private static void RequireNone(InputFile file)
    {
        using var reader = new StreamReader(file.Open());
        bool isTable = file.Extension == ".csv", isMarkdown = file.Extension == ".md", isInQuotes = false;
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            bool underlinesHeading = isMarkdown && line.StartsWith('=');
            if (!isInQuotes && !underlinesHeading && Marker().IsMatch(line))
                throw file.Error(number, $"git's conflict marker {Words.Quote(line)} is still there. "
                    + "Finish the merge, taking the whole folder from one side, and check again.");

            // A name may hold line breaks, and anything after them.
            isInQuotes ^= isTable && line.Count('"') % 2 == 1;
        }
    }

    [GeneratedRegex(@"\A(<{7,}|={7,}|>{7,}|\|{7,})( |\z)")]
    private static partial Regex Marker();
}
