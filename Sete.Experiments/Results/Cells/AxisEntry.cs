namespace Sete.Experiments.Results;

/// <summary>One entry of an <see cref="Axis"/>, as a config lists it. Its lists multiply into <see cref="Position"/>s.</summary>
/// <param name="Index">Its place in the config's list.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Template">Its label, with {name} where a swept parameter's value goes.</param>
/// <param name="Swept">The parameters that take more than one value.</param>
internal sealed record AxisEntry(int Index, string Kind, string Template, IReadOnlyList<string> Swept)
{
    /// <summary>The payoffs of a game file, which come from no entry.</summary>
    public static AxisEntry OwnPayoffs { get; } = new(-1, "own", "own", []);

    /// <summary>The default payment rule, and the only one that format version 1 has.</summary>
    public static AxisEntry PapersRule { get; } = new(0, "paper", "paper", []);

    /// <summary>The default start, and the only one before format version 3.</summary>
    public static AxisEntry UniformStart { get; } = new(0, "uniform", "uniform", []);

    /// <summary>Those of the swept parameters of which a study may pick the best value, such as a rate.</summary>
    public IReadOnlyList<string> Tuned { get; init; } = [];

    /// <summary>The label that all its positions share.</summary>
    public string Name => new Position(this, []).Label;

    public static string Slot(string parameter) => $"{{{parameter}}}";

    public bool Equals(AxisEntry? other) => other is not null && Index == other.Index && Template == other.Template;

    public override int GetHashCode() => HashCode.Combine(Index, Template);
}
