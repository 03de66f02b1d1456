using System.Text.Json;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>Tells sete's own files from the user's, in a folder whose file names sete chooses.</summary>
/// <param name="root">The folder. Its ledger has the digest of each file that sete wrote for it.</param>
/// <param name="isClaimed">Whether there is other evidence that sete wrote a file of that name, as in a clone with no ledger.</param>
/// <param name="inputs">What the command reads.</param>
internal sealed class OwnedFolder(string root, Func<OutputFile, bool> isClaimed, IReadOnlyList<InputFile> inputs)
{
    public const string LedgerName = ".written";

    private readonly Dictionary<string, string> digests = [];

    public enum Standing
    {
        Absent,
        AsWritten,

        /// <summary>Sete's by its name, but changed since, or not known to be unchanged.</summary>
        Edited,
        Foreign,
    }

    public string Root { get; } = root;

    /// <summary>Digests by <see cref="NameOf"/>.</summary>
    public SortedDictionary<string, string> Ledger { get; } = ReadLedger(root);

    public string NameOf(OutputFile file) => Path.GetRelativePath(Root, file.Name).Replace('\\', '/');

    public string DigestOf(OutputFile file)
    {
        if (!digests.TryGetValue(file.Target, out string? digest))
            digests[file.Target] = digest = ContentDigest.OfFile(file.Target);
        return digest;
    }

    public bool IsAsWritten(OutputFile file) =>
        file.HasContent && Ledger.TryGetValue(NameOf(file), out string? written) && written == DigestOf(file);

    public Standing StandingOf(OutputFile file)
    {
        if (!file.HasContent)
            return Standing.Absent;
        if (IsAsWritten(file))
            return Standing.AsWritten;
        return isClaimed(file) ? Standing.Edited : Standing.Foreign;
    }

    public void RequireNoInput(OutputFile file) => file.RequireNoInput(inputs, "Read a copy of it, or choose another --out.");

    public void RequireReplaceable(IReadOnlyList<OutputFile> files)
    {
        foreach (var file in files)
        {
            file.RequireNoFolder();
            RequireNoInput(file);
        }
        string[] foreign = [.. files.Where(file => StandingOf(file) == Standing.Foreign).Select(file => file.Name)];
        if (foreign.Length == 0)
            return;
        string them = foreign.Length == 1 ? "it" : "them";
        throw new InputException(
            $"{string.Join(", ", foreign.Take(5))}: sete did not write {them}, and will not replace {them}. Move {them}, or choose another --out.");
    }

    private static SortedDictionary<string, string> ReadLedger(string root)
    {
        var file = new OutputFile(Path.Join(root, LedgerName));
        try
        {
            var entries = file.HasContent ? JsonSerializer.Deserialize(File.ReadAllBytes(file.Target), StorageJson.Default.DictionaryStringString) : null;
            return new(entries ?? [], StringComparer.Ordinal);
        }
        catch (JsonException)
        {
            // Without it, no file is known to be unchanged, and each is kept.
            return new(StringComparer.Ordinal);
        }
    }
}
