using System.Text;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>The append-only record of a results folder's finished runs. Hold the folder's lock while it is open.</summary>
internal sealed class Journal : IDisposable
{
    public const string FileName = "journal.jsonl";
    public const int Version = 1;

    private readonly FileStream stream;
    private readonly Timer sync;
    private readonly Lock gate = new();
    private bool isDirty;

    public Journal(ResultsFolder folder, bool fresh)
    {
        string path = Path.Join(folder.Results, FileName);
        Content = fresh ? new JournalContent() : JournalContent.Read(path);

        // Unbuffered, so that a record outlives this process as soon as it is written.
        stream = new FileStream(path, fresh ? FileMode.Create : FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        if (DropTornTail())
            Content = JournalContent.Read(path);
        if (stream.Length == 0)
            Write(Header + "\n");

        // Syncing after every record would cost short runs more than they do. A power cut loses a second at most.
        sync = new Timer(_ => Sync(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
    }

    public static string Header => $"{{\"journalVersion\":{Version}}}";

    public JournalContent Content { get; }

    public void Begin(string plan, Shard shard)
    {
        if (Content.Shards.LastOrDefault() != (plan, shard))
            Write(new JournalEntry(JournalEntry.ThisEngine, Plan: plan, Shard: shard.ToString()).ToLine());
    }

    public void Add(Run run, RunResult result)
    {
        Write(new JournalEntry(JournalEntry.ThisEngine, run.Id, result).ToLine());
        Content.Results[run.Id] = result;
    }

    public void Dispose()
    {
        sync.Dispose();
        lock (gate)
        {
            Sync();
            stream.Dispose();
        }
    }

    private void Write(string line)
    {
        lock (gate)
        {
            stream.Write(Encoding.UTF8.GetBytes(line));
            isDirty = true;
        }
    }

    private void Sync()
    {
        lock (gate)
        {
            try
            {
                if (isDirty && stream.CanWrite)
                    stream.Flush(flushToDisk: true);
                isDirty = false;
            }
            catch (IOException)
            {
                // Tried again in a second. A disk that stays broken fails the next write, which is reported.
            }
        }
    }

    /// <summary>Whether there was one. Even a record that lacks only its line end goes, so it must not count as done.</summary>
    private bool DropTornTail()
    {
        long length = stream.Length, end = length;
        for (; end > 0; end--)
        {
            stream.Position = end - 1;
            if (stream.ReadByte() == '\n')
                break;
        }
        stream.SetLength(end);
        stream.Position = end;
        return end < length;
    }
}
