using System.Globalization;
using System.Text;

namespace Sete.Experiments.Formats;

/// <summary>Words, quoted strings and brackets, for the formats that have no library: .nfg, .gam and GML.</summary>
internal sealed class Tokens
{
    private readonly InputFile file;
    private readonly string text;
    private readonly bool isGml;
    private int position, line = 1;

    /// <summary>GML has square brackets and # comments. The game formats have braces, optional commas and backslash escapes.</summary>
    public Tokens(InputFile file, string text, bool isGml = false)
    {
        (this.file, this.text, this.isGml) = (file, text, isGml);
        Advance();
    }

    /// <summary>The next token, without its quotes; null at the end.</summary>
    public string? Next { get; private set; }

    public bool IsQuoted { get; private set; }

    /// <summary>The next token's line or, at the end, the last one's.</summary>
    public int Line { get; private set; } = 1;

    public InputException Error(string message) => file.Error(Line, message);

    public InputException Expected(string what) => Error($"expected {what}, but {(Next is null ? "the file ends" : $"found {Words.Quote(Next)}")}.");

    public bool At(string word) => !IsQuoted && string.Equals(Next, word, StringComparison.OrdinalIgnoreCase);

    public bool Skip(string word)
    {
        bool found = At(word);
        if (found)
            Advance();
        return found;
    }

    public void Expect(string word, string what)
    {
        if (!Skip(word))
            throw Expected(what);
    }

    public string Take(string what)
    {
        string token = Next ?? throw Expected(what);
        Advance();
        return token;
    }

    public string Quoted(string what) => IsQuoted ? Take(what) : throw Expected(what);

    public int Whole(string what, int least, int most)
    {
        if (IsQuoted || !int.TryParse(Next, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) || value < least || value > most)
            throw Expected($"{what}, a whole number from {least} to {Words.Whole(most)}");
        Advance();
        return value;
    }

    public bool TryNumber(out double value)
    {
        bool found = Rational.TryParse(Next, out value) && !IsQuoted;
        if (found)
            Advance();
        return found;
    }

    private bool IsBracket(char letter) => isGml ? letter is '[' or ']' : letter is '{' or '}';

    private bool IsSpace(char letter) => char.IsWhiteSpace(letter) || (!isGml && letter == ',');

    private void Advance()
    {
        for (bool inComment = false; position < text.Length; position++)
        {
            inComment = text[position] != '\n' && (inComment || (isGml && text[position] == '#'));
            if (!inComment && !IsSpace(text[position]))
                break;
            line += text[position] == '\n' ? 1 : 0;
        }
        (Next, IsQuoted) = (null, position < text.Length && text[position] == '"');
        if (position == text.Length)
            return;
        Line = line;
        int start = position++;
        if (IsQuoted)
        {
            Next = RestOfString();
            return;
        }
        while (!IsBracket(text[start]) && position < text.Length && !IsSpace(text[position]) && !IsBracket(text[position]) && text[position] != '"')
            position++;
        Next = text[start..position];
    }

    private string RestOfString()
    {
        var content = new StringBuilder();
        for (; position < text.Length && text[position] != '"'; position++)
        {
            if (!isGml && text.AsSpan(position) is ['\\', '"' or '\\', ..])
                position++;
            line += text[position] == '\n' ? 1 : 0;
            content.Append(text[position]);
        }
        return position++ < text.Length ? content.ToString() : throw Error("expected a closing quote, but the file ends.");
    }
}
