using Sete.Engine;
using Sete.Engine.Arithmetic;

namespace Sete.Solvers;

/// <summary>
/// A <see cref="LinearProgram"/> of few rows, by the engine's simplex method in an arithmetic that penalties do not spoil.
/// </summary>
internal sealed class PreciseSimplex<T>
    where T : struct, IScalar<T>
{
    // Of the terms' sizes: a gain below these may be the rounding of doubles, and of 32 digits.
    private const double RoughGain = 1e-11, FineGain = 1e-24;

    // Of a level, or of the largest price: what is left of a 0. Fractions leave nothing.
    private static readonly double Dust = typeof(T) == typeof(Fraction) ? 0 : 1e-25;

    private readonly LinearProgram program;
    private readonly Budget budget;
    private readonly int[] rows, placeOfRow;
    private readonly RevisedSimplex<T> simplex;

    // The first phase finds a solution, and the second the best one.
    private bool hasObjective;

    private PreciseSimplex(LinearProgram program, Budget budget)
    {
        (this.program, this.budget, rows) = (program, budget, program.BreakableRows());
        placeOfRow = [.. Enumerable.Repeat(-1, program.Rows)];
        foreach (var (place, row) in rows.Index())
            placeOfRow[row] = place;
        simplex = new RevisedSimplex<T>([.. new double[rows.Length], .. Enumerable.Repeat(1.0, program.Blocks.Length + 1)]);
    }

    /// <summary>
    /// It starts from the guide's basis, or likeliest variables. Without a solution, its prices show that there is none.
    /// </summary>
    public static Proposal Solve(LinearProgram program, Proposal? guide, Budget budget)
    {
        var method = new PreciseSimplex<T>(program, budget);
        var (shake, last) = (method.Shake(), method.simplex.Rows - 1);
        method.simplex.Install(shake, column => column.SlackOf == last);
        if (method.Start(guide) && method.FindSolution())
            method.Optimize();
        method.simplex.Install(method.simplex.Slack(last), shake.Equals);
        var levels = new DoubleDouble[program.Labels];
        var prices = method.simplex.Refine();
        foreach (var (column, level) in method.simplex.Basis.Zip(method.simplex.Levels))
            if (column.Meaning is Member member && level.ToDouble() > Dust)
                levels[program.Variables[member.Variable].Label] = Precise.From(level);
        return new Proposal(levels, method.RowPrices(prices))
        {
            Basic = [.. method.simplex.Basis.Select(column => column.Meaning).OfType<Member>().Select(member => member.Variable)],
            Loose = [.. method.simplex.Basis.Select(column => column.SlackOf).OfType<int>()],
            IsFromFractions = Dust == 0,
        };
    }

    /// <summary>
    /// Most rows are 0 at a vertex, where the method would pivot without end. This variable, which the last row holds at 1
    /// until it is taken out again, gives each a different sliver of room.
    /// </summary>
    private RevisedSimplex<T>.Column Shake()
    {
        var random = new RandomSource(0);
        double[] smallest = [.. Enumerable.Repeat(double.MaxValue, program.Rows)];
        foreach (var (row, value) in program.Entries)
            smallest[row] = Math.Min(smallest[row], Math.Abs(value));
        var rooms = rows.Select(row => T.From(-1e5 * Dust * smallest[row] * (1 + random.NextDouble())));
        return new RevisedSimplex<T>.Column([.. rooms, .. new T[program.Blocks.Length], T.From(1)], default) { IsFree = true };
    }

    private bool Start(Proposal? guide)
    {
        bool IsTight(RevisedSimplex<T>.Column column) => column.SlackOf < rows.Length && !guide!.Loose.Contains(column.SlackOf.Value);
        for (int block = 0; block < program.Blocks.Length; block++)
        {
            var (first, end) = program.Blocks[block];
            int likeliest = Enumerable.Range(first, end - first).MaxBy(v => guide?.Levels[program.Variables[v].Label].ToDouble());
            if (!Install(ColumnOf(new Member(block, likeliest)), column => column.SlackOf == rows.Length + block))
                return false;
            foreach (int v in Enumerable.Range(first, end - first).Where(v => v != likeliest && guide?.Basic.Contains(v) == true))
                Install(ColumnOf(new Member(block, v)), IsTight);
        }
        return true;
    }

    /// <summary>One variable makes up for all that are negative, and is then driven to 0.</summary>
    private bool FindSolution()
    {
        if (simplex.IsFeasible)
            return true;
        var negative = simplex.Basis.Where((_, row) => simplex.Levels[row].Sign < 0).ToList();
        T Opposite(int row) => negative.Aggregate(default(T), (sum, column) => sum - column.Entries[row]);
        var crutch = new RevisedSimplex<T>.Column([.. Enumerable.Range(0, simplex.Rows).Select(Opposite)], T.From(1));
        var worst = simplex.Basis[Enumerable.Range(0, simplex.Rows).MinBy(row => Precise.From(simplex.Levels[row]))];
        simplex.Install(crutch, worst.Equals);
        bool IsNeeded() => simplex.Basis.Index().Any(basic => basic.Item == crutch && simplex.Levels[basic.Index].ToDouble() > Dust);
        Pivot(IsNeeded);
        if (IsNeeded())
            return false;
        return !simplex.Basis.Contains(crutch)
            || Enumerable.Range(0, rows.Length).Any(row => Install(simplex.Slack(row), crutch.Equals));
    }

    private void Optimize()
    {
        hasObjective = true;
        foreach (var old in simplex.Basis.ToArray())
            if (old.Meaning is Member member && !Install(ColumnOf(member), old.Equals))
                return;
        Pivot(() => true);
    }

    private bool Install(RevisedSimplex<T>.Column column, Func<RevisedSimplex<T>.Column, bool> mayLeave) =>
        budget.Spend(simplex.PivotWork / 8) && simplex.Install(column, mayLeave);

    private void Pivot(Func<bool> goesOn)
    {
        // Far more than a program needs, unless rounding sends it round in circles.
        int mostPivots = 500 + 100 * simplex.Rows;
        for (int pivot = 0; pivot < mostPivots && goesOn() && budget.Spend(simplex.PivotWork / 4 + 2.0 * program.Size); pivot++)
            if (Improving() is not { } column || !simplex.Enter(column))
                return;
    }

    /// <summary>Doubles usually find a column that gains, and only the last few need more digits.</summary>
    private RevisedSimplex<T>.Column? Improving()
    {
        var all = simplex.Prices();
        var prices = RowPrices(all);
        double[] rough = Array.ConvertAll(prices, price => price.ToDouble());
        double largest = rough.Select(Math.Abs).DefaultIfEmpty().Max();
        int slack = Enumerable.Range(0, rows.Length).DefaultIfEmpty(-1).MinBy(place => place < 0 ? 0 : rough[rows[place]]);
        if (slack >= 0 && rough[rows[slack]] < -Dust * largest)
            return simplex.Slack(slack);
        return (Best(all, prices, rough) ?? Best(all, prices, null)) is { } member ? ColumnOf(member) : null;
    }

    private Member? Best(T[] all, DoubleDouble[] prices, double[]? rough)
    {
        Member? best = null;
        double most = 0;
        for (int block = 0; block < program.Blocks.Length; block++)
        {
            var ofBlock = Precise.From(all[rows.Length + block]);
            for (int v = program.Blocks[block].First; v < program.Blocks[block].End; v++)
            {
                double size = Math.Abs(ofBlock.ToDouble()) + Math.Abs(Objective(v).ToDouble());
                double gain = ofBlock.ToDouble() + Objective(v).ToDouble();
                if (rough is null)
                {
                    var priced = program.Priced(v, prices);
                    (gain, size) = ((ofBlock + Objective(v) + priced.Sum).ToDouble(), size + priced.Size);
                }
                else
                {
                    foreach (var (row, value) in program.Column(v))
                        (gain, size) = (gain + rough[row] * value, size + Math.Abs(rough[row] * value));
                }
                if (gain > most && gain > (rough is null ? FineGain : RoughGain) * size)
                    (best, most) = (new Member(block, v), gain);
            }
        }
        return best;
    }

    private DoubleDouble Objective(int variable) => hasObjective ? program.Variables[variable].Objective : default;

    private DoubleDouble[] RowPrices(T[] all) =>
        Array.ConvertAll(placeOfRow, place => place < 0 ? default : Precise.From(default(T) - all[place]));

    /// <summary>The engine's method minimises, under rows that are at most their limits, so both signs turn.</summary>
    private RevisedSimplex<T>.Column ColumnOf(Member member)
    {
        var entries = new T[simplex.Rows];
        foreach (var (row, value) in program.Column(member.Variable))
            if (placeOfRow[row] >= 0)
                entries[placeOfRow[row]] = T.From(-value);
        entries[rows.Length + member.Block] = T.From(1);
        return new RevisedSimplex<T>.Column(entries, Precise.To<T>(Objective(member.Variable) * -1)) { Meaning = member };
    }

    private readonly record struct Member(int Block, int Variable);
}
