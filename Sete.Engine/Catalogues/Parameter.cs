namespace Sete.Engine.Catalogues;

/// <summary>One setting of a catalogue entry: a number in a range, a table of them, or one of a few words.</summary>
/// <param name="Name">The config key.</param>
/// <param name="Summary">What it means, for `sete list` and the schema.</param>
/// <param name="Default">As a user would write it: a word, a JSON list, or an expression in N, A and T.</param>
internal sealed record Parameter(string Name, string Summary, string Default)
{
    public double Least { get; init; } = double.NegativeInfinity;

    public double Most { get; init; } = double.PositiveInfinity;

    public bool IsWhole { get; init; }

    /// <summary>How many levels of list make up one value: 1 for a vector, 2 for a matrix.</summary>
    public int Rank { get; init; }

    /// <summary>Whether it is free text, such as a path.</summary>
    public bool IsText { get; init; }

    /// <summary>Whether it has no default, so that a config must give it.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether text is taken as a name and never as an expression, as for a column.</summary>
    public bool TakesNames { get; init; }

    /// <summary>
    /// For a parameter added to a released kind. At its default it is in no settings, label or manifest, so the kind's run ids
    /// and random streams stay as they were.
    /// </summary>
    public bool IsOmittedAtDefault { get; init; }

    /// <summary>Whether it is a learner's rate or the like, of which a study may pick the best. Any other makes another learner.</summary>
    public bool IsTuning { get; init; }

    /// <summary>Empty for a number or free text.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public static Parameter Number(string name, string summary, string fallback, double least, double most) =>
        new(name, summary, fallback) { Least = least, Most = most };

    public static Parameter Probability(string name, string summary, string fallback) => Number(name, summary, fallback, 0, 1);

    public static Parameter Whole(string name, string summary, string fallback, int least, int most = int.MaxValue) =>
        Number(name, summary, fallback, least, most) with { IsWhole = true };

    public static Parameter Tuning(string name, string summary, string fallback, double least, double most) =>
        Number(name, summary, fallback, least, most) with { IsTuning = true };

    public static Parameter Text(string name, string summary, string fallback) => new(name, summary, fallback) { IsText = true };

    /// <summary>The first choice is the default.</summary>
    public static Parameter Choice(string name, string summary, params string[] choices) =>
        new(name, summary, choices[0]) { Choices = choices };
}
