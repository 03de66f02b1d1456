using Sete.Engine.Learning;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>The players of one run who are alike in their group and in paying, with their means in own units.</summary>
internal sealed record Group(bool IsMinority, bool Pays, int Members, double Utility, double Net, double? Cooperation)
{
    /// <summary>Empty where all are alike.</summary>
    public static Group[] AllOf(Outcome outcome)
    {
        (bool IsMinority, bool Pays) KindOf(int player) => (outcome.IsMinority(player), outcome.Pays(player));
        var players = Enumerable.Range(0, outcome.Utility.Length);
        if (players.All(player => KindOf(player) == KindOf(0)))
            return [];
        return [..
            from player in players
            group player by KindOf(player) into alike
            orderby alike.Key.IsMinority, !alike.Key.Pays
            select new Group(
                alike.Key.IsMinority,
                alike.Key.Pays,
                alike.Count(),
                Table.Stored(alike.Average(player => outcome.Own.Utility[player])),
                Table.Stored(alike.Average(player => outcome.Own.Net[player])),
                alike.Average(outcome.CooperationOf) is { } share ? Table.Stored(share) : null)];
    }
}

/// <summary>A row of groups.csv.</summary>
internal sealed record GroupRow(CellCoordinates Cell, int Seed, Group Group) : ICellRow
{
    public static StoredTable<GroupRow> Table { get; } = new(
        "groups.csv",
        [
            .. CellColumns.All<GroupRow>(),
            new("seed", row => row.Seed),
            new("group", row => NameOf(row.Group.IsMinority)),
            new("pays", row => row.Group.Pays),
            new("members", row => row.Group.Members),
            new("own_utility", row => row.Group.Utility),
            new("own_net", row => row.Group.Net),
            new("cooperation", row => row.Group.Cooperation),
        ],
        Read)
    {
        IsPromisedBy = null,
    };

    public static string NameOf(bool isMinority) => isMinority ? "minority" : "majority";

    private static GroupRow Read(CsvTable.Record row, Manifest manifest) => new(
        CellColumns.Read(row, manifest),
        row.Whole("seed"),
        new Group(
            row.Text("group") == NameOf(isMinority: true),
            row.Boolean("pays"),
            row.Whole("members"),
            row.Number("own_utility"),
            row.Number("own_net"),
            row.Optional("cooperation")));
}
