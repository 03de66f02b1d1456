using Sete.Experiments.Configuration;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>Takes an experiment, or one shard of it, from what its folder's journal holds to the end. It holds the folder's lock.</summary>
internal sealed class Resumption : IDisposable
{
    private readonly IDisposable exclusive;
    private readonly Journal journal;
    private readonly ResultsFolder folder;
    private readonly string name, plan;
    private readonly Shard shard;
    private readonly bool fresh;

    /// <param name="experiment">What to run.</param>
    /// <param name="folder">Where its journal is.</param>
    /// <param name="shard">Null for the whole experiment, whose tables must then have room in the folder.</param>
    /// <param name="fresh">Whether to compute even the runs that the journal has.</param>
    public Resumption(Experiment experiment, ResultsFolder folder, Shard? shard, bool fresh)
    {
        var all = Run.AllOf(experiment);
        name = experiment.Name;
        plan = Shard.PlanOf(all);
        this.folder = folder;
        this.shard = shard ?? Shard.Whole;
        this.fresh = fresh;
        Runs = this.shard.Select(all);
        exclusive = folder.Lock();
        try
        {
            if (shard is null)
                folder.RequireRoomFor(experiment.Manifest);
            journal = new Journal(folder, Runs, fresh);
        }
        catch
        {
            exclusive.Dispose();
            throw;
        }
    }

    public List<Run> Runs { get; }

    /// <summary>By run id.</summary>
    public IReadOnlyDictionary<string, RunResult> Results => journal.Content.Results;

    /// <summary>How many runs this call has finished.</summary>
    public int Computed { get; private set; }

    /// <summary>Runs whose new result is not the one that the journal had, though nothing that sete knows of has changed.</summary>
    public List<Run> Revised { get; } = [];

    public List<Run> Missing() => Runs.FindAll(run => !IsRecorded(run));

    /// <summary>Whether the journal could give the folder's present tables again.</summary>
    public bool RestoresStoredTables() => journal.Content.Restores(folder);

    /// <summary>A line on what there is to do, and why.</summary>
    public string Opening()
    {
        var missing = ToDo();
        var content = journal.Content;
        int incomplete = fresh ? 0 : missing.Count(run => Results.ContainsKey(run.Id));
        int stale = missing.Count(run => content.Stale.Contains(run.Id) && !Results.ContainsKey(run.Id));
        string lacking = Runs.Exists(run => run.Cell.Extras.SavesPlayers) ? "their players" : "a newer metric or an extra";

        List<string> parts = [$"{name}: {Words.Count(missing.Count, "run")} to do"];
        if (missing.Count < Runs.Count)
            parts.Add($"{Words.Whole(Runs.Count - missing.Count)} reused from the journal");
        if (incomplete > 0)
            parts.Add($"{Words.Whole(incomplete)} in the journal were saved without {lacking}");
        if (stale > 0)
            parts.Add($"{Words.Whole(stale)} in the journal came from other numerical code, and are kept but not reused");
        if (content.Damaged > 0)
            parts.Add($"skipped {Words.Count(content.Damaged, "damaged record")}");
        return string.Join("; ", parts) + ".";
    }

    /// <summary>Computes and records the missing runs. Returns whether all succeeded.</summary>
    public bool Finish(Computation compute)
    {
        journal.Begin(plan, shard);
        return compute(ToDo(), Record).Count == 0;
    }

    /// <summary>Records results that were computed elsewhere, so that a later run with more seeds finds them done.</summary>
    public void Adopt(IReadOnlyDictionary<string, RunResult> results) => Runs.ForEach(run => Record(run, results[run.Id]));

    public void Dispose()
    {
        journal.Dispose();
        exclusive.Dispose();
    }

    private List<Run> ToDo() => fresh ? Runs : Missing();

    private bool IsRecorded(Run run) => run.IsDoneBy(Results.GetValueOrDefault(run.Id));

    private void Record(Run run, RunResult result)
    {
        if (IsRecorded(run) && !Results[run.Id].SameAs(result))
            Revised.Add(run);
        journal.Add(run, result);
        Computed++;
    }
}
