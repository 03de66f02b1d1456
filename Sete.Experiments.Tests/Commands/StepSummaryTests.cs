using Sete.Experiments.Gate;

namespace Sete.Experiments.Tests;

/// <summary>In processes of their own, since the file is named in the environment.</summary>
public class StepSummaryTests : Sandbox
{
    [Fact]
    public void Each_answer_is_added_to_the_summary_with_labels_as_text()
    {
        const string Label = """topologies={ "kind": "ring", "label": "a|<b>*" }""";
        Answer Summarized(string file) =>
            Finish(Start(["check", "small.json", "--baseline", Result("base"), "--set", Label], (StepSummary.Variable, At(file))));
        Run("base", Label).Exits(0);
        Write("summary.md", "Earlier");
        Summarized("summary.md").Exits(0);
        Summarized("no/such/folder.md").Exits(0).Warns(StepSummary.Variable, "not written");
        Edit(Result("base", "runs.csv"), 1, "welfare", "0.123");
        Summarized("summary.md").Exits(1);
        File.Delete(Result("base", "runs.csv"));
        Summarized("summary.md").Exits(2);

        string[] lines = File.ReadAllLines(At("summary.md"));
        Assert.Equal("Earlier", lines[0]);
        Assert.Equal(["passed", "failed", "no answer"], lines.Where(line => line is ['#', ..]).Select(line => line.Split(": ")[1]));
        string row = Assert.Single(lines, line => line.Contains("| welfare | 0.123 |", StringComparison.Ordinal));
        Assert.StartsWith(@"| a\|&lt;b&gt;\*, N=7", row, StringComparison.Ordinal);
    }
}
