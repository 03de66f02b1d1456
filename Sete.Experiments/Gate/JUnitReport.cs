using System.Xml;
using System.Xml.Linq;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>The gate's answer as JUnit XML, with a test case for each cell.</summary>
internal static class JUnitReport
{
    public static string Text(string name, IEnumerable<CellKey> cells, IEnumerable<Finding> findings)
    {
        var byCell = findings.ToLookup(finding => finding.Cell);
        XElement[] cases = [.. cells.Union(byCell.Select(cell => cell.Key)).Select(cell => new XElement(
            "testcase",
            new XAttribute("classname", Legal($"sete.{name}")),
            new XAttribute("name", Legal($"{cell}, T={cell.Steps}")),
            byCell.Contains(cell) ? new XElement("failure", new XAttribute("message", Legal(byCell[cell].First().ToString())), Legal(string.Join('\n', byCell[cell]))) : null))];
        XAttribute[] totals = [new("name", Legal($"sete check {name}")), new("tests", cases.Length), new("failures", byCell.Count), new("errors", 0)];
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", totals, new XElement("testsuite", totals, cases))}\n";
    }

    private static string Legal(string text) => string.Concat(text.Where(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter)));
}
