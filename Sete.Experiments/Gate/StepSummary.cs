using Sete.Experiments.Rendering;

namespace Sete.Experiments.Gate;

/// <summary>The gate's answer as Markdown, for the page of a GitHub Actions run.</summary>
/// <param name="path">The file. Other commands of the step share it, so it is only added to.</param>
/// <param name="config">The config's name, as it was typed.</param>
/// <param name="warn">Told if the file cannot be written, which changes no answer.</param>
internal sealed class StepSummary(string path, string config, Action<string> warn)
{
    public const string Variable = "GITHUB_STEP_SUMMARY";

    public void Append(string outcome, IEnumerable<string> opening, TextTable? table = null, IEnumerable<string>? closing = null)
    {
        string[] blocks =
        [
            $"### {Paragraph($"sete check {config}: {outcome}")}",
            .. opening.Select(Paragraph),
            .. table is null ? [] : new[] { MarkdownTable.Text(OnSingleLines(table)).Trim() },
            .. closing?.Select(Paragraph) ?? [],
        ];
        try
        {
            File.AppendAllText(path, $"\n{string.Join("\n\n", blocks)}\n");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            warn($"{Variable}: the summary was not written. {error.Message}");
        }
    }

    private static string Paragraph(string text) => MarkdownTable.Escape(Words.Printable(text).Trim());

    private static TextTable OnSingleLines(TextTable table) => table with
    {
        Rows = [.. table.Rows.Select(row => new TextTable.Row([.. row.Cells.Select(cell => Words.Printable(cell.Text))]))],
    };
}
