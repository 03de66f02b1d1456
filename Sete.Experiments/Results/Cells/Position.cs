namespace Sete.Experiments.Results;

/// <summary>Where a cell lies on one axis: an entry, and its value of each parameter that the axis sweeps.</summary>
/// <remarks>Positions are equal if they are written alike, so "3/N" is one position at every N.</remarks>
internal sealed class Position(AxisEntry entry, IReadOnlyList<ParameterValue> values) : IEquatable<Position>
{
    private readonly int hash = values.Aggregate(entry.GetHashCode(), (sum, value) => HashCode.Combine(sum, value.Written));

    /// <summary>Stands in a cell for a coordinate that does not matter.</summary>
    public static Position Any { get; } = new(new AxisEntry(-1, "", "", []), []);

    public AxisEntry Entry { get; } = entry;

    public IReadOnlyList<ParameterValue> Values { get; } = values;

    /// <summary>The values that vary within this entry.</summary>
    public IEnumerable<ParameterValue> Swept => Values.Where(value => value.IsVariable || Entry.Swept.Contains(value.Name));

    /// <summary>For people only. It leaves out a swept parameter that has no value here.</summary>
    public string Label => field ??= Words.Printable(string.Join(' ', [Entry.Swept.Aggregate(Entry.Template, Fill), .. Unplaced])).Trim();

    public ParameterValue? this[string parameter] => Values.FirstOrDefault(value => value.Name == parameter);

    /// <summary>What the positions along those parameters share.</summary>
    public Position Without(params IEnumerable<string> parameters) => new(Entry, [.. Values.Where(value => !parameters.Contains(value.Name))]);

    public static bool operator ==(Position? left, Position? right) => Equals(left, right);

    public static bool operator !=(Position? left, Position? right) => !Equals(left, right);

    public bool Equals(Position? other) =>
        ReferenceEquals(this, other) || (other is not null && hash == other.hash && Entry == other.Entry && Spelling.SequenceEqual(other.Spelling));

    public override bool Equals(object? obj) => Equals(obj as Position);

    public override int GetHashCode() => hash;

    public override string ToString() => Label;

    /// <summary>The variables that the label has no slot for.</summary>
    private IEnumerable<ParameterValue> Unplaced => Values.Where(value => value.IsVariable && !Entry.Swept.Contains(value.Name));

    private IEnumerable<(string, string)> Spelling => Values.Select(value => (value.Name, value.Written));

    private string Fill(string label, string parameter)
    {
        string slot = AxisEntry.Slot(parameter);
        if (this[parameter] is { } value)
            return label.Replace(slot, value.Written, StringComparison.Ordinal);
        return label.Replace($" {parameter}={slot}", "", StringComparison.Ordinal).Replace(slot, ParameterValue.Symbol(parameter), StringComparison.Ordinal);
    }
}
