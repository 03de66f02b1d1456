namespace Sete.Experiments.Formats.Networks.Tables;

/// <summary>Rules say "most" so that a title, a footer or a typing error does not decide what a table is.</summary>
internal static class Majority
{
    /// <summary>More than half.</summary>
    public static bool Most<T>(this IEnumerable<T> items, Func<T, bool> test) => items.Sum(item => test(item) ? 1 : -1) > 0;
}
