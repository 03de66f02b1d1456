namespace Sete.Engine.Equilibria;

/// <summary>
/// A zero-sum game between a player, who picks a row, and its opponents, whose columns are produced on demand.
/// The verifier needs no native solver, and trusts not even this one: both bounds come from evaluating explicit strategies.
/// </summary>
/// <remarks>The revised simplex method on max Σy with My ≤ 1, where M is scaled into [1, 2].</remarks>
internal sealed class MatrixGame
{
    private const double Epsilon = 1e-12;

    private readonly double least, span;
    private readonly double[][] inverse;
    private readonly double[] levels;
    private readonly Column?[] basis;

    private MatrixGame(int rows, (double Least, double Most) range)
    {
        (least, span) = (range.Least, range.Most > range.Least ? range.Most - range.Least : 1);
        inverse = [.. Enumerable.Range(0, rows).Select(row => Unit(rows, row))];
        basis = new Column?[rows];

        // Slightly unequal limits keep a degenerate game from cycling.
        levels = [.. Enumerable.Range(0, rows).Select(row => 1 + Epsilon * Math.Sqrt(row))];
    }

    /// <summary>Solves the game, given the column that is worst for any mix of rows, and the range of all entries. It may stop at an upper bound clearly under <paramref name="enough"/>.</summary>
    public static Outcome Solve(int rows, (double Least, double Most) range, Func<double[], Column> worstFor, double enough)
    {
        var game = new MatrixGame(rows, range);
        double lower = double.NegativeInfinity;
        game.Enter(worstFor([.. Enumerable.Repeat(1.0 / rows, rows)]));
        for (int pivot = 0; pivot < 2000 + 400 * rows && game.Held() > enough - 1e-6 * game.span; pivot++)
        {
            double[] prices = game.Prices();
            if (prices.Min() < -Epsilon)
            {
                game.Pivot(Unit(rows, Array.IndexOf(prices, prices.Min())), null);
                continue;
            }
            double total = prices.Sum(price => Math.Max(0, price));
            double[] mix = [.. prices.Select(price => Math.Max(0, price) / total)];
            var column = worstFor(mix);
            lower = Math.Max(lower, Spans.Dot(mix, column.Payoffs));
            if (Spans.Dot(prices, game.Scaled(column)) >= 1 - Epsilon)
                break;
            game.Enter(column);
        }
        var threat = game.Threat();
        return new Outcome(lower, Enumerable.Range(0, rows).Max(row => threat.Sum(part => part.Weight * part.Column.Payoffs[row])), threat);
    }

    private static double[] Unit(int length, int index) => [.. Enumerable.Range(0, length).Select(i => i == index ? 1.0 : 0)];

    private double[] Scaled(Column column) => [.. column.Payoffs.Select(payoff => 1 + (payoff - least) / span)];

    private void Enter(Column column) => Pivot(Scaled(column), column);

    /// <summary>What the current mix of columns holds the player to, up to rounding.</summary>
    private double Held() => least + span * (1 / levels.Where((_, row) => basis[row] is not null).Sum() - 1);

    private double[] Prices()
    {
        var prices = new double[basis.Length];
        for (int row = 0; row < basis.Length; row++)
            if (basis[row] is not null)
                for (int i = 0; i < prices.Length; i++)
                    prices[i] += inverse[row][i];
        return prices;
    }

    private void Pivot(double[] entering, Column? column)
    {
        double[] direction = [.. inverse.Select(row => Spans.Dot(row, entering))];
        double smallest = 1e-10 * direction.Max();
        int leaving = Enumerable.Range(0, basis.Length).MinBy(row => direction[row] > smallest ? Math.Max(0, levels[row]) / direction[row] : double.MaxValue);
        double[] pivot = inverse[leaving] = [.. inverse[leaving].Select(value => value / direction[leaving])];
        levels[leaving] /= direction[leaving];
        basis[leaving] = column;
        for (int row = 0; row < basis.Length; row++)
        {
            if (row == leaving)
                continue;
            levels[row] -= direction[row] * levels[leaving];
            for (int i = 0; i < pivot.Length; i++)
                inverse[row][i] -= direction[row] * pivot[i];
        }
    }

    private List<(Column Column, double Weight)> Threat()
    {
        var used = basis.Zip(levels).Where(part => part.First is not null && part.Second > 0).ToList();
        double total = used.Sum(part => part.Second);
        return [.. used.Select(part => (part.First!, part.Second / total))];
    }

    /// <summary>What the opponents do, by the caller's numbering, and the player's payoff from each row.</summary>
    public sealed record Column(int Index, double[] Payoffs);

    /// <summary>Bounds on the value, and the mix of columns that holds the player to the upper one.</summary>
    public sealed record Outcome(double Lower, double Upper, IReadOnlyList<(Column Column, double Weight)> Threat);
}
