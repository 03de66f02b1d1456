using System.Globalization;

namespace Sete.Experiments;

/// <summary>Numbers and names as they appear in messages and tables.</summary>
internal static class Words
{
    /// <summary>That many significant digits, and never a negative zero.</summary>
    public static string Number(double value, int digits = 6) => (value + 0.0).ToString($"g{digits}", CultureInfo.InvariantCulture);

    public static double Rounded(double value, int digits) => double.Parse(Number(value, digits), CultureInfo.InvariantCulture);

    public static string Fixed(double value, int decimals) => (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public static string Signed(double value, int decimals) => (Math.Round(value, decimals) > 0 ? "+" : "") + Fixed(value, decimals);

    public static string Whole(double value) => value < 1e15 ? value.ToString("N0", CultureInfo.InvariantCulture) : Number(value, 3);

    public static string Count(double count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c". Past the most, the rest are only counted.</summary>
    public static string List(IEnumerable<string> items, int most = int.MaxValue)
    {
        string[] all = [.. items];
        string[] shown = all.Length > most ? [.. all[..most], $"{Whole(all.Length - most)} more"] : all;
        return shown.Length < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }

    /// <summary>A clause with a capital and a full stop.</summary>
    public static string Sentence(string clause) => $"{char.ToUpperInvariant(clause[0])}{clause[1..]}.";

    /// <summary>The first of some names that have commas of their own.</summary>
    public static string Semicolons(IEnumerable<string> names, int most)
    {
        string[] first = [.. names.Take(most + 1)];
        return string.Join("; ", first.Take(most)) + (first.Length > most ? "; and others" : "");
    }

    /// <summary>Lines that break only at spaces, so a word that is longer than the width stays whole.</summary>
    public static List<string> Wrap(string text, double width, Func<string, double> measure)
    {
        var lines = new List<string>();
        foreach (string word in text.Split(' '))
        {
            if (lines.Count > 0 && measure($"{lines[^1]} {word}") <= width)
                lines[^1] += $" {word}";
            else
                lines.Add(word);
        }
        return lines;
    }

    public static string Boolean(bool value) => value ? "true" : "false";

    public static string Bytes(double bytes) => bytes switch
    {
        < 1e9 => $"{Whole(Math.Ceiling(bytes / 1e6))} MB",
        < 1e12 => $"{Fixed(bytes / 1e9, 1)} GB",
        _ => $"{Number(bytes / 1e12, 3)} TB",
    };

    public static string Duration(double seconds) => seconds switch
    {
        < 120 => $"{Whole(Math.Ceiling(seconds))} s",
        < 7200 => $"{Whole(seconds / 60)} min",
        < 172_800 => $"{Fixed(seconds / 3600, 1)} h",
        _ => $"{Whole(seconds / 86_400)} days",
    };

    /// <summary>A user's text in quotes, cut short and safe to print.</summary>
    public static string Quote(string text) => $"\"{Printable(Cut(text, 60))}\"";

    /// <summary>At most that many characters, ending in dots if any were dropped.</summary>
    public static string Cut(string text, int longest) => text.Length > longest ? text[..(longest - 3)] + "..." : text;

    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>The allowed names, led by the nearest one if the given name looks like a typo.</summary>
    public static string Allowed(string given, IEnumerable<string> names)
    {
        string[] all = [.. names];
        string typed = given[..Math.Min(given.Length, 60)].ToLowerInvariant();
        var near = all
            .Select(name => (Name: name, Distance: Distance(typed, name.ToLowerInvariant())))
            .Where(near => (near.Distance <= Math.Max(1, typed.Length / 3) && near.Distance < typed.Length) || (typed.Length > 0 && near.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)))
            .OrderBy(near => near.Distance)
            .Select(near => $"Did you mean \"{near.Name}\"? ");
        return $"{near.FirstOrDefault()}Allowed: {Printable(string.Join(", ", all.Take(40)))}{(all.Length > 40 ? ", ..." : ".")}";
    }

    /// <summary>Edit distance, counting a swap of neighbours as one edit.</summary>
    private static int Distance(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        return edits[from.Length, to.Length];
    }
}
