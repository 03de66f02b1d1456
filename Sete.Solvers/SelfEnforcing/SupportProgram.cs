using Google.OrTools.LinearSolver;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;

namespace Sete.Solvers;

/// <summary>The linear program for payments that support a pure profile of a normal-form game.</summary>
internal sealed class SupportProgram
{
    private const double Epsilon = 1e-11;

    private readonly NormalFormGame game;
    private readonly double unit;

    public SupportProgram(NormalFormGame game)
    {
        this.game = game;
        unit = Enumerable.Range(0, game.Players).Select(game.UtilityRange).Max(range => range.Most - range.Least);
    }

    /// <summary>The cheapest plan that makes that joint action a SETE, or null.</summary>
    public List<Payment>? LeastPayments(int index)
    {
        var players = Enumerable.Range(0, game.Players);
        double[] gains = [.. players.Select(j => Deviations(j, j, index).Max() - game.Payoffs(j)[index])];
        int[] tempted = [.. players.Where(j => gains[j] > 0)];
        if (tempted.Length == 0)
            return [];

        // Most profiles fail already on the subsets of one player.
        if (tempted.Any(j => players.Where(i => i != j).Sum(i => game.Payoffs(i)[index] - Deviations(i, j, index).Min()) < gains[j] - Epsilon * unit))
            return null;

        using var solver = OrTools.LinearProgram();
        Variable[][] pays = [.. players.Select(i => tempted.Select(j => solver.MakeNumVar(0, i == j ? 0 : 1, "")).ToArray())];
        foreach (var (slot, j) in tempted.Index())
        {
            var stability = solver.MakeConstraint(gains[j] / unit, gains[j] / unit);
            foreach (var payer in pays)
                stability.SetCoefficient(payer[slot], 1);
        }
        double[][] limits = [.. players.Select(i => WillingnessToPay(i, tempted, index))];
        return SolveWithCuts(solver, pays, limits) is { } amounts
            ? [.. players.SelectMany(i => tempted.Select((j, slot) => new Payment(i, j, amounts[i][slot] * unit))).Where(payment => payment.Amount > 0)]
            : null;
    }

    /// <summary>There is a constraint for every subset, so each is added only once it is broken.</summary>
    private static double[][]? SolveWithCuts(Solver solver, Variable[][] pays, double[][] limits)
    {
        var added = new HashSet<(int Payer, int Subset)>();
        while (true)
        {
            var status = solver.Solve();
            if (status == Solver.ResultStatus.INFEASIBLE)
                return null;
            OrTools.RequireOptimal(status);
            double[][] amounts = [.. pays.Select(payer => payer.Select(variable => variable.SolutionValue()).ToArray())];
            int before = added.Count;
            for (int i = 0; i < pays.Length; i++)
            {
                double Excess(int subset) => amounts[i].Where((_, slot) => (subset >> slot & 1) == 1).Sum() - limits[i][subset];
                int worst = Enumerable.Range(0, limits[i].Length).MaxBy(Excess);
                if (Excess(worst) <= Epsilon || !added.Add((i, worst)))
                    continue;
                var compatibility = solver.MakeConstraint(double.NegativeInfinity, limits[i][worst]);
                foreach (var variable in pays[i].Where((_, slot) => (worst >> slot & 1) == 1))
                    compatibility.SetCoefficient(variable, 1);
            }
            if (added.Count == before)
                return amounts;
        }
    }

    /// <summary>Player i's utility at each of j's actions.</summary>
    private IEnumerable<double> Deviations(int i, int j, int index) =>
        Enumerable.Range(0, game.Actions(j)).Select(action => game.Payoffs(i)[Moved(index, j, action)]);

    private int Moved(int index, int player, int action) => index + (action - game.ActionOf(player, index)) * game.Stride(player);

    /// <summary>For each subset of the recipients, as a bit mask, the most that its deviation can cost the payer.</summary>
    private double[] WillingnessToPay(int payer, int[] recipients, int index)
    {
        var losses = new double[1 << recipients.Length];
        void Visit(int slot, int position, int subset)
        {
            if (slot == recipients.Length)
            {
                losses[subset] = Math.Max(losses[subset], (game.Payoffs(payer)[index] - game.Payoffs(payer)[position]) / unit);
                return;
            }
            for (int action = 0; action < game.Actions(recipients[slot]); action++)
            {
                int moved = Moved(position, recipients[slot], action);
                if (moved == position || recipients[slot] != payer)
                    Visit(slot + 1, moved, moved == position ? subset : subset | 1 << slot);
            }
        }
        Visit(0, index, 0);

        // A group can do whatever any part of it can.
        for (int bit = 1; bit < losses.Length; bit <<= 1)
            for (int subset = 0; subset < losses.Length; subset++)
                losses[subset] = Math.Max(losses[subset], losses[subset & ~bit]);
        return losses;
    }
}
