using Sete.Engine.Catalogues;
using Sete.Experiments.Commands;
using Sete.Experiments.Configuration;

namespace Sete.Experiments.Tests;

/// <summary>What users' scripts and stored files depend on. Add to the fixtures; never change or remove what they hold.</summary>
public class ReleasedSurfaceTests : Sandbox
{
    private static IEnumerable<Verb> Verbs => Cli.Root(new Terminal(TextWriter.Null, TextWriter.Null, default)).Subcommands.Cast<Verb>();

    [Fact]
    public void Commands_flags_keys_defaults_and_columns_are_as_released()
    {
        string[] everyTable =
        [
            $"reference={Fixture("version-2/reference.csv")}", "save=players,curves", "steps=10,20,30",
            """algorithms=["exp3", { "kind": "pga", "exploration": [0.1, 0.2] }]""",
        ];
        Run("out", everyTable).Exits(0);
        Run("groups", """minority={ "pays": false }""", "deviations=1", "compare=true").Exits(0);
        var tables = Tables("out").UnionBy(Tables("groups"), table => table.Key);
        static string Described(Parameter parameter) => $"{parameter.Name}={parameter.Default}{string.Concat(parameter.Choices.Skip(1).Select(choice => $"|{choice}"))}";
        IEnumerable<Entry> entries =
        [
            .. FileTopologies.WithGenerated, .. Catalogue.PayoffModels, .. Catalogue.Learners, .. Catalogue.PaymentRules,
            .. Catalogue.Starts, Minorities.Entry,
        ];
        string[] surface =
        [
            .. Verbs.Select(verb => string.Join(' ', ["sete", verb.Name, .. verb.Arguments.Select(argument => argument.Name), .. verb.Options.Select(option => option.Name)])),
            $"keys {string.Join(' ', ConfigKeys.All)}",
            $"defaults {string.Join(' ', ConfigKeys.Listed.Concat(ConfigKeys.Single).Select(Described))} {ConfigKeys.OtherDefaults}",
            .. entries.Select(entry => string.Join(' ', ["kind", entry.Kind, .. entry.Parameters.Select(Described)])),
            .. tables.Select(table => $"{table.Key} {table.Value.Split('\n')[0]}").Order(StringComparer.Ordinal),
        ];
        var releases = Directory.GetFiles(Fixture(""), "surface*.txt").SelectMany(File.ReadAllLines).ToList();
        Assert.NotEmpty(releases);
        Assert.All(releases, released => Assert.Contains(surface, line => Extends(line, released)));
    }

    [Fact]
    public void Every_commands_help_has_examples_that_parse() => Assert.All(Verbs, verb =>
    {
        Sete(verb.Name, "--help").Exits(0, [.. verb.Examples]);
        Assert.NotEmpty(verb.Examples);
        Assert.All(verb.Examples.Where(example => example.StartsWith("sete ", StringComparison.Ordinal)), example => Assert.Empty(verb.Parse(example[5..].Split(" > ")[0]).Errors));
    });

    [Fact]
    public void Version_completion_and_redirected_output_behave_as_usual()
    {
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Finish(Start(["--version"])).Exits(0).Out);
        Finish(Start(["[suggest:12]", "sete run pap"])).Exits(0, "paper-degree-six");
        var answer = Finish(Start(["run", Write("small.json", Small)], ("GITHUB_ACTIONS", "true"))).Exits(0);
        Assert.DoesNotContain('\u001B', answer.Out + answer.Error);
        Assert.DoesNotContain("runs to do", answer.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Files_stored_in_format_version_1_open_whole()
    {
        Directory.CreateDirectory(Result("old"));
        foreach (string file in Directory.GetFiles(Fixture("version-1/results/small")))
            File.Copy(file, Result("old", Path.GetFileName(file)));
        File.Delete(Result("old", "welfare.md"));
        Sete("report", Result("old")).Exits(0);
        Assert.Equal(File.ReadAllText(Fixture("version-1/results/small/welfare.md")), File.ReadAllText(Result("old", "welfare.md")));

        // Its runs are reused by the same numerical code, and recognised as stale by any other.
        var journal = Running.JournalContent.Read(Result("old", "journal.jsonl"));
        Assert.Equal((8, 0), (journal.Results.Count + journal.Stale.Count, journal.Damaged));
        Sete("check", Fixture("version-1/small.json"), "--baseline", Fixture("version-1/results/small")).Exits(0, "Passed");
        Assert.All(["sete", "m-sete"], concept => Sete("verify", Fixture("version-1/game.json"), Fixture($"version-1/{concept}.json")).Exits(0));
    }

    [Theory]
    [InlineData("version-2", 18, "Who gains and who loses")]
    [InlineData("version-3", 16, "who alone stops paying")]
    public void A_stored_folder_reports_resumes_and_passes_its_gate(string version, int runs, string reported)
    {
        Directory.CreateDirectory(Result("old"));
        foreach (string file in Directory.GetFiles(Fixture($"{version}/results/small")))
            File.Copy(file, Result("old", Path.GetFileName(file)));
        Sete("report", Result("old")).Exits(0, reported);
        var journal = Running.JournalContent.Read(Result("old", "journal.jsonl"));
        Assert.Equal((runs, 0), (journal.Results.Count + journal.Stale.Count, journal.Damaged));
        Sete("check", Fixture($"{version}/small.json"), "--baseline", Fixture($"{version}/results/small")).Exits(0, "Passed");
    }

    [Fact]
    public void A_newer_results_folder_is_refused_by_its_version()
    {
        Run("out").Exits(0);
        Write("out/results/small/manifest.json", """{ "formatVersion": 99 }""");
        Sete("report", Result("out")).Exits(2, "format version 99");
    }

    /// <summary>Words and choices may be added anywhere, but columns only after the released ones.</summary>
    private static bool Extends(string line, string released)
    {
        string[] words = line.Split(' ');
        static bool Offers(string[] choices, string[] old) => choices[0] == old[0] && !old.Except(choices).Any();
        bool Has(string old) => words.Any(word => Offers(word.Split('|'), old.Split('|')) || word.StartsWith(old + ",", StringComparison.Ordinal));
        return released.Split(' ').All(Has);
    }
}
