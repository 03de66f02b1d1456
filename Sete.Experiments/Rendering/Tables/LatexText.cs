using System.Text;

namespace Sete.Experiments.Rendering;

/// <summary>Plain text in LaTeX, and about how wide it will be.</summary>
internal static class LatexText
{
    private const int LongestUnbroken = 14;

    // Brackets and stars are braced, since \\ would take them as its own arguments at the start of a row.
    public static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '±' => @"$\pm$",
        '[' or ']' or '*' => $"{{{letter}}}",
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        _ => $"{letter}",
    }));

    public static string Numbers(string text) => Escape(text).Replace("-", "$-$", StringComparison.Ordinal);

    /// <summary>With places to break a word that is too long for a narrow column.</summary>
    public static string Breakable(string text, double width) => string.Join(' ', text.Split(' ').Select(word =>
        Width(word) <= width ? Escape(word) : string.Join(@"\allowbreak{}", Pieces(word, width).Select(Escape))));

    /// <summary>In ems of Computer Modern, erring on the wide side.</summary>
    public static double Width(string text, bool isBold = false) => (isBold ? 1.15 : 1) * text.Sum(letter => letter switch
    {
        '.' or ',' or ':' or ';' or '[' or ']' or 'i' or 'l' or '|' or '\'' or '!' => 0.28,
        ' ' or 'j' or 'f' => 0.335,
        't' or 'r' or 's' or '(' or ')' or 'I' => 0.395,
        'c' or 'e' or 'z' => 0.445,
        'a' or 'o' or 'g' or '/' or '*' or '^' or (>= '0' and <= '9') => 0.5,
        'm' or '%' or '#' => 0.835,
        'M' or 'W' or > 'ÿ' => 1.03,
        >= 'a' and <= 'z' and not 'w' => 0.56,
        _ => 0.78,
    });

    private static IEnumerable<string> Pieces(string word, double width)
    {
        var piece = new StringBuilder();
        foreach (var letter in word.EnumerateRunes())
        {
            if (piece.Length >= LongestUnbroken || Width($"{piece}{letter}") > width)
                yield return Flush(piece);
            piece.Append(letter.ToString());
            if (letter.Value is '=' or ',' or '/' or '_' or '*')
                yield return Flush(piece);
        }
        yield return Flush(piece);
    }

    private static string Flush(StringBuilder piece)
    {
        string text = piece.ToString();
        piece.Clear();
        return text;
    }
}
