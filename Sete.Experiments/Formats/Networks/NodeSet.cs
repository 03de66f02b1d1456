using System.Globalization;

namespace Sete.Experiments.Formats.Networks;

/// <summary>A network's nodes, numbered as they are met. A two-mode network has a second side, whose ids are its own.</summary>
internal sealed class NodeSet
{
    private readonly InputFile file;
    private readonly IdTable first, second;
    private readonly List<string> ids = [];
    private readonly List<string?> labels = [];
    private long idBytes;

    public NodeSet(InputFile file) => (this.file, first, second) = (file, new IdTable(ids), new IdTable(ids));

    public int Count => ids.Count;

    /// <summary>What stands before the names of each side, if the sides share an id.</summary>
    public (string First, string Second) SideTitles { get; set; } = ("row", "column");

    public static string Id(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Whether nodes with these ids would be distinct, and be numbered in this order.</summary>
    public static bool AreInOrder(IReadOnlyList<string> ids) => ids.Zip(ids.Skip(1)).All(pair =>
        SortKey(pair.First) == SortKey(pair.Second)
            ? string.CompareOrdinal(pair.First, pair.Second) < 0
            : SortKey(pair.First) < SortKey(pair.Second));

    public string IdOf(int node) => ids[node];

    public bool TryFind(string id, out int node) => (node = first.Find(id)) >= 0;

    /// <summary>The node with this id, which is added if it is new.</summary>
    public int Add(string id, bool isSecondSide = false)
    {
        var side = isSecondSide ? second : first;
        if (side.Find(id) is >= 0 and var node)
            return node;
        if (Count == NetworkLimits.Nodes)
            throw TooMany();
        idBytes += NetworkLimits.BytesPerId + 2L * id.Length;
        if (idBytes > NetworkLimits.IdBytes)
            throw file.Error($"its nodes' names need more memory than the limit of {NetworkLimits.IdBytes >> 20} MiB. Number the nodes.");
        ids.Add(id);
        side.Add(Count - 1);
        return Count - 1;
    }

    /// <summary>Adds the nodes of a file that counts them, which include those on no edge.</summary>
    public void AddRange(long start, long count, bool isSecondSide = false)
    {
        if (count > NetworkLimits.Nodes)
            throw TooMany();
        for (long number = start; number < start + count; number++)
            Add(Id(number), isSecondSide);
    }

    public void Label(int node, string? label)
    {
        if (string.IsNullOrWhiteSpace(label))
            return;
        while (labels.Count <= node)
            labels.Add(null);
        labels[node] = Words.Printable(label.Trim());
    }

    /// <summary>Numbers the players in the order of their ids, so that neither the format nor the order of rows matters.</summary>
    public Numbering Number()
    {
        bool sidesClash = second.Nodes.Any(node => first.Find(ids[node]) >= 0);
        int[] earlier = Sorted(sidesClash ? first.Nodes : Enumerable.Range(0, Count));
        int[] later = sidesClash ? Sorted(second.Nodes) : [];
        var numbering = new Numbering(new int[Count], new string[Count]);
        foreach (var (player, node) in earlier.Concat(later).Index())
        {
            string name = (node < labels.Count ? labels[node] : null) ?? ids[node];
            string side = player < earlier.Length ? SideTitles.First : SideTitles.Second;
            numbering.PlayerOfNode[node] = player;
            numbering.Names[player] = sidesClash ? $"{side} {name}" : name;
        }
        return numbering;
    }

    /// <summary>By number, and then by text: among other ids, and among spellings of one number such as 7 and 07.</summary>
    private int[] Sorted(IEnumerable<int> nodes)
    {
        int[] order = [.. nodes];
        long[] numbers = Array.ConvertAll(order, node => SortKey(ids[node]));
        Array.Sort(numbers, order);
        for (int start = 0, end = 1; end <= order.Length; end++)
        {
            if (end < order.Length && numbers[end] == numbers[start])
                continue;
            if (end - start > 1)
                order.AsSpan(start..end).Sort((one, other) => string.CompareOrdinal(ids[one], ids[other]));
            start = end;
        }
        return order;
    }

    private static long SortKey(string id) =>
        long.TryParse(id, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number) ? number : long.MaxValue;

    private InputException TooMany() => file.Error($"more nodes than the limit of {Words.Whole(NetworkLimits.Nodes)}.");

    public sealed record Numbering(int[] PlayerOfNode, string[] Names);
}
