using System.Text.Json;
using static Sete.Experiments.Results.OwnedFolder;

namespace Sete.Experiments.Results;

/// <summary>A batch that touches only sete's own files, and first keeps in previous/ those that could not be made again.</summary>
internal sealed class OwnedBatch(OwnedFolder folder, TextWriter log) : FileBatch
{
    /// <summary>Why all the folder's files are to be kept, if they are. Otherwise only edited ones are.</summary>
    public string? ReasonToKeepAll { get; set; }

    /// <summary>Whether any new file differs from the one that it replaces.</summary>
    public bool ChangesAnything => Drafts.Any(Differs);

    protected override string Home => folder.Root;

    public override void Commit()
    {
        folder.RequireReplaceable([.. Drafts.Where(Differs).Select(draft => draft.Output)]);
        Obsolete.RemoveAll(file => Writes(file) || folder.StandingOf(file) == Standing.Foreign);
        Obsolete.ForEach(folder.RequireNoInput);

        var kept = ToKeep();
        AddLedger();
        string? previous = kept.Count > 0 ? PreviousFolder.Create(folder.Root) : null;
        try
        {
            if (previous is not null)
                Keep(kept, previous);
            base.Commit();
        }
        catch when (Directory.Exists(previous))
        {
            // The originals stand, or the next process puts them back.
            Directory.Delete(previous, recursive: true);
            throw;
        }
        if (previous is not null)
            log.WriteLine(Words.Printable(Notice(kept, previous)));
    }

    protected override string StagingPath(OutputFile output) => output.IsLink ? base.StagingPath(output) : $"{output.Target}.partial";

    private bool Differs(Draft draft) => !draft.Output.HasContent || folder.DigestOf(draft.Output) != draft.Digest;

    private bool IsDirectlyInside(OutputFile file) => !folder.NameOf(file).Contains('/', StringComparison.Ordinal);

    private List<OutputFile> ToKeep()
    {
        var lost = Drafts.Where(Differs).Select(draft => draft.Output).Concat(Obsolete).Where(file => file.HasContent).ToList();
        var edited = lost.Where(file => folder.StandingOf(file) == Standing.Edited);
        if (ReasonToKeepAll is null || lost.Count == 0)
            return [.. edited];

        // With the unchanged files too, the copy is a whole results folder.
        var all = Drafts.Select(draft => draft.Output).Concat(Obsolete).Where(file => file.HasContent);
        return [.. all.Where(IsDirectlyInside).Union(edited)];
    }

    private void Keep(List<OutputFile> files, string previous)
    {
        foreach (var file in files)
        {
            string place = IsDirectlyInside(file) ? previous : Path.Join(previous, "plots");
            Directory.CreateDirectory(place);
            using var original = new FileStream(file.Target, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var copy = new FileStream(Path.Join(place, Path.GetFileName(file.Name)), FileMode.CreateNew);
            original.CopyTo(copy);
            copy.Flush(flushToDisk: true);
        }
    }

    private void AddLedger()
    {
        foreach (var file in Obsolete)
            folder.Ledger.Remove(folder.NameOf(file));
        foreach (var draft in Drafts)
            folder.Ledger[folder.NameOf(draft.Output)] = draft.Digest;
        Add(Path.Join(folder.Root, LedgerName), JsonSerializer.Serialize(folder.Ledger, StorageJson.Default.SortedDictionaryStringString) + "\n");
    }

    private string Notice(List<OutputFile> kept, string previous)
    {
        if (ReasonToKeepAll is not null)
            return $"{ReasonToKeepAll}, so they are kept in {previous}{Path.DirectorySeparatorChar}";
        string others = kept.Count > 1 ? $" and {Words.Count(kept.Count - 1, "other file")}" : "";
        return $"{kept[0].Name}{others} may hold edits. What was replaced is kept in {previous}{Path.DirectorySeparatorChar}";
    }
}
