using Sete.Experiments.Analysis;
using Sete.Experiments.Configuration;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Tests;

/// <summary>Results whose numbers a test makes up, so that it knows what a report must say of them.</summary>
public abstract class Invented : Sandbox
{
    /// <summary>One learner on one game, with three seeds. A test's own keys replace these.</summary>
    private const string Plain = """{ "topologies": "ring", "players": 4, "actions": 2, "algorithms": "pga", "steps": 100, "seeds": 3 }""";

    private protected static string[] Said(SavedResults results) => [.. ReportOn(results).Findings.Select(claim => claim.Sentence)];

    /// <summary>The details and the caveat of the finding that starts so.</summary>
    private protected static Claim Found(SavedResults results, string start) =>
        ReportOn(results).Findings.First(claim => claim.Sentence.StartsWith(start, StringComparison.Ordinal));

    private protected static List<string> Doubted(SavedResults results) => [.. ReportOn(results).Warnings];

    private protected static Report ReportOn(SavedResults results) => Topic.ReportOn(new Study(results));

    private protected static double Value(Position? position, string parameter) => position![parameter]!.Number!.Value;

    /// <summary>Welfare of 100 without payments, and that much more with them, give or take 0.1 by seed.</summary>
    private protected static Numbers Gain(CellCoordinates cell, int seed, double gain) =>
        new(cell.Payments ? 100 + gain + 0.1 * (seed - 1) : 100);

    /// <param name="keys">Members of a JSON object.</param>
    /// <param name="numbers">Each run's numbers, by its cell and seed.</param>
    private protected SavedResults Invent(string keys, Func<CellCoordinates, int, Numbers> numbers) => Invent(Planned(keys), numbers);

    private protected Experiment Planned(string keys)
    {
        Write("plain.json", Plain);
        return new Experiment(Config.Load(Write("invented.json", $$"""{ "extends": "plain.json", {{keys}} }"""), []));
    }

    private protected static SavedResults Invent(Experiment experiment, Func<CellCoordinates, int, Numbers> numbers)
    {
        List<RunRow> runs = [.. experiment.Manifest.Coordinates.SelectMany(cell => experiment.Seeds.Select(seed => numbers(cell, seed).Row(cell, seed)))];
        var saved = new SavedResults(experiment.Manifest).With(RunRow.Table, runs);
        var ends = new Study(saved).AllSummaries.Where(row => Metric.Curved.Contains(row.Metric));
        return saved.With(CurveRow.Table, ends.Select(row => new CurveRow(row.Cell.Game.Steps, row)));
    }

    private protected sealed record Numbers(double Welfare)
    {
        /// <summary>Null as in format version 1.</summary>
        public double? Slack { get; init; } = 0;

        public double? OwnWelfare { get; init; }

        public double UnsettledPlayers { get; init; }

        public bool NeverMoved { get; init; }

        public double Exploitability { get; init; } = 0.5;

        public double PaidExploitability { get; init; }

        public double Transfers { get; init; }

        public double NashConv { get; init; }

        public Optimum? Optimum { get; init; }

        public bool IsCompatible { get; init; } = true;

        public RunRow Row(CellCoordinates cell, int seed)
        {
            var values = new Dictionary<Metric, double?>
            {
                [Metric.Welfare] = Welfare,
                [Metric.Exploitability] = Exploitability,
                [Metric.BestExploitability] = Exploitability,
                [Metric.NashGap] = Exploitability,
                [Metric.Transfers] = Transfers,
                [Metric.Slack] = Slack,
                [Metric.OwnWelfare] = Slack is null ? null : OwnWelfare ?? Welfare,
                [Metric.UnsettledPlayers] = Slack is null ? null : UnsettledPlayers,
                [Metric.NashConv] = Slack is null ? null : NashConv,
                [Metric.PaidExploitability] = Slack is null ? null : PaidExploitability,
                [Metric.WelfareShare] = Optimum?.Share(Welfare),
                [Metric.OptimalWelfare] = Optimum?.Found,
                [Metric.WelfareBound] = Optimum?.Bound,
            };
            var present = values
                .Where(value => value.Value is not null)
                .ToDictionary(value => value.Key, value => value.Value!.Value);
            var run = new RunRow(cell, seed, Edges: 4, present, IsCompatible) { NeverMoved = NeverMoved };
            return run with { IsSete = run.IsStrictlySete };
        }
    }
}
