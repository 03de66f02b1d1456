using System.Reflection;
using System.Runtime.CompilerServices;
using Sete.Engine.Catalogues;
using Sete.Experiments.Configuration;
using Sete.Experiments.Results;
using Sete.Experiments.Running;

namespace Sete.Experiments.Tests;

/// <summary>A journal is reused while <see cref="Numerics"/> stays the same, so no number may change while it does.</summary>
public class PinnedNumbersTests : Sandbox
{
    private const string FileName = "pinned-numbers.tsv", Command = "SETE_PIN=1 dotnet test Sete.Experiments.Tests --filter PinnedNumbers";

    /// <summary>Far above the last bits, in which machines' exp and pow may differ.</summary>
    private const int Decimals = 9;

    private const string Base = """
        { "topologies": "erdos-renyi", "players": 21, "actions": 3, "algorithms": "pga", "steps": 150, "checkpoints": 3, "seeds": 1, "save": "players" }
        """;

    /// <summary>The kernels take other paths with the graph's density and size, and with the number of actions.</summary>
    private static readonly string[][] Games =
    [
        ["topologies=complete", "actions=2,5"],
        ["topologies=barabasi-albert", "players=300", "actions=2,4"],
        ["actions=11"],
        ["topologies=tree", "players=5000", "steps=3", "checkpoints=1", "payments=true"],
    ];

    [Fact]
    public void No_number_changes_under_the_same_numerical_version()
    {
        Write("weighted.csv", "source,target,weight\na,b,2\nb,c,0.5\nc,a,1\nc,d,3\n");
        string config = Write("base.json", Base);
        Pin[] now = [.. Cases().Select(settings => Compute(config, settings, Numbers)), .. NewerCases().Select(settings => Compute(config, settings, NewerNumbers)), SolverLibrary()];
        bool pins = Environment.GetEnvironmentVariable("SETE_PIN") == "1";
        var pinned = Read(pins ? Source() : Fixture(FileName));

        var changed = now.Where(pin => pinned.TryGetValue(pin.Case, out var old) && old.Version == pin.Version && old != pin).ToList();
        Assert.True(changed.Count == 0, $"Numbers changed, and journals would pass the old ones off as new. Raise the version in Numerics.cs, and run\n{Command}{List(changed)}");
        if (pins)
        {
            File.WriteAllText(Source(), string.Concat(now.Select(pin => $"{pin.Version}\t{pin.Numbers}\t{pin.Case}\n")));
            return;
        }
        var unpinned = now.Where(pin => pinned.GetValueOrDefault(pin.Case) != pin).ToList();
        Assert.True(unpinned.Count == 0, $"These are not pinned at this version. Run\n{Command}{List(unpinned)}");
    }

    private static string Source([CallerFilePath] string here = "") => Path.Join(Path.GetDirectoryName(here), "..", "Fixtures", FileName);

    private static string List(List<Pin> pins) => string.Concat(pins.Select(pin => $"\n  {pin.Case}"));

    private static Dictionary<string, Pin> Read(string path)
    {
        var rows = (File.Exists(path) ? File.ReadAllLines(path) : []).Select(line => line.Split('\t'));
        return rows.ToDictionary(fields => fields[2], fields => new Pin(fields[2], fields[0], fields[1]));
    }

    private static IEnumerable<string[]> Cases()
    {
        foreach (string topology in Variants("topologies", Catalogue.Topologies))
            yield return [topology, "players=24,200", "payments=true"];
        foreach (string payoffs in Variants("payoffs", Catalogue.PayoffModels))
            yield return [payoffs, "actions=2", "rescaling=global,per-player"];
        foreach (string rule in Variants("paymentRule", Catalogue.PaymentRules))
            yield return [rule, "payments=true"];
        foreach (string[] settings in LearnerCases().Concat(OtherCases()))
            yield return settings;
    }

    private static IEnumerable<string[]> LearnerCases()
    {
        foreach (string learner in Variants("algorithms", Catalogue.Learners))
        {
            foreach (string[] game in Games)
                yield return [learner, .. game];
            yield return [learner, "payments=true", """paymentRule={ "kind": "paper", "scale": 0.5, "payers": [0.5, 1] }"""];
            yield return [learner, "measuredStrategy=explored", "paymentPlan=exact,instantaneous"];
        }
        foreach (var learner in Catalogue.Learners.Where(entry => entry.Parameters.Any(parameter => parameter.Name == "learningRate")))
            yield return [$$"""algorithms={ "kind": "{{learner.Kind}}", "learningRate": [1e-8, 1e-5, 3] }""", "steps=2000"];
    }

    private static IEnumerable<string[]> OtherCases() =>
    [
        ["payoffs=paper", "actions=7", "firstSeed=12345"],
        ["""topologies={ "kind": "file", "path": "HERE/weighted.csv", "weights": true }"""],
        ["""topologies={ "kind": "game", "path": "builtin:games/uneven-dilemma.json" }"""],
        ["optimum=true", "players=8"],
        ["optimum=true", "topologies=tree", "players=200"],
        ["optimum=true", "topologies=grid", "players=36", "payoffs=uniform"],
        ["optimum=true", "topologies=complete", "players=14", "payoffs=uniform"],
    ];

    private static IEnumerable<string[]> NewerCases() =>
    [
        ["payoffs=paper,zero-sum,social-dilemma,public-goods", "actions=2", "rescaling=global,per-player", "steps=3000"],
        ["algorithms=pga,exp3,gradient,log-linear,imitation", """start=["random", "action"]"""],
        ["""minority=[{ "count": 3, "pays": false }, { "label": "other", "choose": "degree", "algorithm": ["fixed", "gradient", "imitation"] }]"""],
    ];

    /// <summary>Each kind at its defaults, and with each other word that one of its parameters can take.</summary>
    private static IEnumerable<string> Variants(string key, IEnumerable<Entry> catalogue)
    {
        foreach (var entry in catalogue)
        {
            yield return $"{key}={entry.Kind}";
            foreach (var parameter in entry.Parameters)
                foreach (string choice in parameter.Choices.Skip(1))
                    yield return $$"""{{key}}={ "kind": "{{entry.Kind}}", "{{parameter.Name}}": "{{choice}}"{{Needs(parameter)}} }""";
        }
    }

    /// <summary>Who pays matters only if not all do.</summary>
    private static string Needs(Parameter parameter) => parameter.Name == "choose" ? ", \"payers\": 0.5" : "";

    /// <summary>Where the search stops short of a proof, its answer is the library's too.</summary>
    private static Pin SolverLibrary()
    {
        var version = Assembly.Load("Google.OrTools").GetName().Version!;
        return new Pin("the version of OR-Tools", Numerics.Of(findsOptimum: true), version.ToString());
    }

    private static IEnumerable<double> Numbers(RunResult result) =>
    [
        result.Edges,
        result.IsCompatible ? 1 : 0,
        .. ValuesOf(result, metric => metric.Since <= 2),
        .. result.Curves.Values.SelectMany(curve => curve),
        .. result.Players!.Strategies.Take(50).SelectMany(strategy => strategy),
        .. new[] { result.Players.Utility, result.Players.Paid, result.Players.Received }.SelectMany(column => column.Take(50)),
    ];

    /// <summary>What format version 3 added. It is pinned apart, so that the released digests stay.</summary>
    private static IEnumerable<double> NewerNumbers(RunResult result) =>
        [result.IsSete ? 1 : 0, .. ValuesOf(result, metric => metric.Since > 2), .. result.Players!.OwnUtility, .. result.Players.OwnNet];

    private static IEnumerable<double> ValuesOf(RunResult result, Func<Metric, bool> which) =>
        Metric.Recorded.Where(which).Where(metric => result.Values.ContainsKey(metric.Name)).Select(metric => result.Values[metric.Name]);

    private Pin Compute(string config, string[] settings, Func<RunResult, IEnumerable<double>> numbersOf)
    {
        var placed = settings.Select(setting => setting.Replace("HERE", Root.Replace('\\', '/'), StringComparison.Ordinal));
        var experiment = new Experiment(Config.Load(config, placed));
        var numbers = new List<double>();
        foreach (var runs in Running.Run.AllOf(experiment).GroupBy(run => run.GameId))
        {
            var game = new Run.SharedGame(runs.First(), threads: 1);
            numbers.AddRange(runs.SelectMany(run => numbersOf(run.Execute(game))));
        }
        string digest = Digest.Of(string.Join(' ', numbers.Select(number => Words.Fixed(number, Decimals))));
        return new Pin(string.Join(' ', settings), Numerics.Of(experiment.Manifest.FindsOptimum), digest);
    }

    private sealed record Pin(string Case, string Version, string Numbers);
}
