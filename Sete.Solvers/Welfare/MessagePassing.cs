namespace Sete.Solvers;

/// <summary>
/// MPLP (Globerson and Jaakkola): coordinate descent on the dual of the integer program's relaxation.
/// It gives a bound and good profiles for games far too large for the integer program, and settles many small ones.
/// </summary>
internal sealed class MessagePassing
{
    private const int Rounds = 40, SweepsPerRound = 10;

    private readonly WelfareGraph graph;
    private readonly double[][] beliefs, toFirst, toSecond;

    private MessagePassing(WelfareGraph graph)
    {
        this.graph = graph;
        beliefs = [.. graph.Game.ActionCounts.Select(actions => new double[actions])];
        toFirst = [.. graph.Edges.Select(edge => new double[graph.Game.Actions(edge.First)])];
        toSecond = [.. graph.Edges.Select(edge => new double[edge.Columns])];
    }

    public static WelfareOptimum Search(WelfareGraph graph, Deadline deadline)
    {
        var state = new MessagePassing(graph);
        state.Sweep();
        var best = state.Decode();
        for (int round = 0; round < Rounds && !best.Optimal && !deadline.HasPassed; round++)
        {
            for (int sweep = 0; sweep < SweepsPerRound && !deadline.HasPassed; sweep++)
                state.Sweep();
            var next = state.Decode();
            best = next.Welfare >= best.Welfare ? next : graph.Finish([.. best.JointAction], next.Bound);
        }
        return best;
    }

    // After a sweep every edge's own term is zero, so the beliefs alone bound the welfare.
    private WelfareOptimum Decode() =>
        graph.Finish([.. beliefs.Select(belief => Array.IndexOf(belief, belief.Max()))], beliefs.Sum(belief => belief.Max()));

    private void Sweep()
    {
        for (int e = 0; e < graph.Edges.Length; e++)
        {
            var edge = graph.Edges[e];
            double[] first = beliefs[edge.First], second = beliefs[edge.Second];
            Withdraw(first, toFirst[e]);
            Withdraw(second, toSecond[e]);
            for (int a = 0; a < first.Length; a++)
                for (int b = 0; b < second.Length; b++)
                {
                    double joint = first[a] + second[b] + edge.Welfare[a * second.Length + b];
                    toFirst[e][a] = double.MaxNative(toFirst[e][a], joint);
                    toSecond[e][b] = double.MaxNative(toSecond[e][b], joint);
                }
            Share(first, toFirst[e]);
            Share(second, toSecond[e]);
        }
    }

    private static void Withdraw(double[] belief, double[] message)
    {
        for (int action = 0; action < belief.Length; action++)
            (belief[action], message[action]) = (belief[action] - message[action], double.NegativeInfinity);
    }

    /// <summary>Turns each action's best joint value into a message that leaves this end with half of it.</summary>
    private static void Share(double[] belief, double[] message)
    {
        for (int action = 0; action < belief.Length; action++)
            (belief[action], message[action]) = (message[action] / 2, message[action] / 2 - belief[action]);
    }
}
