using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What some players of a cell net after transfers, against some baseline.</summary>
internal sealed record GroupComparison(CellCoordinates Cell, Contrast Change, bool IsUnsettled) : IComparison
{
    private static readonly Dimension WhoPays = Dimension.Across(Dimension.Of(Axis.PaymentRule), Dimension.Of(Axis.Minority));

    /// <summary>The minority minus the majority, wherever they differ in anything.</summary>
    public static List<GroupComparison> MinorityLeads(Study study, ILookup<CellCoordinates, GroupRow> groups) => Tested(study,
        from cell in groups
        where HasMinority(cell) && (HasOwnLearner(study, cell.Key) || cell.Any(row => row.Group is { IsMinority: true, Pays: false }) && cell.Key.Payments)
        select Of(study, Nets(cell, isMinority: true), Nets(cell, isMinority: false), cell.Key));

    /// <summary>One group with payments minus the same without.</summary>
    public static List<GroupComparison> Effects(Study study, ILookup<CellCoordinates, GroupRow> groups, bool isMinority) => Tested(study,
        from cell in groups
        where cell.Key.Payments && HasMinority(cell) && groups.Contains(cell.Key.Unpaid())
        select Of(study, Nets(cell, isMinority), Nets(groups[cell.Key.Unpaid()], isMinority), cell.Key, cell.Key.Unpaid()));

    /// <summary>Those who do not pay, minus the same players in a cell that differs only in that all pay. It needs players.csv.</summary>
    public static List<GroupComparison> FreeRides(Study study, ILookup<CellCoordinates, GroupRow> groups)
    {
        bool SomeDoNotPay(CellCoordinates cell) => groups[cell].DistinctBy(row => row.Group.Pays).Count() > 1;
        var alike = study.Cells.Where(cell => study.Manifest.SavesPlayers && cell.Payments && !HasOwnLearner(study, cell));
        return Tested(study,
            from rivals in alike.GroupBy(cell => (WhoPays.Without(cell), Amounts(study, cell)))
            let allPay = rivals.FirstOrDefault(cell => study.Players.Of(study.Runs[cell].First()).Pays.All(pays => pays))
            where allPay is not null
            from cell in rivals.Where(SomeDoNotPay)
            let runs = study.Runs[cell].Select(study.Players.Of).ToList()
            let paying = study.Runs[allPay].Select(study.Players.Of)
            select Of(study, runs.Zip(runs, NetOfNonPayers), runs.Zip(paying, NetOfNonPayers), cell, allPay));
    }

    /// <summary>A group's mean net payoff at each seed.</summary>
    public static IEnumerable<double> Nets(IEnumerable<GroupRow> rows, bool isMinority) =>
        from row in rows
        where row.Group.IsMinority == isMinority
        group row.Group by row.Seed into parts
        select parts.Sum(part => part.Members * part.Net) / parts.Sum(part => part.Members);

    private static bool HasMinority(IEnumerable<GroupRow> rows) => rows.DistinctBy(row => row.Group.IsMinority).Count() > 1;

    private static bool HasOwnLearner(Study study, CellCoordinates cell) => study.Manifest.SettingsOf(cell)[Settings.MinorityAlgorithm] is not null;

    /// <summary>Equal for rules under which a payer pays the same.</summary>
    private static string Amounts(Study study, CellCoordinates cell) => study.Manifest.SettingsOf(cell)[Axis.PaymentRule.Name] switch
    {
        null => "1",
        { Kind: "paper" } rule => rule.Parameters["scale"],
        var own => own.Value,
    };

    private static double NetOfNonPayers(PlayerTable.Accounts who, PlayerTable.Accounts run) => run.Net.Where((_, player) => !who.Pays[player]).Average();

    private static GroupComparison Of(Study study, IEnumerable<double> nets, IEnumerable<double> baseline, params CellCoordinates[] cells) =>
        new(cells[0], Contrast.Paired(nets, baseline), cells.Any(cell => study.Settling(cell).IsUnsettled));

    private static List<GroupComparison> Tested(Study study, IEnumerable<GroupComparison> family) =>
        study.Finer(family, row => row.Change, (row, change) => row with { Change = change });
}
