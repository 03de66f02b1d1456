using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Gate;

/// <summary>Recomputes an experiment, and finds how it differs from a baseline.</summary>
/// <param name="experiment">What to recompute.</param>
/// <param name="baseline">What to compare with.</param>
/// <param name="compute">How to compute runs.</param>
internal sealed class Check(Experiment experiment, Baseline baseline, Computation compute)
{
    private readonly CellPairs cells = new(baseline.Manifest.Cells, experiment.Manifest.Cells);
    private readonly Dictionary<string, RunResult> results = [];

    /// <summary>How many runs to recompute, if not all.</summary>
    public int? Sample { get; init; }

    /// <summary>The statistical gate's level; null for the exact gate.</summary>
    public double? AlarmRate { get; init; }

    public Verdict Judge()
    {
        var changes = new SettingChanges(baseline.Manifest, experiment.Manifest, cells);
        List<SettingChange> settings = [.. changes.Lines(), .. OtherSeeds()];
        var verdict = settings.Count > 0 ? WithOtherSettings(settings) : WithSameSettings();
        var edits = changes.EditedCode.Select(axis => $"The --with file of the {axis} was edited since the baseline was stored.");
        return verdict with { Remarks = [.. edits, .. Explanations(verdict), .. verdict.Remarks] };
    }

    private static string Describe(IReadOnlyList<int> seeds) => seeds.Count == 0 ? "none" : $"{seeds.Count} ({seeds[0]} to {seeds[^1]})";

    /// <summary>A statistical check may use other seeds, but not fewer.</summary>
    private IEnumerable<SettingChange> OtherSeeds()
    {
        var (before, now) = (baseline.Seeds, experiment.Seeds);
        bool areFine = AlarmRate is null ? now.SequenceEqual(before) : now.Count >= before.Count;
        if (!areFine)
            yield return new($"seeds {Describe(before)} → {Describe(now)}", [.. cells.Pairs.Select(pair => pair.Now.Key)]);
    }

    private Verdict WithSameSettings()
    {
        if (AlarmRate is { } level)
        {
            Consistency.RequireRuns(baseline.Runs, baseline.Manifest, baseline.Folder);
            StatisticalGate.RequirePower(baseline.Runs, level);
        }
        var all = InTurn(experiment.Cells);
        var chosen = all.Take(Sample ?? all.Count).ToList();
        if (Compute(chosen) is { Count: > 0 } failed)
            return new Verdict { FailedRuns = failed };
        var verdict = Compare(chosen, others: all[chosen.Count..]);
        return verdict with { Runs = chosen.Count, Judged = chosen.Select(run => run.Cell.Key).ToHashSet() };
    }

    private Verdict Compare(List<Run> recomputed, List<Run> others)
    {
        if (AlarmRate is { } level)
        {
            var tables = baseline.CsvFiles.Where(name => name != RunRow.Table.FileName);
            return new Verdict { Findings = StatisticalGate.Compare(baseline.Runs, Rows(recomputed), level), LeftOut = [.. tables] };
        }
        return others.Count == 0
            ? ExactGate.Whole(baseline, Aggregation.Of(experiment, results))
            : ExactGate.Sample(baseline, experiment.Manifest, Rows(recomputed), others);
    }

    /// <summary>Recomputes only the cells that changed, to show what became of their means.</summary>
    private Verdict WithOtherSettings(List<SettingChange> settings)
    {
        var changed = settings.SelectMany(setting => setting.Cells).ToHashSet();
        var pairs = cells.Pairs.Where(pair => changed.Contains(pair.Now.Key)).ToDictionary(pair => pair.Now.Key);
        var stored = baseline.Runs.ToLookup(run => run.Cell.Key);
        var all = InTurn(experiment.Cells.Where(cell => pairs.ContainsKey(cell.Key)));
        var chosen = all.Take(Sample ?? all.Count).ToList();
        if (Compute(chosen) is { Count: > 0 } failed)
            return new Verdict { Settings = settings, FailedRuns = failed };

        var findings = new List<Finding>();
        foreach (var now in Rows(chosen).GroupBy(run => run.Cell.Key))
        {
            // A sample's mean is comparable only with that of the same games.
            var before = stored[pairs[now.Key].Before.Key].ToList();
            var sameGames = before.FindAll(old => chosen.Count < all.Count && now.Any(run => run.Seed == old.Seed));
            findings.AddRange(MovedMeans(now.Key, sameGames.Count > 0 ? sameGames : before, [.. now]));
        }
        return new Verdict { Settings = settings, Findings = findings, Runs = chosen.Count };
    }

    private static IEnumerable<Finding> MovedMeans(CellKey cell, List<RunRow> before, List<RunRow> now) =>
        from metric in Metric.All
        where before.Count > 0 && before.Concat(now).All(run => run.Values.ContainsKey(metric))
        let old = before.Average(run => run[metric])
        let mean = now.Average(run => run[metric])
        where Table.Stored(old) != Table.Stored(mean)
        select new Finding(cell, metric.Name, Words.Number(old), Words.Number(mean), Finding.Signed(mean - old), Math.Abs(mean - old));

    /// <summary>One run from every cell before a second from any, turning through the seeds, so that a sample is spread out.</summary>
    private List<Run> InTurn(IEnumerable<Cell> chosen)
    {
        var seeds = experiment.Seeds;
        var turns =
            from cell in chosen.Index()
            from seed in seeds.Index()
            select (Run: new Run(cell.Item, seed.Item), Turn: (cell.Index + seed.Index) % seeds.Count);
        var ordered = turns.OrderBy(entry => entry.Turn).ThenBy(entry => entry.Run.Id, StringComparer.Ordinal);
        return [.. ordered.Select(entry => entry.Run)];
    }

    private IReadOnlyList<Scheduler.Outcome> Compute(List<Run> runs) =>
        compute([.. runs.DistinctBy(run => run.Id)], (run, result) => results[run.Id] = result);

    /// <summary>With the metrics that the baseline has.</summary>
    private List<RunRow> Rows(List<Run> runs) => [..
        from run in runs
        orderby run.Seed
        let row = results[run.Id].ToRow(run.Cell.Coordinates, run.Seed)
        select row with { Values = row.Values.Where(value => baseline.Has(value.Key)).ToDictionary() }];

    private IEnumerable<string> Explanations(Verdict verdict)
    {
        if (verdict.Findings.Count == 0 || verdict.Settings.Count > 0)
            yield break;
        string ours = Numerics.Of(baseline.Manifest.FindsOptimum || baseline.Manifest.Compares);
        if (baseline.Manifest.NumericalVersion is { } theirs && theirs != ours)
            yield return $"The baseline is from numerical version {theirs}, and this sete has {ours}.";
        if (MovesUnprovenOptimum(verdict))
            yield return "The baseline's optimum was not proven, and another search may find a better one or a tighter bound. "
                + "That is a corrected result: accept it as below (docs/ci.md#baselines-with-an-unproven-optimum).";
    }

    private bool MovesUnprovenOptimum(Verdict verdict)
    {
        var names = Metric.Recorded.Where(metric => metric.NeedsOptimum).Select(metric => metric.Name).ToHashSet();
        var moved = verdict.Findings.Where(finding => names.Contains(finding.What)).Select(finding => finding.Cell).ToHashSet();
        bool IsUnproven(RunRow run) => run.Optional(Metric.OptimalWelfare) < run.Optional(Metric.WelfareBound);
        try
        {
            return moved.Count > 0 && baseline.Runs.Exists(run => moved.Contains(run.Cell.Key) && IsUnproven(run));
        }
        catch (InputException)
        {
            // The findings already show the damage.
            return false;
        }
    }
}
