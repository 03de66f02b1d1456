namespace Sete.Experiments;

/// <summary>A user's text as a part of a file name that is safe on every system.</summary>
internal static class Slug
{
    private const int Longest = 100;

    public static string Of(string text)
    {
        string spaced = string.Concat(text.Select((letter, i) =>
            char.IsAsciiLetterOrDigit(letter) || (letter == '.' && i > 0 && char.IsAsciiDigit(text[i - 1])) ? char.ToLowerInvariant(letter) : ' '));
        string slug = string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return slug.Length == 0 ? "x" : slug[..Math.Min(slug.Length, Longest)];
    }
}
