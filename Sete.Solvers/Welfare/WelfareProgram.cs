using Google.OrTools.LinearSolver;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>
/// Least cost as an integer program: a binary for each action, and for each edge a joint distribution with those
/// marginals. It settles some large games whose relaxation is nearly tight.
/// </summary>
internal static class WelfareProgram
{
    // Past these sizes SCIP does not finish even the first relaxation in a useful time.
    public const int MostVariables = 200_000, MostVariablesForFixedWork = 5_000;
    private const int NodesForFixedWork = 500;

    // Far above SCIP's tolerances, which are near 1e-7.
    private const double GrainInObjective = 1e-2;

    /// <summary>Null if SCIP is missing, finds nothing, or could not tell this game's payoffs apart.</summary>
    public static Outcome? Solve(PolymatrixGame game, CostGraph graph, int[] known, Deadline deadline)
    {
        bool fixedWork = deadline == Deadline.FixedWork;
        bool isTooLarge = fixedWork ? game.AllPayoffs.Length / 2 > MostVariablesForFixedWork : graph.Entries > MostVariables;
        if (deadline.HasPassed || isTooLarge)
            return null;
        double grain = Grain.Of(game);
        if (graph.InPayoffs(graph.Largest) > Grain.MostInPayoff * grain)
            return null;
        using var solver = OrTools.IntegerProgram();
        if (solver is null)
            return null;

        var plays = Build(solver, graph, known, cost => graph.InPayoffs(cost) / grain * GrainInObjective);
        string settings = "misc/catchctrlc = FALSE\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\npresolving/maxrounds = 0\n";
        solver.SetSolverSpecificParametersAsString(settings + (fixedWork ? $"limits/totalnodes = {NodesForFixedWork}\n" : ""));
        if (!fixedWork)
            solver.SetTimeLimit((long)Math.Clamp(deadline.Left.TotalMilliseconds, 1, 1e12));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        Solver.ResultStatus status;
        using (deadline.Interrupt.Register(() => solver.InterruptSolve()))
            status = solver.Solve(parameters);
        deadline.Interrupt.ThrowIfCancellationRequested();
        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
            return null;

        // Its proof counts only if it is about the profile that it returns, as the game's own numbers value it.
        int[] choices = [.. plays.Select(actions => actions.Index().MaxBy(action => action.Item.SolutionValue()).Index)];
        double change = graph.InPayoffs(graph.Cost(choices) - graph.Cost(known)) / grain * GrainInObjective;
        bool agrees = change - solver.Objective().BestBound() <= 1e-6 * GrainInObjective;
        return new Outcome(choices, status == Solver.ResultStatus.OPTIMAL && agrees);
    }

    /// <summary>The objective is the change in cost from the known choices.</summary>
    private static Variable[][] Build(Solver solver, CostGraph graph, int[] known, Func<long, double> coefficient)
    {
        var hint = new List<(Variable Variable, bool IsSet)>();
        var objective = solver.Objective();
        void Price(Variable[] variables, long[] costs, int current)
        {
            foreach (var (entry, variable) in variables.Index())
            {
                objective.SetCoefficient(variable, coefficient(costs[entry] - costs[current]));
                hint.Add((variable, entry == current));
            }
        }
        void AddUpTo(Variable? total, IEnumerable<Variable> parts)
        {
            var constraint = total is null ? solver.MakeConstraint(1, 1) : solver.MakeConstraint(0, 0);
            if (total is not null)
                constraint.SetCoefficient(total, -1);
            foreach (var part in parts)
                constraint.SetCoefficient(part, 1);
        }

        Variable[][] plays = [.. graph.Own.Select(own => solver.MakeBoolVarArray(own.Length))];
        for (int player = 0; player < plays.Length; player++)
        {
            Price(plays[player], graph.Own[player], known[player]);
            AddUpTo(null, plays[player]);
            foreach (var link in graph.Links[player].Where(link => link.Other > player))
            {
                var joint = solver.MakeNumVarArray(link.Costs.Length, 0, 1);
                Price(joint, link.Costs, known[player] * link.Columns + known[link.Other]);
                foreach (var (row, play) in plays[player].Index())
                    AddUpTo(play, joint.Skip(row * link.Columns).Take(link.Columns));
                foreach (var (column, play) in plays[link.Other].Index())
                    AddUpTo(play, Enumerable.Range(0, plays[player].Length).Select(row => joint[row * link.Columns + column]));
            }
        }
        solver.SetHint([.. hint.Select(part => part.Variable)], [.. hint.Select(part => part.IsSet ? 1.0 : 0)]);
        return plays;
    }

    /// <summary>The best choices that it found, and whether it proved them the best.</summary>
    public sealed record Outcome(int[] Choices, bool IsProven);
}
