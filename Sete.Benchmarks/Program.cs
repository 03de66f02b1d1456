using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Sete.Benchmarks;

Sete.Experiments.WideVectors.RestartIfFaster();
switch (args)
{
    case ["payments"]:
        Comparisons.Payments();
        break;
    case ["learners"]:
        Comparisons.Learners();
        break;
    case ["since", var earlier, "grid", var seeds]:
        Since.PaperGrid(earlier, Whole(seeds));
        break;
    case ["since", var earlier, var learner, var steps]:
        Since.Learner(earlier, learner, Whole(steps));
        break;
    case ["concepts", var seeds]:
        ConceptBenchmarks.Print(Whole(seeds));
        break;
    case ["threads", var players, var steps, .. var learners]:
        Comparisons.Threads(Whole(players), Whole(steps), learners);
        break;
    case ["statistics", var seeds]:
        StatisticsCost.PaperGrid(Whole(seeds));
        break;
    case ["statistics", var graph, var players, var steps]:
        StatisticsCost.LargeRun(graph, Whole(players), Whole(steps));
        break;
    case ["rewire", var graph, var players]:
        StatisticsCost.Rewire(graph, Whole(players));
        break;
    case ["minorities"]:
        Comparisons.Minorities();
        break;
    case ["imitation", var graph, var players, var temptation, var seeds, var steps]:
        double worth = double.Parse(temptation, System.Globalization.CultureInfo.InvariantCulture);
        RaceEntry.PrintImitation(graph, Whole(players), worth, Whole(seeds), Whole(steps));
        break;
    case ["race", var graph, var players, var actions, var seeds, var steps, .. var learners]:
        RaceEntry.Print(graph, Whole(players), Whole(actions), Whole(seeds), Whole(steps), learners);
        break;
    default:
        // An iteration is a whole run, since a step gets cheaper as the strategies settle.
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(1).WithIterationCount(7).WithInvocationCount(1).WithUnrollFactor(1);
        BenchmarkSwitcher.FromAssembly(typeof(Cases).Assembly).Run(args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
        break;
}

static int Whole(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
