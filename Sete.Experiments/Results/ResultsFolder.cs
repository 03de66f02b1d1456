using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>DIR/results/NAME and its twin, DIR/plots/NAME.</summary>
internal sealed record ResultsFolder(string Results, string Plots)
{
    /// <summary>Where to say that files were kept in previous/, or that the lock is awaited.</summary>
    public TextWriter Log { get; init; } = TextWriter.Null;

    /// <summary>The files that the command reads, which nothing may replace.</summary>
    public IReadOnlyList<InputFile> Inputs { get; init; } = [];

    public static ResultsFolder Under(string? directory, string name) =>
        new(Path.Join(directory, "results", name), Path.Join(directory, "plots", name));

    /// <summary>A folder that a user names: the results folder itself or, given the experiment's name, the --out folder above it.</summary>
    public static ResultsFolder Find(string path, string marker, string? name = null)
    {
        if (name is not null && Under(path, name) is var inner && File.Exists(Path.Join(inner.Results, marker)))
            return inner;
        if (path.Length == 0 || !File.Exists(Path.Join(path, marker)))
        {
            string problem = Directory.Exists(path) ? $"no {marker} here" : "no such folder";
            throw new InputException($"{path}: {problem}. Expected a folder that `sete run` wrote, such as results/{name ?? "paper"}.");
        }

        var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        string plots = folder.Parent is { Name: "results" } parent
            ? Path.Join(parent.Parent?.FullName, "plots", folder.Name)
            : Path.Join(folder.FullName, "plots");
        return new ResultsFolder(path, Path.IsPathRooted(path) ? plots : Path.GetRelativePath(".", plots));
    }

    public Manifest ReadManifest() => ManifestFormat.Read(new InputFile(Path.Join(Results, Manifest.FileName)));

    /// <summary>Keeps other processes out until disposed, and undoes a replacement of files that was killed half-way.</summary>
    public IDisposable Lock()
    {
        var exclusive = new FolderLock(Results, Log);
        try
        {
            Replacement.Recover(Results);
            return exclusive;
        }
        catch
        {
            exclusive.Dispose();
            throw;
        }
    }

    /// <summary>For writing into the folder or its plots. Hold the lock.</summary>
    public FileBatch NewBatch() => new OwnedBatch(new ResultsInventory(this).Owned, Log);

    /// <summary>Refuses, before any run starts, what would stop that manifest's tables from being stored.</summary>
    public void RequireRoomFor(Manifest manifest)
    {
        var earlier = new ResultsInventory(this);
        var names = manifest.Tables.Append(Manifest.FileName).Concat(ReportIndex.Constant);
        earlier.Owned.RequireReplaceable([.. names.Select(name => new OutputFile(Path.Join(Results, name)))]);
        foreach (string path in earlier.All)
            earlier.Owned.RequireNoInput(new OutputFile(path));
    }

    /// <summary>Replaces the folder's tables, and takes away any report of other ones. Hold the lock.</summary>
    /// <param name="manifest">The experiment's.</param>
    /// <param name="tables">Every CSV file.</param>
    /// <param name="isRestorable">Whether the journal has every run of the tables that are there.</param>
    public void Store(Manifest manifest, IEnumerable<TableContent> tables, bool isRestorable)
    {
        var earlier = new ResultsInventory(this);
        using var batch = new OwnedBatch(earlier.Owned, Log);
        var digests = new Dictionary<string, string>();
        foreach (var table in tables)
            digests[table.FileName] = batch.Add(Path.Join(Results, table.FileName), table.Write);
        batch.Add(Path.Join(Results, Manifest.FileName), ManifestFormat.Text(manifest, digests));

        if (earlier.Tables.Count > 0 && batch.ChangesAnything)
        {
            foreach (string path in earlier.All)
                batch.Remove(path);
            batch.ReasonToKeepAll = ReasonToKeep(earlier, isRestorable);
        }
        batch.Commit();
    }

    private static string? ReasonToKeep(ResultsInventory earlier, bool isRestorable)
    {
        if (!isRestorable)
            return "No journal could restore the earlier tables";
        if (earlier.Version < ManifestFormat.Version)
            return "The earlier tables are from an older release";
        return earlier.HasEditedTables ? "The earlier tables may hold edits" : null;
    }
}
