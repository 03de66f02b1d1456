using System.Runtime.ExceptionServices;
using Sete.Engine.Graphs;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// Plays a step of a learner that is written for one player, on several threads. They take ranges of players in order, and work out
/// their signals. Updates may share state, so unless they are independent the calling thread makes them all, in order, as the signals
/// come in. The results are those of one thread, and a failure is that of the first player to fail.
/// </summary>
internal sealed class Relay
{
    /// <summary>Enough that a thread waits little for the last range, and the first update for its signals.</summary>
    private const int RangesPerThread = 16;

    private readonly PlayerRange[] ranges;
    private readonly int threads;
    private readonly bool areIndependent;

    public Relay(RunSetup setup, bool areIndependent)
    {
        ranges = PlayerRange.Split(setup.Game.Graph, setup.Threads == 1 ? 1 : RangesPerThread * setup.Threads);
        (threads, this.areIndependent) = (Math.Min(setup.Threads, ranges.Length), areIndependent);
    }

    /// <summary>One part of the work on some players, at a step that is counted from 1.</summary>
    public delegate void Pass(PlayerRange players, long step);

    /// <summary>Plays the steps from first to last. No update may change what its own step's evaluations read.</summary>
    public void Play(long first, long last, Pass evaluate, Pass update)
    {
        var barrier = new StepBarrier(threads);
        var failures = new ExceptionDispatchInfo?[ranges.Length];
        long[] evaluatedAt = new long[ranges.Length], taken = new long[2];
        long failedAt = long.MaxValue;
        Team.Run(threads, part =>
        {
            for (long step = first; step <= last && step <= Volatile.Read(ref failedAt); step++)
            {
                // Steps take turns at two counters, so that one can be cleared while the other is in use.
                if (part == 0)
                    taken[~step & 1] = 0;
                if (part == 0 && !areIndependent)
                    UpdateAll(step);
                while (EvaluateNext(step))
                {
                }
                barrier.Wait();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();

        void UpdateAll(long step)
        {
            for (int range = 0; range < ranges.Length; range++)
            {
                var spinner = default(SpinWait);
                while (Volatile.Read(ref evaluatedAt[range]) != step)
                    if (!EvaluateNext(step))
                        spinner.SpinOnce(sleep1Threshold: -1);
                if (!Attempt(update, range, step))
                    return;
            }
        }

        bool EvaluateNext(long step)
        {
            long range = Interlocked.Increment(ref taken[step & 1]) - 1;
            if (range >= ranges.Length)
                return false;
            if (Attempt(evaluate, range, step) && areIndependent)
                Attempt(update, range, step);
            Volatile.Write(ref evaluatedAt[range], step);
            return true;
        }

        // A failure ends the run only after its step, so that nobody is left waiting.
        bool Attempt(Pass pass, long range, long step)
        {
            try
            {
                if (failures[range] is null)
                    pass(ranges[range], step);
            }
            catch (Exception error)
            {
                failures[range] = ExceptionDispatchInfo.Capture(error);
                Volatile.Write(ref failedAt, step);
            }
            return failures[range] is null;
        }
    }
}
