namespace Sete.Solvers;

/// <summary>What a fixed-work comparison will take, the optimum included, from a game's size alone.</summary>
/// <remarks>It counts all the work that is allowed. A game whose ranges close ends far sooner.</remarks>
internal static class ConceptCost
{
    private const double SecondsPerWork = 1e-9;

    public static double Seconds(double players, double actions, double edges)
    {
        // The supports of so few players are soon all tried.
        double proof = 1e6 * Math.Pow(2, players * (actions - 1) / 4);
        double work = Math.Min(proof, ConceptSolver.FixedWork(edges * actions * actions));
        return OptimumCost.Seconds(players, actions, edges) + 3e-6 * edges * actions * actions + SecondsPerWork * work;
    }

    /// <summary>Besides the game itself.</summary>
    public static double Bytes(double players, double actions, double edges)
    {
        double entries = edges * actions * actions;
        double onEdges = 2 * actions * entries, onTable = Math.Pow(actions, players) * players * actions;
        double program = 64 * Math.Min(Math.Max(onEdges, onTable), ConceptSolver.LargestProgramForFixedWork);
        double tableOfPivots = 8 * Math.Pow(Math.Min(players * actions, Lemke.MostActions), 2);
        return OptimumCost.Bytes(players, actions, edges) + program + tableOfPivots + 16 * entries;
    }
}
