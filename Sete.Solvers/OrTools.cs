using Google.OrTools.LinearSolver;

namespace Sete.Solvers;

/// <summary>The one place that loads OR-Tools' native library.</summary>
internal static class OrTools
{
    public static Solver LinearProgram()
    {
        var solver = Create("GLOP");

        // The verifier's default tolerance is tighter than GLOP's.
        solver.SetSolverSpecificParametersAsString("primal_feasibility_tolerance: 1e-11 dual_feasibility_tolerance: 1e-11 use_preprocessing: false");
        return solver;
    }

    // Not HiGHS, which prints a banner on stdout.
    public static Solver IntegerProgram() => Create("SCIP");

    public static void RequireOptimal(Solver.ResultStatus status)
    {
        if (status != Solver.ResultStatus.OPTIMAL)
            throw new SolverException($"A linear program ended as {status}. The payoffs may span too many orders of magnitude.");
    }

    private static Solver Create(string name)
    {
        try
        {
            return Solver.CreateSolver(name) ?? throw new SolverException($"This build of OR-Tools has no {name}.");
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException or BadImageFormatException)
        {
            throw new SolverException("OR-Tools' native library could not be loaded. It exists for glibc Linux, macOS and Windows x64; only solving and the optimum need it.", error);
        }
    }
}
