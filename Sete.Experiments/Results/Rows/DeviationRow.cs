using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A run played again on the same random streams, with one more player not paying. Amounts are in own units.</summary>
/// <param name="Player">That player.</param>
/// <param name="Degree">How many neighbours it has.</param>
/// <param name="NetPaying">What it kept after transfers in the run itself.</param>
/// <param name="NetNotPaying">And in this one.</param>
/// <param name="WelfareNotPaying">Everyone's welfare in this one.</param>
/// <param name="Slack">This one's slack, if it has any.</param>
internal sealed record Deviation(int Player, int Degree, double NetPaying, double NetNotPaying, double WelfareNotPaying, double? Slack);

/// <summary>A row of deviations.csv.</summary>
internal sealed record DeviationRow(CellCoordinates Cell, int Seed, string Name, Deviation Deviation) : ICellRow
{
    public static StoredTable<DeviationRow> Table { get; } = new(
        "deviations.csv",
        [
            .. CellColumns.All<DeviationRow>(),
            new("seed", row => row.Seed),
            new("player", row => row.Deviation.Player),
            new("name", row => row.Name),
            new("degree", row => row.Deviation.Degree),
            new("net_paying", row => row.Deviation.NetPaying),
            new("net_not_paying", row => row.Deviation.NetNotPaying),
            new("welfare_not_paying", row => row.Deviation.WelfareNotPaying),
            new("slack_not_paying", row => row.Deviation.Slack),
        ],
        Read)
    {
        IsPromisedBy = null,
    };

    private static DeviationRow Read(CsvTable.Record row, Manifest manifest)
    {
        var cell = CellColumns.Read(row, manifest);
        var deviation = new Deviation(
            CellColumns.Player(row, "player", cell),
            row.Whole("degree"),
            row.Number("net_paying"),
            row.Number("net_not_paying"),
            row.Number("welfare_not_paying"),
            row.Optional("slack_not_paying"));
        return new DeviationRow(cell, row.Whole("seed"), row.Text("name"), deviation);
    }
}
