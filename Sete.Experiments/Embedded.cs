namespace Sete.Experiments;

/// <summary>The files that travel inside the command: configs/ and assets/.</summary>
internal static class Embedded
{
    // A build on Windows names subfolders with backslashes.
    private static readonly Dictionary<string, string> Resources =
        typeof(Embedded).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    public static bool Has(string name) => Resources.ContainsKey(name);

    public static Stream Open(string name) => typeof(Embedded).Assembly.GetManifestResourceStream(Resources[name])!;

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }
}
