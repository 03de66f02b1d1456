using System.Globalization;
using Sete.Experiments.Gate;

namespace Sete.Experiments.Tests;

/// <summary>A baseline that pandas, a spreadsheet or git has handled.</summary>
public class HandledBaselineTests : Sandbox
{
    [Theory]
    [InlineData("-8.595521931e-23", "-8.595521930999999e-23", true)]
    [InlineData("-8.595521931e-23", "-8.595521932e-23", false)]
    [InlineData("9.999999999", "9.999999998", false)]
    [InlineData("0.5", "0.50000000001", false)]
    [InlineData("1e-05", "1,00E-05", true)]
    [InlineData("0", "-0.0", true)]
    [InlineData("0", "1e-300", false)]
    [InlineData("0", "", false)]
    [InlineData("true", "TRUE", true)]
    [InlineData("true", "1", false)]
    [InlineData("-Infinity", "-inf", true)]
    [InlineData("", "NA", true)]
    [InlineData("ring", "Ring", false)]
    [InlineData("1234567890123456789", "1234567890123456788", false)]
    public void Another_spelling_is_equal_and_another_value_is_not(string written, string read, bool isEqual) =>
        Assert.Equal(isEqual, Resaved.Plain(written) == Resaved.Plain(read));

    [Fact]
    public void A_baseline_that_was_saved_again_passes_until_a_value_moves()
    {
        string[] grid = ["""topologies=[{ "kind": "ring", "label": "007" }, { "kind": "star", "label": "null" }]""", "save=players,curves"];
        Run("base", grid).Exits(0);

        // The worst of pandas, on every field: guessed types, an error in the last bit, and the rows' numbers.
        static string Guessed(string field) => field switch
        {
            "true" or "false" => char.ToUpperInvariant(field[0]) + field[1..],
            "null" => "",
            _ when !double.TryParse(field, CultureInfo.InvariantCulture, out _) => field,
            _ when field.All(char.IsAsciiDigit) => $"{long.Parse(field, CultureInfo.InvariantCulture)}.0",
            _ => Math.BitIncrement(double.Parse(field, CultureInfo.InvariantCulture)).ToString("R", CultureInfo.InvariantCulture),
        };
        foreach (string table in Directory.GetFiles(Result("base"), "*.csv"))
        {
            var lines = File.ReadAllLines(table).Select(line => string.Join(',', line.Split(',').Select(Guessed)));
            File.WriteAllLines(table, lines.Select((line, row) => $"{(row == 0 ? "" : $"{row - 1}")},{line}"));
        }
        Check(grid).Exits(0);
        Check([.. grid, "--sample=3"]).Exits(0);
        Edit(Result("base", "curves.csv"), 1, "mean", "0.123");
        Check(grid).Exits(1, "1 difference", "007, N=7");
    }

    [Theory]
    [InlineData("runs.csv", "<<<<<<< HEAD")]
    [InlineData("curves.csv", "=======")]
    [InlineData("manifest.json", "<<<<<<< ours")]
    [InlineData("welfare.md", ">>>>>>> 1a2b3c4 (Retune)")]
    [InlineData("report.html", "||||||| base")]
    public void A_conflict_marker_is_refused_by_file_and_line(string file, string marker)
    {
        Run("base").Exits(0);
        string[] lines = File.ReadAllLines(Result("base", file));
        File.WriteAllText(Result("base", file), string.Join("\r\n", [.. lines[..2], marker, .. lines[2..]]));
        Assert.All(["--threads=1", "--sample=1", "--statistical"], mode => Check(mode).Refuses($"{file}, line 3", "conflict marker", marker));
    }

    [Fact]
    public void Text_that_only_looks_like_a_marker_is_none()
    {
        Run("base").Exits(0);
        Write("base/results/small/README.md", "Results\n=======\n");
        Write("base/results/small/notes.csv", "name\n\"a\n<<<<<<< b\"\n");
        Check().Exits(0);
    }

    private Answer Check(params string[] options) => Sete(["check", Write("small.json", Small), "--baseline", Result("base"), .. Flags(options)]);
}
