using Google.OrTools.LinearSolver;

namespace Sete.Solvers;

/// <summary>The one place that loads OR-Tools' native library.</summary>
internal static class OrTools
{
    /// <summary>Null where there is no native library. The solver is SCIP: HiGHS prints a banner on stdout.</summary>
    public static Solver? IntegerProgram() => Create("SCIP");

    /// <summary>Null where there is no native library.</summary>
    public static Solver? LinearProgram() => Create("GLOP");

    public static bool IsPresent()
    {
        using var solver = LinearProgram();
        return solver is not null;
    }

    private static Solver? Create(string name)
    {
        try
        {
            return Solver.CreateSolver(name);
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException or BadImageFormatException)
        {
            return null;
        }
    }
}
