using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Sete.Experiments.Formats.Networks.Packing;

/// <summary>The cells of an .xlsx sheet that the workbook reader would show as empty or as 0: errors, and formulas with no result.</summary>
internal static class BrokenCells
{
    /// <summary>What stands in each, such as #REF!, by its address.</summary>
    public static Dictionary<string, string> Of(byte[] bytes, string sheet)
    {
        if (!Archive.IsZip(bytes))
            return [];
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var book = Elements(zip, "xl/workbook.xml", "sheet", "calcPr").ToList();
        string? id = Attribute(book.Find(element => Attribute(element, "name") == sheet), "id");
        var link = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship").FirstOrDefault(link => Attribute(link, "Id") == id);
        string target = Attribute(link, "Target") ?? "";

        // XlsxWriter stores 0 as every result, and asks Excel to calculate when it opens the file.
        bool zeroIsNone = book.Exists(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        bool HasResult(XElement cell) => Child(cell, "v")?.Value switch
        {
            null or "" => Attribute(cell, "t") is "str" or "inlineStr",
            "0" => !zeroIsNone,
            _ => true,
        };
        var broken = new Dictionary<string, string>();
        foreach (var cell in Elements(zip, target.StartsWith('/') ? target[1..] : "xl/" + target, "c"))
        {
            if (Attribute(cell, "t") == "e")
                broken[Attribute(cell, "r") ?? ""] =
                    Child(cell, "v")?.Value is { } error && Cells.IsSheetError(error) ? error : "#VALUE!";
            else if (Child(cell, "f") is not null && !HasResult(cell))
                broken[Attribute(cell, "r") ?? ""] = Cells.Uncalculated;
        }
        return broken;
    }

    /// <summary>The address of a cell whose row and column count from 0.</summary>
    public static string Address(int row, int column) => Letters(column) + NodeSet.Id(row + 1);

    private static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>One at a time, since a sheet may be large.</summary>
    private static IEnumerable<XElement> Elements(ZipArchive zip, string part, params string[] names)
    {
        if (zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/') == part) is not { } found)
            yield break;
        using var reader = XmlReader.Create(found.Open(), new XmlReaderSettings { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && names.Contains(reader.LocalName))
                yield return (XElement)XNode.ReadFrom(reader);
            else
                reader.Read();
        }
    }

    private static XElement? Child(XElement element, string name) =>
        element.Elements().FirstOrDefault(child => child.Name.LocalName == name);

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
