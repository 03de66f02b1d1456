using Sete.Experiments.Analysis;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Gate;

/// <summary>A report never reads the derived tables, but links to them, so they must say what it says.</summary>
internal static class DerivedTables
{
    /// <summary>A table that a spreadsheet saved again has other bytes, and passes if its cells are the same.</summary>
    public static void RequireUnchanged(Study study, ResultsFolder folder)
    {
        var manifest = study.Manifest;
        var suspects = Topic.Derived.Where(table => manifest.Tables.Contains(table.FileName))
            .Where(table => Corrections.Of(table.FileName, manifest) is null)
            .Where(table => !Consistency.IsAsStored(folder, manifest, table.FileName));
        foreach (var table in suspects)
        {
            var file = new InputFile(Path.Join(folder.Results, table.FileName));
            if (table.Content(study) is not { } content || TableComparison.Of(file, content).Count > 0)
                throw Consistency.Disagrees(folder, table.FileName, "its values or rows were changed after sete wrote it");
        }
    }
}
