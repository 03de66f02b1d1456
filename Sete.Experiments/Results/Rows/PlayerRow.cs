using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>A row of players.csv: one player at a run's last iterate.</summary>
/// <param name="Cell">The run's cell.</param>
/// <param name="Seed">The run's seed.</param>
/// <param name="Player">The player's number, from 0.</param>
/// <param name="Name">Its name, which no other player of the game has.</param>
/// <param name="Degree">How many neighbours it has.</param>
/// <param name="Strategy">The probability of each action.</param>
/// <param name="Utility">Its expected payoff, before transfers.</param>
/// <param name="Paid">What it pays in all.</param>
/// <param name="Received">What it is paid in all.</param>
internal sealed record PlayerRow(
    CellCoordinates Cell, int Seed, int Player, string Name, int Degree, double[] Strategy, double Utility, double Paid, double Received) : ICellRow
{
    private const int Digits = 10;

    public static StoredTable<PlayerRow> Table { get; } = new(
        "players.csv",
        [
            .. CellColumns.All<PlayerRow>(),
            new("seed", row => row.Seed),
            new("player", row => row.Player),
            new("name", row => row.Name),
            new("degree", row => row.Degree),
            new("strategy", row => string.Join(' ', row.Strategy.Select(probability => Words.Number(probability, Digits)))),
            new("utility", row => row.Utility),
            new("paid", row => row.Paid),
            new("received", row => row.Received),
            new("own_utility", row => row.OwnUtility, Since: 3),
            new("own_net", row => row.OwnNet, Since: 3),
            new("group", row => GroupRow.NameOf(row.IsMinority), Since: 3),
            new("pays", row => row.Pays, Since: 3),
        ],
        Read)
    {
        IsPromisedBy = manifest => manifest.SavesPlayers,
        IsLarge = true,
    };

    /// <summary>What it keeps after transfers.</summary>
    public double Net => Utility - Paid + Received;

    /// <summary>In the payoffs as given. Null before format version 3.</summary>
    public double? OwnUtility { get; init; }

    public double? OwnNet { get; init; }

    public bool IsMinority { get; init; }

    /// <summary>In a run without payments, nobody does.</summary>
    public bool Pays { get; init; }

    private static PlayerRow Read(CsvTable.Record row, Manifest manifest)
    {
        double Probability(string text) =>
            Rational.TryParse(text, out double value) ? value : throw row.Expected("strategy", "probabilities with spaces between");
        var cell = CellColumns.Read(row, manifest);
        return new PlayerRow(
            cell,
            row.Whole("seed"),
            CellColumns.Player(row, "player", cell),
            row.Text("name"),
            row.Whole("degree"),
            [.. row.Text("strategy").Split(' ').Select(Probability)],
            row.Number("utility"),
            row.Number("paid"),
            row.Number("received"))
        {
            OwnUtility = manifest.Version < 3 ? null : row.Number("own_utility"),
            OwnNet = manifest.Version < 3 ? null : row.Number("own_net"),
            IsMinority = row.Text("group") == GroupRow.NameOf(isMinority: true),
            Pays = manifest.Version < 3 ? cell.Payments : row.Boolean("pays"),
        };
    }
}
