namespace Sete.Experiments.Results;

/// <summary>A name for each entry of an axis that no other has. "pga" and a sweep of pga would otherwise share one.</summary>
internal static class EntryNames
{
    /// <summary>What each entry's name needs at its end, which is mostly nothing.</summary>
    public static Dictionary<AxisEntry, string> Suffixes(IEnumerable<AxisEntry> entries)
    {
        var suffixes = entries.Distinct().ToDictionary(entry => entry, _ => "");
        foreach (var entry in Sharing(suffixes).Where(entry => entry.Swept.Count > 0))
            suffixes[entry] += $" by {string.Join(" and ", entry.Swept)}";
        foreach (var entry in Sharing(suffixes))
            suffixes[entry] += $" #{entry.Index + 1}";
        return suffixes;
    }

    private static List<AxisEntry> Sharing(Dictionary<AxisEntry, string> suffixes) =>
        [.. suffixes.Keys.GroupBy(entry => entry.Name + suffixes[entry]).Where(same => same.Count() > 1).SelectMany(same => same)];
}
