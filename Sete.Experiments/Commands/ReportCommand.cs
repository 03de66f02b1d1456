using System.CommandLine;
using Sete.Experiments.Analysis;
using Sete.Experiments.Gate;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;
using Sete.Experiments.Topics;

namespace Sete.Experiments.Commands;

internal static class ReportCommand
{
    /// <summary>A log has no width of its own, and is read at about this one.</summary>
    private const int ReadingWidth = 120;

    public static Verb Create(Terminal terminal)
    {
        var results = new Argument<string>("RESULTS") { Description = "A folder that `sete run` wrote." };
        var pdf = Options.Flag("--pdf", "Also write each figure as a PDF without its title, for a paper. Later redraws keep them current.");
        var command = new Verb(
            "report", "Redraw the tables, plots and report of a results folder.", "sete report results/quick", "sete report results/paper --pdf")
        {
            results, pdf,
        };
        command.SetAction(parsed =>
        {
            var folder = ResultsFolder.Find(parsed.GetRequiredValue(results), Manifest.FileName) with { Log = terminal.Error };
            using var exclusive = folder.Lock();
            var study = new Study(SavedResults.Read(folder));
            DerivedTables.RequireUnchanged(study, folder);
            foreach (string warning in study.Manifest.Warnings)
                terminal.Warn(warning);
            Publish(terminal, folder, study, parsed.GetValue(pdf));
        });
        return command;
    }

    /// <summary>For a command that has just read the config's files, and has warned of them already.</summary>
    public static void Execute(Terminal terminal, ResultsFolder folder, bool addsPdf = false) =>
        Publish(terminal, folder, new Study(SavedResults.Read(folder)), addsPdf);

    private static void Publish(Terminal terminal, ResultsFolder folder, Study study, bool addsPdf)
    {
        terminal.Error.WriteLine("Drawing the report...");
        if (Topic.FigureKinds.Any(study.Manifest.Draws))
            Lettering.LoadAhead();
        var report = Topic.ReportOn(study);
        report.Write(folder, addsPdf, terminal.Interrupt);
        if (report.Plan.CutShort.Count > 0)
            terminal.Say(CutShort(report.Plan));

        var synopsis = new Synopsis(report, Math.Min(terminal.Width, ReadingWidth));
        synopsis.Tables.ForEach(terminal.Print);
        terminal.Out.WriteLine($"Report: {Path.Join(folder.Results, ReportIndex.PageName)}");
        terminal.Out.WriteLine($"Tables: {folder.Results}");
        if (report.Plan.Figures.Count > 0)
            terminal.Out.WriteLine($"Plots:  {folder.Plots}");
        synopsis.Warnings.ForEach(terminal.Warn);
        terminal.Out.WriteLine();
        synopsis.Findings.ForEach(terminal.Print);
    }

    private static string CutShort(FigurePlan plan) =>
        $"Some figures of {Words.List(plan.CutShort)} are left undrawn. "
        + $"The limit is {FigurePlan.MostByDefault} of a kind, or {FigurePlan.MostByName} where \"figures\" names it.";
}
