using Sete.Experiments.Configuration;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Gate;

/// <summary>The gate's answer in words.</summary>
internal sealed class VerdictText(Verdict verdict, ResultsFolder baseline)
{
    private const int FindingsShown = 12;

    /// <summary>The lines above the table.</summary>
    public IEnumerable<string> Opening(double? alarmRate) => verdict.Passed ? [Passed(alarmRate)] : Failed();

    /// <summary>Null if there are no findings.</summary>
    public TextTable? Table()
    {
        var rows = Shown().Select(finding => new TextTable.Row(
            [finding.Cell is { } cell ? Finding.NameOf(cell) : "", finding.What, finding.Before, finding.Now, finding.Change]));
        return verdict.Findings.Count == 0 ? null : new TextTable("", ["Cell", "What", "Baseline", "Now", "Change"], [.. rows], LabelColumns: 5);
    }

    /// <summary>The lines under the table.</summary>
    public IEnumerable<string> Closing(Experiment experiment, IEnumerable<string> overrides) =>
        verdict.Passed || verdict.FailedRuns.Count > 0 ? verdict.Remarks : verdict.Remarks.Append(HowToAccept(experiment, overrides));

    /// <summary>It says what was compared, and all that was not.</summary>
    private string Passed(double? alarmRate)
    {
        string runs = Words.Count(verdict.Runs, "recomputed run");
        string tables = verdict.Compared.Count > 0 ? $", in every row and column of {Words.Count(verdict.Compared.Count, "CSV table")}" : "";
        string claim = alarmRate is { } level
            ? $"{runs} behave like {baseline.Results}, at a false-alarm rate of {Words.Number(level)}"
            : $"{runs} equal {baseline.Results} exactly{tables}";
        string leftOut = verdict.LeftOut.Count > 0 ? $" Left out: {string.Join("; ", verdict.LeftOut)}." : "";
        return $"Passed: {claim}.{leftOut}";
    }

    private IEnumerable<string> Failed()
    {
        var findings = verdict.Findings;
        string largest = findings.Count > FindingsShown ? " The largest:" : "";
        if (verdict.Settings.Count > 0)
            yield return $"Failed: the config's settings are not those of {baseline.Results}.";
        foreach (var setting in verdict.Settings)
            yield return $"  {setting.Line}";

        if (verdict.FailedRuns.Count > 0)
            yield return $"Failed: {Words.Count(verdict.FailedRuns.Count, "run")} did not finish, so nothing was compared.";
        else if (verdict.Settings.Count == 0)
            yield return $"Failed: {Words.Count(findings.Count, "difference")} from {baseline.Results}{InCells()}.{largest}";
        else if (findings.Count > 0)
            yield return $"That moved {Words.Count(findings.Count, "mean")}{InCells()}.{largest}";
        else if (verdict.Runs > 0)
            yield return "That moved no mean.";
    }

    /// <summary>The largest of each kind comes first, so that a short table still shows every kind.</summary>
    private IEnumerable<Finding> Shown() => verdict.Findings
        .GroupBy(finding => finding.What)
        .SelectMany(kind => kind.OrderByDescending(finding => finding.Size).Index())
        .OrderBy(ranked => ranked.Index)
        .Select(ranked => ranked.Item)
        .Take(FindingsShown);

    private string HowToAccept(Experiment experiment, IEnumerable<string> overrides)
    {
        List<string> words = ["sete", "run", experiment.Config.File.ToString(), "--fresh"];
        words.AddRange(overrides.SelectMany(assignment => new[] { "--set", assignment }));
        words.AddRange(experiment.Kinds.Files.SelectMany(file => new[] { "--with", file.ToString() }));

        // The baseline is where a run would write, or else a copy.
        string above = Path.GetFullPath(Path.Join(baseline.Results, "..", ".."));
        bool isInPlace = Path.GetRelativePath(ResultsFolder.Under(above, experiment.Name).Results, baseline.Results) == ".";
        string output = Path.GetRelativePath(".", above);
        if (isInPlace && output != ".")
            words.AddRange(["--out", Path.IsPathRooted(baseline.Results) ? above : output]);
        string commit = isInPlace ? $"commit {baseline.Results}" : $"commit its results as {baseline.Results}";
        return $"If the change is intended, accept it: run `{string.Join(' ', words.Select(Shell.Word))}`, and {commit}.";
    }

    private string InCells()
    {
        int cells = verdict.Findings.Select(finding => finding.Cell).OfType<CellKey>().Distinct().Count();
        return cells > 0 ? $", in {Words.Count(cells, "cell")}" : "";
    }
}
