using Sete.Experiments.Configuration;
using Sete.Experiments.Gate;
using Sete.Experiments.Results;
using Sete.Experiments.Running;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Tests;

/// <summary>"Passed" covers every field, row and column of every stored table.</summary>
public class GateMutationTests : Sandbox
{
    private const string Tiny = """
        {
          "name": "small", "topologies": "star", "players": 2, "steps": 2, "seeds": 2, "checkpoints": 1, "figures": "none",
          "algorithms": { "kind": "pga", "learningRate": [0.1, 0.2] }, "save": ["players", "curves"], "reference": "reference.csv",
          "minority": { "pays": false }, "deviations": 1, "compare": true
        }
        """;

    private const string Reference = """
        metric,topology,players,actions,algorithm,payments,mean,sd
        welfare,star,2,2,pga learningRate=0.1,true,1,0.1
        welfare,star,2,2,pga learningRate=0.1,false,0.9,0.1
        """;

    [Fact]
    public void No_change_to_any_field_row_or_column_passes()
    {
        Write("reference.csv", Reference);
        string config = Write("tiny.json", Tiny);
        Sete("run", config, "--out", At("base")).Exits(0);
        var experiment = new Experiment(Config.Load(config, []));
        var results = JournalContent.Read(Result("base", Journal.FileName)).Results;
        var recomputed = Aggregation.Of(experiment, results);
        var baseline = new Baseline(ResultsFolder.Under(At("base"), "small"));
        Assert.Equal(Topic.TableNames.Except(["slopes.csv", "structure.csv"]).Order(), ExactGate.Whole(baseline, recomputed).Compared.Order());

        int tried = 0;
        foreach (var table in Topic.AllTables(recomputed))
        {
            var file = baseline.Table(table.FileName);
            var rows = table with { Rows = [.. table.Rows] };
            string[] lines = File.ReadAllLines(file.Path);
            Assert.True(lines.Length > 1, $"{file} has no row to change.");
            foreach (string[] changed in Changes(lines))
            {
                Overwrite(file.Path, changed);
                Assert.True(TableComparison.Of(file, rows).Count > 0, $"This {table.FileName} passed:\n{string.Join('\n', changed)}");
                tried++;
            }

            // The whole command must act on what that comparison finds.
            Overwrite(file.Path, lines[..^1]);
            Sete("check", config, "--baseline", Result("base")).Exits(1, $"{table.FileName} row");
            Overwrite(file.Path, lines);
        }
        Sete("check", config, "--baseline", Result("base")).Exits(0);
        Assert.InRange(tried, 5000, int.MaxValue);
    }

    /// <summary>In place, since emptying a file first makes some file systems flush it.</summary>
    private static void Overwrite(string path, string[] lines)
    {
        using var stream = new FileStream(path, FileMode.Open);
        stream.Write(System.Text.Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n"));
        stream.SetLength(stream.Position);
    }

    private static IEnumerable<string[]> Changes(string[] lines)
    {
        string[][] rows = [.. lines.Select(line => line.Split(','))];
        for (int row = 1; row < rows.Length; row++)
        {
            yield return [.. lines[..row], .. lines[(row + 1)..]];
            yield return [.. lines, lines[row]];
            yield return [.. lines, lines[row].Replace("star", "other", StringComparison.Ordinal)];
            if (row > 1)
                yield return [.. lines[..row], lines[row - 1], .. lines[(row + 1)..]];
            foreach (string[] fields in FieldChanges(rows[row]))
                yield return [.. lines[..row], string.Join(',', fields), .. lines[(row + 1)..]];
        }
        for (int column = 0; column < rows[0].Length; column++)
        {
            yield return [.. rows.Select(fields => string.Join(',', fields.Where((_, other) => other != column)))];
            yield return [.. rows.Select(fields => string.Join(',', fields.Append(fields[column])))];
        }
        yield return [.. lines.Select(line => line + ",more")];
    }

    private static IEnumerable<string[]> FieldChanges(string[] fields)
    {
        for (int column = 0; column < fields.Length; column++)
        {
            string field = fields[column];
            string[] before = fields[..column], after = fields[(column + 1)..];
            yield return [.. before, Nudged(field), .. after];
            yield return [.. before, .. after];
            yield return [.. before, field, field, .. after];
            if (field.Length > 0)
                yield return [.. before, "", .. after];
        }
    }

    /// <summary>The smallest change: the other truth value, or another last digit.</summary>
    private static string Nudged(string field) => field switch
    {
        "true" => "false",
        "false" => "true",
        [.. var start, >= '0' and <= '9' and var last] => start + (last == '1' ? '2' : '1'),
        _ => field + "0",
    };
}
