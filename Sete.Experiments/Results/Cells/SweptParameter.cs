namespace Sete.Experiments.Results;

/// <summary>A parameter that some entry of an axis sweeps, or a variable. It has a column in every table of cells or runs.</summary>
/// <param name="Axes">The one that it is a parameter of, or all that use the variable.</param>
/// <param name="Name">Its name among a position's values.</param>
internal sealed record SweptParameter(IReadOnlyList<Axis> Axes, string Name)
{
    public bool IsVariable => ParameterValue.Symbol(Name) != Name;

    public string Column => IsVariable ? Name : $"{Axes[0].Name}.{Name}";

    /// <summary>The parameters in the order of the axes and then of the config, and then the variables.</summary>
    public static List<SweptParameter> AllOf(IEnumerable<CellCoordinates> cells)
    {
        var all = (
            from axis in Axis.All
            from name in cells.SelectMany(cell => axis.Of(cell)?.Swept ?? []).Select(value => value.Name).Distinct()
            select new SweptParameter([axis], name)).ToLookup(parameter => parameter.IsVariable);
        var variables = all[true].GroupBy(variable => variable.Name, (name, uses) => new SweptParameter([.. uses.SelectMany(use => use.Axes)], name));
        return [.. all[false], .. variables];
    }

    /// <summary>Null where the cell's kind has no such parameter, or the cell does not use the variable.</summary>
    public ParameterValue? In(CellCoordinates cell) => Axes.Select(axis => axis.Of(cell)?[Name]).FirstOrDefault(value => value is not null);

    /// <summary>Whether it varies within the cell's own entry.</summary>
    public bool IsSweptIn(CellCoordinates cell) => IsVariable ? In(cell) is not null : Axes[0].Of(cell)?.Entry.Swept.Contains(Name) == true;

    public CellCoordinates Without(CellCoordinates cell) => Axes.Aggregate(cell, (rest, axis) => axis.Change(rest, position => position.Without(Name)));
}
