namespace Sete.Experiments.Rendering;

/// <summary>A finding.</summary>
/// <param name="Sentence">What was found, in one short sentence that is true when quoted alone.</param>
/// <param name="Details">Further sentences, which the top of the page has no room for.</param>
internal sealed record Claim(string Sentence, string Details = "")
{
    /// <summary>What qualifies it.</summary>
    public string Caveat { get; init; } = "";

    public override string ToString() => Captions.Sentences(Sentence, Details, Caveat);
}
