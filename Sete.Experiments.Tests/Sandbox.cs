using System.Diagnostics;
using Sete.Experiments.Commands;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Tests;

/// <summary>A scratch folder for each test, and two ways to run the command in it.</summary>
public abstract class Sandbox : IDisposable
{
    /// <summary>16 short runs, on a player count that is no multiple of any vector width.</summary>
    protected const string Small = """{ "name": "small", "topologies": ["ring", "erdos-renyi"], "players": 7, "actions": 3, "steps": 300, "seeds": 2, "checkpoints": 3, "figures": "none" }""";

    protected string Root { get; } = Directory.CreateTempSubdirectory("sete é ").FullName;

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Fixture(string name) => Path.Join(AppContext.BaseDirectory, "Fixtures", name);

    protected static Answer Sete(params string[] arguments)
    {
        // Windows' line ends on every system, so that no test comes to depend on the others'.
        using StringWriter output = new() { NewLine = "\r\n" }, error = new() { NewLine = "\r\n" };
        int code = Cli.Run(arguments, new Terminal(output, error, CancellationToken.None));
        return new Answer(code, output.ToString(), error.ToString());
    }

    protected string At(params string[] parts) => Path.Join([Root, .. parts]);

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllText(At(name), text);
        return At(name);
    }

    protected string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(At(name), bytes);
        return At(name);
    }

    /// <summary>Runs the small config into a folder. Words with an = are --set values.</summary>
    protected Answer Run(string folder, params string[] options) => Sete(["run", Write("small.json", Small), "--out", At(folder), .. Flags(options)]);

    protected static IEnumerable<string> Flags(string[] options) => options.Select(word => word.Contains('=', StringComparison.Ordinal) && word[0] != '-' ? $"--set={word}" : word);

    protected string Result(string folder, string file = "") => At(folder, "results", "small", file);

    protected Dictionary<string, string> Tables(string folder) => Directory.GetFiles(Result(folder), "*.csv").ToDictionary(path => Path.GetFileName(path), File.ReadAllText);

    private protected List<CsvTable.Record> Rows(string folder, string file) => [.. StoredCsv.Read(new InputFile(Result(folder, file)), ["topology", "players"])];

    /// <summary>Copies what the released version stored into that folder's results, and returns its config.</summary>
    protected string CopyReleased(string folder)
    {
        Directory.CreateDirectory(Result(folder));
        foreach (string file in Directory.GetFiles(Fixture("version-1/results/small")))
            File.Copy(file, Result(folder, Path.GetFileName(file)));
        return Fixture("version-1/small.json");
    }

    /// <summary>Changes one field of a table whose labels need no quotes. Row 0 is the header.</summary>
    protected static void Edit(string table, int row, string column, string value)
    {
        string[] lines = File.ReadAllLines(table), fields = lines[row].Split(',');
        fields[Array.IndexOf(lines[0].Split(','), column)] = value;
        lines[row] = string.Join(',', fields);
        File.WriteAllText(table, string.Join('\n', lines) + "\n");
    }

    protected Process Start(IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments.Prepend(typeof(Cli).Assembly.Location))
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // On GitHub Actions, the tests' checks must not write to the real summary.
        start.Environment.Remove(Gate.StepSummary.Variable);
        start.Environment[StartupProfile.Variable] = "none";
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    protected static Answer Finish(Process process)
    {
        using (process)
        {
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new Answer(process.ExitCode, output, error.Result);
        }
    }

    protected sealed record Answer(int Code, string Out, string Error)
    {
        /// <summary>With LF for each line end, whatever the system's.</summary>
        public string Out { get; } = Out.Replace("\r\n", "\n", StringComparison.Ordinal);

        /// <inheritdoc cref="Out"/>
        public string Error { get; } = Error.Replace("\r\n", "\n", StringComparison.Ordinal);

        /// <summary>Asserts the exit code, and that each text is said on either stream.</summary>
        public Answer Exits(int code, params string[] texts)
        {
            Assert.True(Code == code && texts.All((Out + Error).Contains), $"Expected exit {code} with [{string.Join(" | ", texts)}], but got {Code}:\n{Error}{Out}");
            return this;
        }

        /// <summary>Asserts that each text is part of the answer, on stdout.</summary>
        public Answer Prints(params string[] texts)
        {
            Assert.All(texts, text => Assert.True(Out.Contains(text, StringComparison.Ordinal), $"Expected [{text}] on stdout:\n{Out}"));
            return this;
        }

        /// <summary>Asserts that one warning on stderr holds all the texts.</summary>
        public Answer Warns(params string[] texts)
        {
            Assert.True(Warnings.Any(warning => texts.All(warning.Contains)), $"Expected a warning with [{string.Join(" | ", texts)}]:\n{Error}");
            return this;
        }

        /// <summary>Asserts exit 2, with each text on stderr and no answer on stdout.</summary>
        public Answer Refuses(params string[] texts)
        {
            bool isRefused = Code == 2 && Out.Length == 0 && texts.All(Error.Contains);
            Assert.True(isRefused, $"Expected a refusal with [{string.Join(" | ", texts)}], but got {Code}:\nstderr: {Error}\nstdout: {Out}");
            return this;
        }

        public IEnumerable<string> Warnings => Error.Split('\n').Where(line => line.StartsWith("warning:", StringComparison.Ordinal));
    }
}
