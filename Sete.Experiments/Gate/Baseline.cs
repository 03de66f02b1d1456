using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>A results folder to compare with. It is only read, and nothing in it is trusted to be whole.</summary>
internal sealed class Baseline
{
    public Baseline(ResultsFolder folder)
    {
        if (Replacement.IsUnfinishedIn(folder.Results))
            throw new InputException($"{folder.Results}: its tables are half replaced. Wait for the run there, or mend them with `sete report`.");
        ConflictMarkers.RequireNone(folder.Results);
        Folder = folder;
        Manifest = folder.ReadManifest();
        foreach (var file in Manifest.Tables.Select(Table))
        {
            if (!file.Exists)
                throw file.Error($"no such file, though {Manifest.FileName} says that the baseline has it.");
            if (!new OutputFile(file.Path).HasContent)
                throw file.Error("the file is empty. Run the config again to restore it.");
        }
    }

    public ResultsFolder Folder { get; }

    public Manifest Manifest { get; }

    public List<RunRow> Runs => field ??= [.. RunRow.Table.Read(Folder.Results, Manifest)];

    public IReadOnlyList<int> Seeds => field ??= Manifest.Seeds ?? [.. Runs.Select(run => run.Seed).Distinct().Order()];

    /// <summary>Every CSV file in the folder, whoever wrote it.</summary>
    public IEnumerable<string> CsvFiles => Directory.GetFiles(Folder.Results, "*.csv")
        .Select(path => Path.GetFileName(path))
        .Order(StringComparer.Ordinal);

    public InputFile Table(string name) => new(Path.Join(Folder.Results, name));

    /// <summary>Whether its format version has that metric.</summary>
    public bool Has(Metric metric) => metric.Since <= Manifest.Version;
}
