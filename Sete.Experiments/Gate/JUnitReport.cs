using System.Xml;
using System.Xml.Linq;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>The gate's answer as JUnit XML, with a test case for each cell.</summary>
internal static class JUnitReport
{
    private const string WholeBaseline = "the baseline";

    public static string Of(string name, IEnumerable<CellKey> cells, Verdict verdict, TimeSpan time)
    {
        var settings = verdict.Settings.SelectMany(setting => setting.Cells, (setting, cell) => new Line(cell, setting.Line));
        var findings = verdict.Findings.Select(finding => new Line(finding.Cell, finding.ToString()));
        var failures = ByCell(settings.Concat(findings));
        var errors = ByCell(verdict.FailedRuns.Select(
            failed => new Line(failed.Run.Cell.Key, $"seed {failed.Run.Seed}: {failed.Failure}")));

        XElement? Outcome(CellKey? cell)
        {
            if (errors.Contains(cell))
                return Element("error", errors[cell]);
            if (failures.Contains(cell))
                return Element("failure", failures[cell]);
            return verdict.Judged.Contains(cell!) ? null : Element("skipped", [WhySkipped(verdict)]);
        }
        var all = cells.Union(failures.Select(failure => failure.Key));
        return Document(name, [.. all.Select(cell => Case(name, cell is null ? WholeBaseline : Finding.NameOf(cell), Outcome(cell)))], time);
    }

    /// <summary>For a check that came to no answer.</summary>
    public static string OfError(string name, string message, TimeSpan time) =>
        Document(name, [Case(name, WholeBaseline, Element("error", [message]))], time);

    /// <summary>Whether the file holds an earlier answer, and so is no input of a check.</summary>
    public static bool IsAt(OutputFile file)
    {
        if (!file.HasContent)
            return false;
        using var reader = new StreamReader(file.Target);
        var start = new char[200];
        return start.AsSpan(0, reader.ReadBlock(start)).Contains("<testsuite", StringComparison.Ordinal);
    }

    private static ILookup<CellKey?, string> ByCell(IEnumerable<Line> lines) => lines.ToLookup(line => line.Cell, line => line.Text);

    private static string WhySkipped(Verdict verdict)
    {
        if (verdict.FailedRuns.Count > 0)
            return "Not compared, since another cell's run failed.";
        return verdict.Settings.Count > 0 ? "Not recomputed, since other cells' settings changed." : "Not in the --sample.";
    }

    private static XElement Element(string kind, IEnumerable<string> lines) =>
        new(kind, new XAttribute("message", Legal(lines.First())), kind == "skipped" ? null : Legal(string.Join('\n', lines)));

    private static XElement Case(string suite, string name, XElement? outcome) =>
        new("testcase", new XAttribute("classname", Legal($"sete.{suite}")), new XAttribute("name", Legal(name)), outcome);

    private static string Document(string name, XElement[] cases, TimeSpan time)
    {
        // Cells share their games and threads, so those that ran share the time evenly.
        static bool Ran(XElement test) => test.Element("skipped") is null;
        var share = time / Math.Max(1, cases.Count(Ran));
        foreach (var test in cases)
            test.Add(Time(Ran(test) ? share : TimeSpan.Zero));

        XAttribute Count(string attribute, string kind) => new(attribute, cases.Count(test => test.Element(kind) is not null));
        XAttribute[] totals =
        [
            new("name", Legal($"sete check {name}")), new("tests", cases.Length),
            Count("failures", "failure"), Count("errors", "error"), Time(time),
        ];

        // Jenkins' schema allows "skipped" only on the inner element.
        var root = new XElement("testsuites", totals, new XElement("testsuite", totals, Count("skipped", "skipped"), cases));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n";
    }

    /// <summary>In seconds, with the most decimals that Jenkins' schema allows.</summary>
    private static XAttribute Time(TimeSpan time) => new("time", Words.Fixed(time.TotalSeconds, 3));

    /// <summary>Half of a surrogate pair, which a shortened label can end in, becomes a replacement character.</summary>
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(letter => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value)));

    private sealed record Line(CellKey? Cell, string Text);
}
