using Sete.Experiments.Formats;

namespace Sete.Experiments.Running;

/// <summary>What a journal holds that this build can use, and how much it holds that it cannot.</summary>
internal sealed class JournalContent
{
    public Dictionary<string, RunResult> Results { get; } = [];

    /// <summary>The shards that were started here, oldest first.</summary>
    public List<(string Plan, Shard Shard)> Shards { get; } = [];

    /// <summary>Runs that were computed by other numerical code.</summary>
    public HashSet<string> Stale { get; } = [];

    public int Damaged { get; private set; }

    public static JournalContent Read(string path)
    {
        var content = new JournalContent();
        if (!File.Exists(path))
            return content;
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        if (reader.ReadLine() is { } header && !Journal.Header.StartsWith(header, StringComparison.Ordinal))
            RequireKnown(new InputFile(path), header);
        while (reader.ReadLine() is { } line)
            content.Add(JournalEntry.Parse(line));
        return content;
    }

    private static void RequireKnown(InputFile file, string header)
    {
        try
        {
            var root = JsonReader.Parse(header, file);
            root.Required("journalVersion");
            root.RequireVersion("journalVersion", Journal.Version);
        }
        catch (InputException error)
        {
            throw new InputException($"{error.Message} To discard this journal, run with --fresh.");
        }
    }

    private void Add(JournalEntry? entry)
    {
        if (entry is null)
            Damaged++;
        else if (entry is { Run: { } stale } && entry.Engine != JournalEntry.ThisEngine)
            Stale.Add(stale);
        else if (entry is { Run: { } run, Result: { } result })
            Results[run] = result;
        else if (entry is { Plan: { } plan, Shard: { } shard })
            Shards.Add((plan, Shard.Parse(shard)));
    }
}
