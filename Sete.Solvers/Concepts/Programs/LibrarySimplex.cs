using Google.OrTools.LinearSolver;
using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>A <see cref="LinearProgram"/> of many rows, by OR-Tools' sparse simplex method in doubles.</summary>
internal static class LibrarySimplex
{
    // Handing over more than this takes seconds, which nothing can interrupt.
    private const int MostEntries = 1 << 21;

    // A level this small is what rounding left of a 0.
    private const double Dust = 1e-13;

    /// <summary>Null if the library is missing, or does not finish. The unit is a typical payoff.</summary>
    public static Proposal? Solve(LinearProgram program, double unit, Deadline deadline)
    {
        if (deadline.HasPassed || program.Size > MostEntries)
            return null;
        using var solver = OrTools.LinearProgram();
        if (solver is null)
            return null;

        double[] largest = program.LargestInRows();
        Constraint[] rows = [.. largest.Select(_ => solver.MakeConstraint(0, double.PositiveInfinity))];
        var variables = solver.MakeNumVarArray(program.Variables.Length, 0, double.PositiveInfinity);
        var objective = solver.Objective();
        foreach (var block in program.Blocks)
        {
            var total = solver.MakeConstraint(1, 1);
            for (int v = block.First; v < block.End; v++)
            {
                total.SetCoefficient(variables[v], 1);
                objective.SetCoefficient(variables[v], -program.Variables[v].Objective.ToDouble() / unit);
                foreach (var (row, value) in program.Column(v))
                    rows[row].SetCoefficient(variables[v], value / largest[row]);
            }
        }

        solver.SetSolverSpecificParametersAsString("primal_feasibility_tolerance: 1e-11 dual_feasibility_tolerance: 1e-11");
        solver.SetTimeLimit((long)Math.Clamp(deadline.Left.TotalMilliseconds, 1, 1e12));
        Solver.ResultStatus status;
        using (deadline.Interrupt.Register(() => solver.InterruptSolve()))
            status = solver.Solve();
        deadline.Interrupt.ThrowIfCancellationRequested();
        if (status != Solver.ResultStatus.OPTIMAL)
            return null;

        var levels = new DoubleDouble[program.Labels];
        foreach (var (v, variable) in variables.Index())
            levels[program.Variables[v].Label] = variable.SolutionValue() is > Dust and var level ? level : 0;
        return new Proposal(levels, [.. rows.Zip(largest, (row, scale) => scale > 0 ? row.DualValue() * unit / scale : 0)]);
    }
}
