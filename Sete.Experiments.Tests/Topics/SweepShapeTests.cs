using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Tests;

public class SweepShapeTests : Invented
{
    private const string Rates = """
        "topologies": { "kind": "watts-strogatz", "k": 4, "probability": [0, 0.1, 0.5, 1] }, "players": 8,
        "algorithms": [
          { "kind": "pga", "learningRate": [0.0003, 0.001, 0.003, 0.01, 0.03, 0.1] },
          { "kind": "exp3", "learningRate": [0.0003, 0.001, 0.003, 0.01, 0.03, 0.1] },
          "pga-centered"]
        """;

    public static TheoryData<string, string> Shapes => new()
    {
        { Rates, "leads" },
        { "\"actions\": [2, 3]", "effects" },
        { "\"players\": [8, 16, 32, 64], \"steps\": [100, 1000, 10000]", "sweep-steps-slope-exploitability" },
        { "\"players\": [8, 16, 32, 64]", "sweep-players-effect" },
        { """ "topologies": { "kind": "watts-strogatz", "k": [2, 4], "probability": [0, 0.5, 1] }, "players": 8 """, "sweep-k-probability-effect" },
        { """ "paymentRule": { "kind": "paper", "scale": [0, 0.5, 1, 2], "payers": [0.25, 0.5, 1], "choose": ["random", "degree"] } """, "sweep-scale-payers-effect" },
        { """ "algorithms": { "kind": "pga", "learningRate": [1, 2, 3, 4], "exploration": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9] } """, "sweep-learningrate-exploration-effect" },
        { """ "algorithms": { "kind": "pga", "learningRate": ["1/T", "3/T"] }, "steps": [10, 20], "payments": false """, "sweep-learningrate-welfare" },
        { """ "algorithms": ["pga", "exp3", "pga-centered", "pga-adaptive", "gradient"], "measuredStrategy": ["learned", "explored"], "actions": [2, 3] """, "leads" },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_opens_on_its_answer_and_stays_readable(string keys, string opening)
    {
        var report = ReportOn(Invent(keys, Varied));
        Assert.Equal(opening, report.Plan.Opening!.Name);
        var panels = report.Plan.Figures.SelectMany(planned => planned.Figure.Panels).OfType<LinePanel>().ToList();
        Assert.All(panels, panel => Assert.InRange(panel.Traces.Count, 1, 8));
        Assert.All(
            panels,
            panel => Assert.Distinct(panel.Traces.Select(trace => (trace.Series.Color, trace.Series.Pattern?.Name))));
        using var narrow = new FigureLayout(report.Plan.Opening.Figure.Narrow(), new Lettering());
        Assert.Contains(report.Plan.Opening.Figure.Title[..10], FigureRenderer.Svg(narrow), StringComparison.Ordinal);

        var synopsis = new Synopsis(report, width: 80);
        var prose = synopsis.Findings.Concat(synopsis.Warnings).SelectMany(text => PlainTable.Wrap(text, 80));
        var lines = synopsis.Tables.SelectMany(table => PlainTable.Lines(table, 80)).Concat(prose).ToList();
        Assert.InRange(lines.Count, 1, 55);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void The_effect_comes_before_the_levels_and_an_unswept_learner_is_a_level_line()
    {
        var figures = ReportOn(Invent(Rates, Varied)).Plan.Figures;
        var names = figures.ConvertAll(planned => planned.Name);
        Assert.InRange(names.IndexOf("sweep-learningrate-effect"), 0, names.IndexOf("sweep-learningrate-welfare"));

        var panel = (LinePanel)figures.Single(planned => planned.Name == "sweep-learningrate-welfare").Figure.Panels[0];
        Assert.True(panel.X.IsLog);
        Assert.Equal(
            [("PGA", 6, false), ("EXP3", 6, false), ("pga-centered", 1, true)],
            panel.Traces.Select(trace => (trace.Series.Label, trace.Marks.Count, trace.IsReference)));
    }

    [Theory]
    [InlineData(true, new double[] { 1, 2, 4 })]
    [InlineData(true, new double[] { 0, 0.01, 0.1, 0.3, 1 })]
    [InlineData(true, new double[] { 1, 100 })]
    [InlineData(false, new double[] { 0, 0.25, 0.5, 1 })]
    [InlineData(false, new double[] { 1, 10, 20, 30, 40 })]
    [InlineData(false, new double[] { -1, 1, 100 })]
    public void Values_that_grow_by_factors_get_a_logarithmic_axis(bool isLog, double[] values) =>
        Assert.Equal(isLog, Scale.Swept("x", values).IsLog);

    [Fact]
    public void Swept_values_are_rows_with_the_digits_that_their_spread_supports()
    {
        const string Keys = """  "algorithms": { "kind": "pga", "learningRate": [0.01, 10] }  """;
        var results = Invent(
            Keys,
            (cell, seed) => new Numbers((cell.Payments ? 123.456 : 100) + Value(cell.Algorithm, "learningRate") * seed));
        Assert.EndsWith(
            """
            | learningRate | Pay | No pay |
            | --- | ---: | ---: |
            | **ring, N=4, A=2, PGA** |  |  |
            | 0.01 | 123.466 ± 0.010 | 100.010 ± 0.010 |
            | 10 | **133 ± 10** | **110 ± 10** |

            """,
            MarkdownTable.Text(Welfare(results)),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Each_part_of_a_LaTeX_table_has_its_own_caption_and_label()
    {
        string[] lines = LatexTable.TwoColumns(Welfare(Invent(Rates, Varied)), "rates-welfare")
            .Split('\n');
        var captions = lines.Where(line => line.StartsWith(@"\caption", StringComparison.Ordinal)).ToList();
        Assert.Equal(
            ["Part 1 of 2.}\\label{tab:rates-welfare}", "Part 2 of 2.}\\label{tab:rates-welfare-2}"],
            captions.Select(line => line[line.IndexOf("Part", StringComparison.Ordinal)..]));
        Assert.Equal(4 * 13, lines.Count(line => line.Contains(@"$\pm$", StringComparison.Ordinal)) - captions.Count);
    }

    [Fact]
    public void The_papers_widest_row_stays_in_one_LaTeX_table()
    {
        var results = Invent("""  "algorithms": ["pga", "exp3"], "actions": [2, 3]  """, (cell, seed) =>
            new Numbers(150 + 12 * seed + (cell.Payments && cell.Game.Actions == cell.AlgorithmLabel.Length - 1 ? 1 : 0)));
        string text = LatexTable.OneColumn(Welfare(results), "paper-welfare");
        Assert.Contains(
            @"Topology & PGA (pay) & PGA (no pay) & EXP3 (pay) & EXP3 (no pay)\\", text, StringComparison.Ordinal);
        Assert.Contains(@"162.0000$\pm$12.0000", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_narrow_terminal_wraps_labels_at_words_and_never_splits_a_number()
    {
        var table = new TextTable(
            "", ["Graph", "One", "Two"], [new(["a rather long label", "1.2345 ± 0.6789", "-2.3456 ± 0.7891"])]);
        Assert.Equal(
            ["Graph                      One", "a rather long  1.2345 ± 0.6789", "label", "", "Graph                       Two", "a rather long  -2.3456 ± 0.7891", "label", ""],
            PlainTable.Lines(table, width: 34));
    }

    private static TextTable Welfare(SavedResults results) => new MetricTable(new Study(results), Metric.Welfare).Create();

    private static Numbers Varied(CellCoordinates cell, int seed)
    {
        double noise = Math.Sin(cell.Key.ToString().Sum(letter => letter) + seed);
        return new Numbers(10 + noise) { Exploitability = (2 + noise) / cell.Game.Steps, Slack = 0.1 + noise / 10 };
    }
}
