using System.Numerics;
using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using Sete.Engine;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Benchmarks;

/// <summary>
/// PGA with payments and five actions, against what its step cannot avoid: a random number for each player and,
/// for each who plays other than its likeliest action, a read of two bytes for each neighbour and action.
/// </summary>
public unsafe class FloorBenchmarks
{
    private const int Actions = 5, Looks = 100;

    private PolymatrixGame game = null!;
    private AlignedArray<LaneStream> streams = null!;
    private AlignedArray<Vector<uint>> table = null!;
    private int[] rowStarts = [];
    private int rowLength, deviators;

    [Params("sparse", "dense")]
    public string Graph { get; set; } = "";

    [GlobalSetup]
    public void MeasureTheWork()
    {
        game = Cases.Game(Graph, Actions);
        var learner = Cases.Learner("pga", game);
        var dynamics = learner.Start(game, payments: true, seed: 0);
        deviators = (int)Enumerable.Range(0, Looks).Average(_ =>
        {
            dynamics.Advance(Cases.Steps / Looks);
            var profile = dynamics.Profile();
            return Enumerable.Range(0, Cases.Players).Sum(i => 1 - (1 - learner.Exploration) * Spans.Max(profile[i]) - learner.Exploration / Actions);
        });
        rowLength = (int)Math.Round(2.0 * Actions * game.Graph.ArcCount / Cases.Players / Vector<byte>.Count);
        (streams, table) = (new(Cases.Players / Lanes.Width), new(Cases.Players * Actions * rowLength));
        new Span<byte>(table.Start, Cases.Players * Actions * rowLength * Vector<byte>.Count).Fill(1);
        var random = new RandomSource(0);
        rowStarts = [.. Enumerable.Range(0, 4096).Select(_ => rowLength * random.NextIndex(Cases.Players * Actions))];
        Console.WriteLine($"// {Graph}: {deviators} deviators a step, {rowLength * Vector<byte>.Count} bytes each");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Cases.Players * Cases.Steps)]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint Floor()
    {
        var sum = Vector<uint>.Zero;
        for (int step = 0, next = 0; step < Cases.Steps; step++)
        {
            for (LaneStream* stream = streams.Start, end = stream + Cases.Players / Lanes.Width; stream < end; stream++)
                sum += Vector.AsVectorUInt32(stream->Next());
            for (int d = 0; d < deviators; d++)
                for (Vector<uint>* entry = table.Start + rowStarts[next++ & 4095], end = entry + rowLength; entry < end; entry++)
                    sum += *entry;
        }
        return Vector.Sum(sum);
    }

    [Benchmark(OperationsPerInvoke = Cases.Players * Cases.Steps)]
    public StrategyProfile Kernel() => Cases.Learner("pga", game).Run(game, payments: true, Cases.Steps);
}
