using System.Text.Json;
using System.Text.RegularExpressions;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>A path that names a folder or holds a star stands for a list of files.</summary>
internal static class PathPattern
{
    // What Windows and macOS put into a folder unasked, other than names that start with a dot.
    private static readonly string[] Clutter = ["Thumbs.db", "desktop.ini", "__MACOSX"];

    /// <summary>The value as if the user had listed the files. One without patterns stays as it is.</summary>
    public static JsonItem Expand(JsonItem given)
    {
        var files = given.OneOrMany.SelectMany(path => IsPattern(path) ? Files(path) : [path]);
        return given.OneOrMany.Any(IsPattern) ? new JsonItem(JsonValueKind.Array, "", [.. files], given.Place) : given;
    }

    private static bool IsPattern(JsonItem path)
    {
        // A file whose name really holds a star is that file.
        if (path.Kind != JsonValueKind.String || path.AsFile() is not { IsBuiltIn: false, Exists: false } file)
            return false;
        return Directory.Exists(file.Path) || HasStar(path.Text);
    }

    private static bool HasStar(string text) => text.Contains('*', StringComparison.Ordinal);

    private static List<JsonItem> Files(JsonItem pattern)
    {
        bool isFolder = Directory.Exists(pattern.AsFile().Path);
        if (!isFolder && pattern.Text.Contains("**", StringComparison.Ordinal))
            throw pattern.Error($"{pattern.Description} has **, but a star stays within one name. Write */ for each level of folders.");
        string[] parts = isFolder ? [pattern.Text.TrimEnd('/', '\\'), "*"] : pattern.Text.Split('/', '\\');
        int fixedParts = isFolder ? 1 : Array.FindIndex(parts, HasStar);

        // Paths stay as the config would write them, so that its own folder's name is never taken for a pattern.
        string[] paths = [string.Concat(parts[..fixedParts].Select(part => part + "/"))];
        foreach (string part in parts[fixedParts..^1])
            paths = [.. paths.SelectMany(folder => Entries(pattern, folder, part)).Select(path => path + "/")];
        var files = paths.SelectMany(folder => Entries(pattern, folder, parts[^1]))
            .Order(StringComparer.Ordinal)
            .Select(path => pattern with { Text = path })
            .Where(path => !Directory.Exists(path.AsFile().Path))
            .ToList();
        string nothing = isFolder ? "is a folder with no files" : "matches no file";
        return files.Count > 0
            ? files
            : throw pattern.Error($"{pattern.Description} {nothing}. Sub-folders and hidden files do not count.");
    }

    /// <summary>The paths in a folder whose last name fits one part of the pattern. The folder is empty or ends in a slash.</summary>
    private static IEnumerable<string> Entries(JsonItem pattern, string folder, string part)
    {
        var place = new DirectoryInfo((pattern with { Text = folder + "." }).AsFile().Path);
        if (!place.Exists)
            return [];
        if (!HasStar(part))
            return Path.Exists(Path.Join(place.FullName, part)) ? [folder + part] : [];
        try
        {
            return [.. place.EnumerateFileSystemInfos().Where(entry => Fits(entry.Name, part)).Select(entry => folder + entry.Name)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw pattern.Error($"the folder {Words.Quote(folder)} could not be listed. {error.Message}");
        }
    }

    /// <summary>Case counts on every system, so that a config names the same files everywhere.</summary>
    private static bool Fits(string name, string part)
    {
        // Excel keeps a lock file, "~$name", beside each open workbook.
        bool isHidden = name is ['.', ..] or ['~', '$', ..] || Clutter.Contains(name);
        string expression = string.Join(".*", part.Split('*').Select(Regex.Escape));
        return !isHidden && Regex.IsMatch(name, $@"\A{expression}\z", RegexOptions.Singleline | RegexOptions.NonBacktracking);
    }
}
