using System.Text.RegularExpressions;

namespace Sete.Experiments.Results;

/// <summary>
/// Everything that determines a cell's runs but the seed, as words of the form key=value. A run's id is a digest of the text,
/// which is also all that a manifest stores. Only this file knows how to read it.
/// </summary>
internal sealed partial record Settings(string Text)
{
    /// <summary>The key of the swaps for each edge, and the name of their parameter.</summary>
    public const string Rewire = "rewire";

    /// <summary>The key of a minority's own learner.</summary>
    public const string MinorityAlgorithm = "minorityAlgorithm";

    public IEnumerable<Setting> All => Text.Split(' ').Select(word => word.Split('=', 2)).Select(parts => new Setting(parts[0], parts[^1]));

    /// <summary>Null for one that is left out, at its default.</summary>
    public Setting? this[string key] => All.FirstOrDefault(setting => setting.Key == key);

    public override string ToString() => Text;

    [GeneratedRegex(@",(?=\w+=)")]
    private static partial Regex BetweenParameters();

    /// <summary>One word. Its value is plain, or a kind such as pga(learningRate=0.1,exploration=0.2).</summary>
    public sealed record Setting(string Key, string Value)
    {
        /// <summary>Ends the key of a setting that names the content of a user's file, as in algorithmCode.</summary>
        public const string CodeSuffix = "Code";

        /// <summary>The axis whose class is in the user's file that this names; null for any other setting.</summary>
        public string? CodeOf => Key.EndsWith(CodeSuffix, StringComparison.Ordinal) ? Key[..^CodeSuffix.Length] : null;

        /// <summary>The value, with any text as the user typed it.</summary>
        public string Typed => Uri.UnescapeDataString(Value);

        /// <summary>Null for a plain value.</summary>
        public string? Kind => Value.Split('(', 2) is [var kind, _] ? kind : null;

        /// <summary>Each value as it was typed. A file has a digest in place of parameters.</summary>
        public Dictionary<string, string> Parameters => BetweenParameters()
            .Split(Value.Split('(', 2) is [_, [.. var inside, ')']] ? inside : "")
            .Select(assignment => assignment.Split('=', 2))
            .Where(parts => parts.Length == 2)
            .DistinctBy(parts => parts[0])
            .ToDictionary(parts => parts[0], parts => Uri.UnescapeDataString(parts[1]));
    }
}
