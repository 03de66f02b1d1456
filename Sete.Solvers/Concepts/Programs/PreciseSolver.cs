using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>Which arithmetic a program's size allows the <see cref="PreciseSimplex{T}"/>.</summary>
internal static class PreciseSolver
{
    // A pivot costs the square of the rows, and one in fractions hundreds of times more.
    private const int MostRows = 1500, QuickRows = 300, MostRowsInFractions = 120;

    // A path through several penalties can use up 32 digits. Starting again from where it ended forgets that rounding.
    private const int Passes = 4;

    public static bool IsQuick(LinearProgram program) => Rows(program) <= QuickRows;

    /// <summary>In 32 digits and then, for a caller whom that did not satisfy, in exact fractions.</summary>
    public static IEnumerable<Proposal> Proposals(LinearProgram program, Proposal? guide, Budget budget)
    {
        int rows = Rows(program);
        for (int pass = 0; pass < Passes && rows <= MostRows && !budget.IsOver; pass++)
            yield return guide = PreciseSimplex<DoubleDouble>.Solve(program, guide, budget);
        if (rows <= MostRowsInFractions && !budget.IsOver)
            yield return PreciseSimplex<Fraction>.Solve(program, guide, budget);
    }

    private static int Rows(LinearProgram program) => program.BreakableRows().Length + program.Blocks.Length;
}
