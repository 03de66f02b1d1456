using System.Diagnostics;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Gate;

/// <summary>The file that --junit names. However a check ends, an earlier answer does not stay in it, and no input is replaced.</summary>
internal sealed class JUnitFile
{
    private const string Advice = "Give --junit another name.";

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly OutputFile file;
    private readonly bool holdsAnswer;
    private bool isKnownSafe;

    /// <param name="path">The file.</param>
    /// <param name="name">What to call the check until its config is read.</param>
    public JUnitFile(string path, string name)
    {
        file = new OutputFile(path);
        file.RequireNoFolder();
        Name = name;
        holdsAnswer = JUnitReport.IsAt(file);
        isKnownSafe = holdsAnswer || !file.HasContent;

        // A check that is killed gets no chance to say so.
        if (holdsAnswer)
            WriteError("The check did not finish.");
    }

    public string Name { get; set; }

    /// <summary>Refuses any file that the check reads. After this, whatever else is at the path may be replaced.</summary>
    public void RequireNoInput(IEnumerable<InputFile> inputs, ResultsFolder baseline)
    {
        isKnownSafe = false;
        var stored = holdsAnswer || !file.HasContent ? [] : Directory.GetFiles(baseline.Results);
        var reserved = Topic.TableNames.Append(Manifest.FileName).Select(name => Path.Join(baseline.Results, name));
        file.RequireNoInput(inputs.Concat(stored.Concat(reserved).Select(path => new InputFile(path))), Advice);
        isKnownSafe = true;
    }

    public void Write(IEnumerable<CellKey> cells, Verdict verdict) => Write(JUnitReport.Of(Name, cells, verdict, clock.Elapsed));

    /// <summary>While the inputs are not known, a file with other content could be one of them, and is left alone.</summary>
    public void WriteError(string message)
    {
        if (isKnownSafe)
            Write(JUnitReport.OfError(Name, message, clock.Elapsed));
    }

    private void Write(string text) => FileBatch.WriteOne(file.Name, writer => writer.Write(text));
}
