using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>A full-information learner's update, for one player in each lane.</summary>
internal delegate void LaneUpdate(in LaneBlock block);

/// <summary>A vector of players at one step. The strategy, signals and memory have a vector for each action.</summary>
internal readonly unsafe struct LaneBlock
{
    /// <summary>The largest action count.</summary>
    public int Actions { get; init; }

    /// <summary>Each player's own count. Its probability of any further action must stay 0.</summary>
    public Vector<double>* Counts { get; init; }

    public Vector<double>* Strategy { get; init; }

    /// <summary>The expected signals. The update may overwrite them.</summary>
    public Vector<double>* Signals { get; init; }

    /// <summary>For the update to keep between steps; 0 at a uniform start.</summary>
    public Vector<double>* Memory { get; init; }

    /// <summary>The value in the lanes whose player has that action, and the fallback in the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> IfExists(int action, Vector<double> value, double fallback) =>
        Vector.ConditionalSelect(Vector.GreaterThan(*Counts, new Vector<double>(action)), value, new Vector<double>(fallback));
}
