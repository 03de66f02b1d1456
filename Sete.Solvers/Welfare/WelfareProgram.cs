using Google.OrTools.LinearSolver;

namespace Sete.Solvers;

/// <summary>Optimal welfare as an integer program: a binary for each action, and for each edge a joint distribution with those marginals.</summary>
internal static class WelfareProgram
{
    // Past these sizes SCIP does not finish even the first relaxation in a useful time.
    private const int MostVariables = 200_000, MostVariablesForFixedWork = 5_000, NodesForFixedWork = 500;

    public static WelfareOptimum Improve(WelfareGraph graph, WelfareOptimum known, Deadline deadline)
    {
        bool fixedWork = deadline == Deadline.FixedWork;
        if (deadline.HasPassed || graph.Edges.Sum(edge => (long)edge.Welfare.Length) > (fixedWork ? MostVariablesForFixedWork : MostVariables))
            return known;

        using var solver = OrTools.IntegerProgram();
        var plays = Build(solver, graph, known);
        solver.SetSolverSpecificParametersAsString(
            "separating/maxrounds = 0\nseparating/maxroundsroot = 0\npresolving/maxrounds = 0\n" + (fixedWork ? $"limits/totalnodes = {NodesForFixedWork}\n" : ""));
        if (!fixedWork)
            solver.SetTimeLimit((long)Math.Clamp(deadline.Left.TotalMilliseconds, 1, 1e12));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        var status = solver.Solve(parameters);
        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
            return known;

        double bound = status == Solver.ResultStatus.OPTIMAL
            ? double.NegativeInfinity
            : Math.Min(known.Bound, known.Welfare + graph.Range * solver.Objective().BestBound());
        var found = graph.Finish([.. plays.Select(actions => actions.Index().MaxBy(action => action.Item.SolutionValue()).Index)], bound);
        return found.Welfare >= known.Welfare ? found : graph.Finish([.. known.JointAction], bound);
    }

    /// <summary>The objective is the gain over the known profile in units of the graph's range, whatever the payoffs' size.</summary>
    private static Variable[][] Build(Solver solver, WelfareGraph graph, WelfareOptimum known)
    {
        var hint = new List<(Variable Variable, bool IsSet)>();
        var plays = new Variable[graph.Game.Players][];
        for (int player = 0; player < plays.Length; player++)
        {
            plays[player] = solver.MakeBoolVarArray(graph.Game.Actions(player));
            var one = solver.MakeConstraint(1, 1);
            foreach (var (action, variable) in plays[player].Index())
            {
                one.SetCoefficient(variable, 1);
                hint.Add((variable, action == known.JointAction[player]));
            }
        }

        Constraint Marginal(Variable play)
        {
            var constraint = solver.MakeConstraint(0, 0);
            constraint.SetCoefficient(play, -1);
            return constraint;
        }
        var objective = solver.Objective();
        objective.SetMaximization();
        foreach (var edge in graph.Edges)
        {
            Constraint[] rows = [.. plays[edge.First].Select(Marginal)], columns = [.. plays[edge.Second].Select(Marginal)];
            int current = known.JointAction[edge.First] * edge.Columns + known.JointAction[edge.Second];
            for (int entry = 0; entry < edge.Welfare.Length; entry++)
            {
                var joint = solver.MakeNumVar(0, 1, "");
                rows[entry / edge.Columns].SetCoefficient(joint, 1);
                columns[entry % edge.Columns].SetCoefficient(joint, 1);
                objective.SetCoefficient(joint, (edge.Welfare[entry] - edge.Welfare[current]) / graph.Range);
                hint.Add((joint, entry == current));
            }
        }
        solver.SetHint([.. hint.Select(part => part.Variable)], [.. hint.Select(part => part.IsSet ? 1.0 : 0)]);
        return plays;
    }
}
