using System.Text.Json;

namespace Sete.Experiments.Results;

/// <summary>
/// Swaps several files for new ones. Each old file is set aside until all swaps are done, and a note in the home folder lists
/// them meanwhile, so that a failure is undone at once and a kill by the next process there.
/// </summary>
internal sealed class Replacement(IReadOnlyList<Replacement.Step> steps, string? home)
{
    public const string NoteName = ".replacing";

    public static bool IsUnfinishedIn(string home) => File.Exists(Path.Join(home, NoteName));

    /// <summary>Puts back the files that a killed process was replacing. Hold the folder's lock.</summary>
    public static void Recover(string home)
    {
        if (!IsUnfinishedIn(home))
            return;
        string root = new OutputFile(Path.Join(home, ".")).Target;
        var steps = ReadNote(home).Select(step => step with { Target = Path.GetFullPath(step.Target, root) });
        new Replacement([.. steps], home).Undo();
    }

    /// <param name="last">More work, whose failure also undoes the swaps.</param>
    public void Apply(Action last)
    {
        if (steps is [{ Staged: { } only } step])
        {
            last();
            Attempt(step, () => File.Move(only, step.Target, overwrite: true));
            return;
        }

        DropOld();
        try
        {
            WriteNote();
            foreach (var each in steps)
                Attempt(each, () => Swap(each));
            last();
        }
        catch
        {
            Undo();
            throw;
        }
        DropNote();
        try
        {
            DropOld();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The new files stand, and the next replacement tries again.
        }
    }

    private static string SetAside(Step step) => $"{step.Target}.sete-old.partial";

    private static void Swap(Step step)
    {
        if (File.Exists(step.Target))
            File.Move(step.Target, SetAside(step), overwrite: true);
        if (step.Staged is not null)
            File.Move(step.Staged, step.Target, overwrite: true);
    }

    private static void Attempt(Step step, Action move)
    {
        try
        {
            move();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string advice = "If another program has it open, close it.";
            throw new IOException($"{step.Target} cannot be replaced, so no file was changed. {advice} {error.Message}", error);
        }
    }

    private static Step[] ReadNote(string home)
    {
        try
        {
            return JsonSerializer.Deserialize(File.ReadAllBytes(Path.Join(home, NoteName)), StorageJson.Default.StepArray) ?? [];
        }
        catch (JsonException)
        {
            // It was torn while it was written, before any swap.
            return [];
        }
    }

    private void WriteNote()
    {
        if (home is null)
            return;

        // The folder may be moved or copied before it is used again.
        string root = new OutputFile(Path.Join(home, ".")).Target;
        var relative = steps.Select(step => step with { Target = Path.GetRelativePath(root, step.Target), Staged = null });
        using var note = File.Create(Path.Join(home, NoteName));
        JsonSerializer.Serialize(note, [.. relative], StorageJson.Default.StepArray);
        note.Flush(flushToDisk: true);
    }

    private void Undo()
    {
        foreach (var step in steps)
        {
            if (File.Exists(SetAside(step)))
                File.Move(SetAside(step), step.Target, overwrite: true);
            else if (step.Created is not null && File.Exists(step.Target) && ContentDigest.OfFile(step.Target) == step.Created)
                File.Delete(step.Target);
        }
        DropNote();
    }

    private void DropNote()
    {
        if (home is not null)
            File.Delete(Path.Join(home, NoteName));
    }

    private void DropOld()
    {
        foreach (string old in steps.Select(SetAside).Where(File.Exists))
            File.Delete(old);
    }

    /// <param name="Target">The file to replace.</param>
    /// <param name="Staged">Its new version, or null to remove it.</param>
    /// <param name="Created">The new version's digest, if there is no old one.</param>
    public sealed record Step(string Target, string? Staged, string? Created);
}
