namespace Sete.Experiments.Formats;

/// <summary>A file on disk, or one of the built-in configs and their companions.</summary>
internal sealed record InputFile(string Path, bool IsBuiltIn = false)
{
    private const string BuiltInPrefix = "builtin:", Root = "configs/";

    private static readonly string[] Packings = [".tar.gz", ".tar.bz2", ".tgz", ".tar", ".gz", ".bz2", ".zip"];

    public static IEnumerable<InputFile> BuiltIns =>
        Embedded.Names.Where(name => name.StartsWith(Root, StringComparison.Ordinal)).Select(name => new InputFile(name[Root.Length..], IsBuiltIn: true));

    public bool Exists => IsBuiltIn ? Embedded.Has(Root + Path) : File.Exists(Path);

    /// <summary>The member of an archive that is being read, which errors then name.</summary>
    public string? Member { get; init; }

    /// <summary>The file's name without its folder, its extension, or a further one such as .gz or .tar.bz2.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Unpacked(Path));

    /// <summary>The extension of the file, or of its member, under any such as .gz.</summary>
    public string Extension => System.IO.Path.GetExtension(Unpacked(Member ?? Path)).ToLowerInvariant();

    /// <summary>Equal for two ways of writing one path.</summary>
    public string Identity => IsBuiltIn ? ToString() : System.IO.Path.GetFullPath(Path);

    private string Place => Member is null ? ToString() : $"{this}, member {Words.Quote(Member)}";

    /// <summary>A path as a user writes it, relative to the file that it stands in, if any.</summary>
    public static InputFile Named(string path, InputFile? within = null)
    {
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
            throw new InputException($"{Words.Quote(path)} is not a path.");
        if (path.StartsWith(BuiltInPrefix, StringComparison.Ordinal))
            return new InputFile(path[BuiltInPrefix.Length..], IsBuiltIn: true);
        if (within is null || System.IO.Path.IsPathRooted(path))
            return new InputFile(path);

        // Configs written on Windows should work elsewhere.
        string joined = System.IO.Path.Join(System.IO.Path.GetDirectoryName(within.Path), path).Replace('\\', '/');
        return new InputFile(joined, within.IsBuiltIn);
    }

    /// <summary>The path that finds this file from within another.</summary>
    public string SeenFrom(InputFile other) => IsBuiltIn && !other.IsBuiltIn ? ToString()
        : IsBuiltIn == other.IsBuiltIn ? System.IO.Path.GetRelativePath(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(other.Path))!, Path).Replace('\\', '/')
        : Path;

    public Stream Open()
    {
        if (!IsBuiltIn && Directory.Exists(Path))
            throw Error("this is a folder, and a file is needed.");
        if (!Exists)
            throw Error("no such file.");
        return IsBuiltIn ? Embedded.Open(Root + Path) : OpenShared(Path);
    }

    /// <summary>Opens a file that another program may hold. On Windows, Excel keeps its files open for writing.</summary>
    public static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public InputException Error(string message) => new($"{Place}: {message}");

    public InputException Error(int line, string message) => new($"{Place}, line {line}: {message}");

    public override string ToString() => IsBuiltIn ? BuiltInPrefix + Path : Path;

    private static string Unpacked(string path)
    {
        string? packing = Array.Find(Packings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        return path[..^(packing?.Length ?? 0)];
    }
}
