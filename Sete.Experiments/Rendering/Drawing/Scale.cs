using ScottPlot;

namespace Sete.Experiments.Rendering;

/// <summary>One axis of a panel: its range, its ticks, and whether it is logarithmic.</summary>
/// <param name="Name">The quantity.</param>
/// <param name="Least">The least value to show; above 0 on a logarithmic axis.</param>
/// <param name="Greatest">The greatest.</param>
internal sealed record Scale(string Name, double Least, double Greatest)
{
    private const int MostOwnTicks = 12, TickHeight = 26;

    public bool IsLog { get; private init; }

    public string Label => Name + (!IsLog ? "" : ZeroAt is null ? " (log scale)" : " (0, then log scale)");

    /// <summary>Zero has no place on a logarithmic axis, so it stands one step before the rest.</summary>
    private double? ZeroAt { get; init; }

    /// <summary>The swept values, where there are few enough to be the ticks.</summary>
    private double[]? OwnTicks { get; init; }

    private double Start => ZeroAt ?? At(Least);

    private double Span => At(Greatest) - Start;

    public static Scale Linear(string name, IEnumerable<double> values)
    {
        double[] all = [.. values.DefaultIfEmpty(0)];

        // A flat line would otherwise be magnified until its rounding shows.
        double centre = (all.Min() + all.Max()) / 2;
        double reach = Math.Abs(centre) < 1e-9 ? 1e-6 : 1e-4 * Math.Abs(centre);
        return new Scale(name, Math.Min(all.Min(), centre - reach), Math.Max(all.Max(), centre + reach));
    }

    public static Scale Log(string name, IEnumerable<double> values)
    {
        double[] positive = [.. values.Where(value => value > 0).DefaultIfEmpty(1)];
        double widening = positive.Max() < 1.5 * positive.Min() ? 1.25 : 1;
        return new Scale(name, positive.Min() / widening, positive.Max() * widening) { IsLog = true };
    }

    /// <summary>Logarithmic if the values grow by factors.</summary>
    public static Scale Swept(string name, IEnumerable<double> values)
    {
        double[] all = [.. values.Distinct().Order()];
        double[]? ticks = all.Length <= MostOwnTicks ? all : null;
        if (!GrowsByFactors(all))
            return Linear(name, all) with { OwnTicks = ticks };
        var scale = Log(name, all) with { OwnTicks = ticks };
        return all[0] > 0 ? scale : scale with { ZeroAt = scale.Start - scale.Span / Math.Min(all.Length - 2, 8) };
    }

    /// <summary>Logarithmic whatever the values, which must be above 0.</summary>
    public static Scale SweptLog(string name, IEnumerable<double> values) =>
        Log(name, values) with { OwnTicks = [.. values.Distinct().Order()] };

    public static string Tick(double value)
    {
        string text = Math.Abs(value) >= 1e4 && double.IsInteger(value) ? Words.Whole(value) : Words.Number(value, 7);
        return text.Replace("e-0", "e-", StringComparison.Ordinal).Replace('-', '−');
    }

    /// <summary>A value's coordinate. What a logarithmic axis cannot show lies off its start.</summary>
    public double At(double value) => !IsLog ? value : value > 0 ? Math.Log10(value) : ZeroAt ?? Math.Log10(Least) - 1;

    /// <summary>That share of the axis, in coordinates.</summary>
    public double Share(double share) => share * Span;

    /// <summary>Sets the axis' range, and as many ticks as fit.</summary>
    public void Apply(IAxis axis, Frame frame, double margin)
    {
        axis.Min = Start - Share(margin);
        axis.Max = At(Greatest) + Share(margin);
        double[] ticks = axis is IXAxis
            ? Ticks(frame.Width, margin, value => frame.Lettering.Width(Text(value), Panel.TickSize) + 7)
            : Ticks(frame.Height, margin, _ => TickHeight);
        axis.SetTicks([.. ticks.Select(At)], [.. ticks.Select(Text)]);
    }

    /// <summary>The room that its ticks may need beside an upright axis.</summary>
    public float TickWidth(Lettering lettering, double margin) =>
        Ticks(pixels: 300, margin, _ => TickHeight).Max(value => lettering.Width(Text(value), Panel.TickSize));

    private static bool GrowsByFactors(double[] sorted)
    {
        double[] positive = [.. sorted.Where(value => value > 0)];
        if (sorted[0] < 0 || positive.Length < 2)
            return false;
        double ratio = positive[^1] / positive[0];
        if (positive.Length == 2)
            return ratio >= 15;

        // The axis on which the widest gap takes less of the room is the one that the values were chosen on.
        static double WidestGap(double[] values) =>
            values.Zip(values.Skip(1), (a, b) => b - a).Max() / (values[^1] - values[0]);
        return ratio >= (sorted[0] == 0 ? 15 : 4) && WidestGap([.. positive.Select(value => Math.Log(value))]) < WidestGap(positive);
    }

    private string Text(double value) => Tick(OwnTicks is null || double.IsInteger(value) ? value : Words.Rounded(value, 3));

    private double[] Ticks(double pixels, double margin, Func<double, double> room)
    {
        double from = Start - Share(margin), to = At(Greatest) + Share(margin);
        bool HasRoom(double tick, double next) =>
            (At(next) - At(tick)) * pixels / (to - from) >= (room(tick) + room(next)) / 2;
        bool Fits(double[] ticks) => ticks.Length > 1 && ticks.Zip(ticks.Skip(1), HasRoom).All(fits => fits);
        return Candidates(from, to).FirstOrDefault(Fits) ?? [Words.Rounded(Least, 3), Words.Rounded(Greatest, 3)];
    }

    /// <summary>Sets of ticks, from the densest.</summary>
    private IEnumerable<double[]> Candidates(double from, double to)
    {
        if (OwnTicks is not null)
            yield return OwnTicks;
        if (IsLog)
        {
            foreach (double[] ticks in Decades(from, to))
                yield return ticks;
            (from, to) = (Least, Greatest);
        }
        double unit = Math.Pow(10, Math.Floor(Math.Log10((to - from) / 8)));
        foreach (double step in ((double[])[1, 2, 5, 10, 20, 50]).Select(factor => factor * unit).Where(step => (to - from) / step <= 8))
        {
            long first = (long)Math.Ceiling(from / step - 1e-9), last = (long)Math.Floor(to / step + 1e-9);
            yield return [.. Enumerable.Range(0, (int)(last - first + 1)).Select(i => Words.Rounded((first + i) * step, 12))];
        }
    }

    private IEnumerable<double[]> Decades(double from, double to)
    {
        int least = (int)Math.Floor(Math.Log10(Least)) - 1;
        int[] powers = [.. Enumerable.Range(least, (int)Math.Ceiling(to) - least + 1)];
        double[] Within(IEnumerable<double> ticks) =>
        [
            .. ZeroAt is null ? (double[])[] : [0],
            .. ticks.Select(tick => Words.Rounded(tick, 12)).Where(tick => At(tick) >= (ZeroAt is null ? from : At(Least)) && At(tick) <= to),
        ];
        foreach (double[] factors in (double[][])[[1, 2, 5], [1, 3]])
            yield return Within(powers.SelectMany(power => factors.Select(factor => factor * Math.Pow(10, power))));
        foreach (int stride in (int[])[1, 2, 3, 5, 10])
            yield return Within(powers.Where(power => power % stride == 0).Select(power => Math.Pow(10, power)));
    }
}
