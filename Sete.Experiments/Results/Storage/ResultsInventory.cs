using System.Text.RegularExpressions;

namespace Sete.Experiments.Results;

/// <summary>The files that a results folder's own manifest and lists say sete wrote.</summary>
internal sealed partial class ResultsInventory
{
    private readonly ResultsFolder folder;
    private readonly HashSet<string> claimed = [];

    public ResultsInventory(ResultsFolder folder)
    {
        this.folder = folder;
        Owned = new OwnedFolder(folder.Results, file => claimed.Contains(Path.GetFullPath(file.Name)), folder.Inputs);
        var manifest = ReadableManifest();
        if (manifest?.Digests is { } digests)
            Vouch(digests);
        Version = manifest?.Version;
        Tables = [.. (manifest?.Tables.Append(Manifest.FileName) ?? TablesWithoutManifest()).Select(InResults)];

        var reports = Tables.Count == 0 ? [] : ReportIndex.Files(folder, manifest);
        claimed.UnionWith(Tables.Concat(reports).Concat(ReportIndex.FigureFiles(folder)).Select(Path.GetFullPath));
    }

    public OwnedFolder Owned { get; }

    /// <summary>The folder's format version; null without a manifest that can be read.</summary>
    public int? Version { get; }

    /// <summary>The CSV files and the manifest; empty if sete has stored none here.</summary>
    public IReadOnlyList<string> Tables { get; }

    /// <summary>The tables, and all that was drawn from them.</summary>
    public IEnumerable<string> All => claimed.Union(Owned.Ledger.Keys.Select(InResults).Select(Path.GetFullPath).Where(IsInFolder));

    public bool HasEditedTables => Tables.Any(path => Owned.StandingOf(new OutputFile(path)) == OwnedFolder.Standing.Edited);

    private OutputFile ManifestFile => new(InResults(Manifest.FileName));

    private static bool IsIn(string parent, string path) => Path.GetRelativePath(parent, path) == Path.GetFileName(path);

    [GeneratedRegex("""(?<=")[a-z-]+\.csv(?=":)""")]
    private static partial Regex ListedTable();

    private string InResults(string name) => Path.Join(folder.Results, name);

    private bool IsInFolder(string path) => IsIn(folder.Results, path) || IsIn(folder.Plots, path);

    /// <summary>The manifest knows its tables, even in a clone or after a checkout has changed them.</summary>
    private void Vouch(IReadOnlyDictionary<string, string> digests)
    {
        if (Owned.Ledger.Count == 0)
            Owned.Ledger[Manifest.FileName] = Owned.DigestOf(ManifestFile);
        foreach (var (table, digest) in digests)
            Owned.Ledger[table] = digest;
    }

    private Manifest? ReadableManifest()
    {
        try
        {
            return ManifestFile.HasContent ? folder.ReadManifest() : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>For a manifest that is damaged or gone. Other programs write files of that name too.</summary>
    private IEnumerable<string> TablesWithoutManifest()
    {
        var written = Owned.Ledger.Keys.Where(name => name == Manifest.FileName || (name == Path.GetFileName(name) && Path.GetExtension(name) == ".csv"));
        if (!ManifestFile.HasContent)
            return written.Where(name => Owned.IsAsWritten(new OutputFile(InResults(name))));
        if (Owned.Ledger.Count > 0)
            return written;

        // The version and the list of tables come first, and with both sides of a merge conflict take fewer lines than this.
        string start = string.Concat(File.ReadLines(ManifestFile.Target).Take(100));
        if (!start.Contains("\"formatVersion\"", StringComparison.Ordinal))
            return [];
        var listed = ListedTable().Matches(start).Select(match => match.Value);
        return SavedResults.TableNames.Concat(Manifest.AlwaysDerived).Union(listed).Append(Manifest.FileName);
    }
}
