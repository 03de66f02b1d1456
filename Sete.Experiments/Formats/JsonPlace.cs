namespace Sete.Experiments.Formats;

/// <summary>Where a JSON value was written.</summary>
/// <param name="File">Null for the command line and for defaults.</param>
/// <param name="Origin">How to name that source.</param>
/// <param name="Line">From 1; 0 outside a file.</param>
/// <param name="Parent">The path of the enclosing list or object.</param>
/// <param name="Key">Its key in an object.</param>
/// <param name="Index">Its position in a list.</param>
internal readonly record struct JsonPlace(InputFile? File, string Origin, int Line = 0, string Parent = "", string? Key = null, int Index = -1)
{
    public string Path => Index >= 0 ? $"{Parent}[{Index}]" : Parent.Length == 0 || Key is null ? Parent + Key : $"{Parent}.{Key}";

    public JsonPlace Member(string key) => this with { Parent = Path, Key = key, Index = -1 };

    public InputException Error(string message) =>
        new($"{Origin}{(Line > 0 ? $", line {Line}" : "")}: {(Path.Length > 0 ? Words.Printable(Path) + ": " : "")}{message}");
}
