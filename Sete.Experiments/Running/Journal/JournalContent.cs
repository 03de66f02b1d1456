using System.Text;
using System.Text.RegularExpressions;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>What a journal holds that this build can use, and how much it holds that it cannot.</summary>
internal sealed partial class JournalContent
{
    private readonly IReadOnlySet<string>? wanted;
    private readonly HashSet<string> withPlayers = [];
    private readonly List<PlayerResults> parts = [];
    private string? partsOwner;
    private bool isRecognised;

    private JournalContent(IReadOnlySet<string>? wanted) => this.wanted = wanted;

    /// <summary>Each run's last record. Those that were not asked for lack their curves and players.</summary>
    public Dictionary<string, RunResult> Results { get; } = [];

    /// <summary>The shards that were started here, oldest first.</summary>
    public List<(string Plan, Shard Shard)> Shards { get; } = [];

    /// <summary>Runs that another numerical version computed.</summary>
    public HashSet<string> Stale { get; } = [];

    /// <summary>Lines that could not be read, besides a torn last one.</summary>
    public int Damaged { get; private set; }

    /// <summary>Whether the last line was cut off as it was written.</summary>
    public bool IsTorn { get; private set; }

    /// <param name="path">The journal, if there is one.</param>
    /// <param name="wanted">The ids of the runs to read in full; by default, all.</param>
    /// <exception cref="InputException">It is of a newer version, or no journal at all.</exception>
    public static JournalContent Read(string path, IReadOnlySet<string>? wanted = null)
    {
        var content = new JournalContent(wanted);
        if (!new OutputFile(path).HasContent)
            return content;
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var reader = new StreamReader(stream, Encoding.UTF8);
        bool isIntact = content.AddFirstLine(path, reader.ReadLine() ?? "");
        while (reader.ReadLine() is { } line)
        {
            content.Damaged += isIntact ? 0 : 1;
            isIntact = content.AddLine(line);
        }
        if (!content.isRecognised)
            throw new InputException($"{path}: this is not a journal that sete wrote.");

        stream.Seek(-1, SeekOrigin.End);
        content.IsTorn = !isIntact && stream.ReadByte() != '\n';
        content.Damaged += isIntact || content.IsTorn ? 0 : 1;
        return content;
    }

    public void Hold(string id, RunResult result)
    {
        if (result.Players is null)
            withPlayers.Remove(id);
        else
            withPlayers.Add(id);
        Results[id] = wanted?.Contains(id) == false ? result with { Curves = [], Players = null } : result;
    }

    /// <summary>Whether these records give the runs of the tables that are stored in that folder.</summary>
    public bool Restores(ResultsFolder folder)
    {
        if (!new OutputFile(Path.Join(folder.Results, Manifest.FileName)).HasContent)
            return false;
        try
        {
            var manifest = folder.ReadManifest();
            List<RunRow> runs = [.. RunRow.Table.Read(folder.Results, manifest)];
            Consistency.RequireRuns(runs, manifest, folder);
            return runs.TrueForAll(run => Restores(run, manifest));
        }
        catch (InputException)
        {
            return false;
        }
    }

    [GeneratedRegex("""^\{"journalVersion":\s*(\d{1,9})[,}]""")]
    private static partial Regex HeaderPattern();

    private bool Restores(RunRow stored, Manifest manifest)
    {
        string id = Run.IdOf(manifest.Find(stored.Cell.Key)!, stored.Seed);
        if (!Results.TryGetValue(id, out var result) || (manifest.SavesPlayers && !withPlayers.Contains(id)))
            return false;
        bool hadDeviations = stored.Cell.Payments && manifest.Digests?.ContainsKey(DeviationRow.Table.FileName) == true;
        if ((manifest.Compares && result.Concepts is null) || (hadDeviations && result.Deviations is null))
            return false;
        var recorded = result.ToRow(stored.Cell, stored.Seed);
        return stored.Values.All(value => recorded.Optional(value.Key) == value.Value);
    }

    /// <summary>Records carry their own checksums, so they count whatever became of the header.</summary>
    private bool AddFirstLine(string path, string line)
    {
        var header = HeaderPattern().Match(line);
        if (header.Success && int.TryParse(header.Groups[1].Value, out int version) && version > Journal.Version)
            throw new InputException($"{path}: format version {version} is not one that this release reads (up to {Journal.Version}). A newer sete may read it.");

        // A power cut can leave zeros in place of what was written.
        string written = line.TrimEnd('\0');
        isRecognised = header.Success || (Journal.Header.StartsWith(written, StringComparison.Ordinal) && line.Length > 0);
        return line.Contains(JournalEntry.Opening, StringComparison.Ordinal) ? AddLine(line) : header.Success;
    }

    /// <summary>Returns whether it held anything intact. Where a line end was damaged, one line holds two records.</summary>
    private bool AddLine(string line)
    {
        bool isIntact = string.IsNullOrWhiteSpace(line) || line == Journal.Header;
        foreach (string rest in line.Split(JournalEntry.Opening).Skip(1))
        {
            isRecognised = true;
            if (JournalEntry.Parse(JournalEntry.Opening + rest) is not { } entry)
                continue;
            Add(entry);
            isIntact = true;
        }
        return isIntact;
    }

    private void Add(JournalEntry entry)
    {
        if (entry is { Plan: { } plan, Shard: { } shard })
            Shards.Add((plan, Shard.Parse(shard)));
        if (entry.Run is null)
            return;
        if (entry.Engine != Numerics.Of(findsOptimum: false) && entry.Engine != Numerics.Of(findsOptimum: true))
        {
            Stale.Add(entry.Run);
            return;
        }

        bool continues = entry.Run == partsOwner && entry.Parts == parts.Count;
        if (!continues)
            parts.Clear();
        partsOwner = entry.Run;
        if (entry.Players is not null && entry.Parts == parts.Count)
            parts.Add(entry.Players);
        if (entry.Result is null)
            return;
        Hold(entry.Run, entry.Result with { Players = parts.Count > 0 ? PlayerResults.Join(parts) : null });
        parts.Clear();
    }
}
