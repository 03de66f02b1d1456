using System.Text.RegularExpressions;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>A study's name is its folder's. Results get committed and shared, so Windows' rules hold on every system.</summary>
internal static partial class StudyName
{
    private const int Longest = 80;

    public static string Read(JsonItem name) => Problem(name.String()) is { } problem
        ? throw name.Expected($"a name that can be a folder's on every system, Windows too: {problem}")
        : name.String();

    private static string? Problem(string text)
    {
        if (text.Length is 0 or > Longest)
            return $"1 to {Longest} characters";
        if (text != Words.Printable(text) || text.Any("/\\<>:\"|?*".Contains))
            return "no slashes, no control characters and none of < > : \" | ? *";
        if (text[^1] is '.' or ' ')
            return "no dot or space at its end";
        return Device().IsMatch(text) ? "no device's name, such as con, prn, aux, nul, com1 or lpt1, even before a dot" : null;
    }

    [GeneratedRegex(@"\A(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
