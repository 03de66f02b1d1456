using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>What one sentence may speak of. One payoff model gains 0.5% where another gains 186%, so no median spans the two.</summary>
internal static class Scope
{
    private static readonly Dimension SizesAndLearners = Dimension.Across(Dimension.Players, Dimension.Actions, Dimension.Steps, Dimension.Learner);

    private static readonly Dimension WithGraphs = Dimension.Across(SizesAndLearners, Dimension.Of(Axis.Topology));

    /// <summary>What the cells share that a median may be taken across.</summary>
    public static CellCoordinates Of(CellCoordinates cell) => (IsGameFile(cell) ? SizesAndLearners : WithGraphs).Without(cell);

    public static bool IsOne(IEnumerable<CellCoordinates> cells) => cells.DistinctBy(Of).Count() == 1;

    /// <summary>The swept values that set a scope apart within its group.</summary>
    public static string Values(CellCoordinates scope) => Naming.Values(Axis.All.SelectMany(axis => axis.Of(scope)?.Swept ?? []).Distinct());

    /// <summary>Rows by the config's entries that their scopes come from. Each group gets a finding of its own.</summary>
    public static List<Group<T>> Groups<T>(IEnumerable<T> rows, Func<T, CellCoordinates> cellOf)
    {
        var groups = rows.GroupBy(row => GroupOf(cellOf(row))).ToList();
        var phrases = groups.ConvertAll(group => Phrases(group.Key));
        bool Varies(int part) => phrases.Exists(own => own[part] != phrases[0][part]);
        string Name(string[] own) => Words.List(own.Where((phrase, part) => phrase.Length > 0 && Varies(part)));
        return [.. groups.Zip(phrases, (group, own) => new Group<T>(Name(own), [.. group]))];
    }

    /// <summary>A finding for each group, led by one over all rows if there are several. The first has the caveat.</summary>
    /// <param name="rows">At least one.</param>
    /// <param name="clause">What some rows show, starting in lower case.</param>
    /// <param name="details">More about one group's rows.</param>
    /// <param name="caveat">What qualifies all of it.</param>
    public static IEnumerable<Claim> Claims<T>(IReadOnlyList<T> rows, Func<List<T>, string> clause, Func<List<T>, string> details, string caveat)
        where T : ICellRow
    {
        var groups = Groups(rows, row => row.Cell);
        var claims = groups.Select(group => new Claim(group.Sentence(clause(group.Rows)), details(group.Rows)));
        if (groups.Count > 1)
            claims = claims.Prepend(new Claim(Words.Sentence(clause([.. rows]))));
        return claims.Select((claim, index) => index == 0 ? claim with { Caveat = caveat } : claim);
    }

    private static bool IsGameFile(CellCoordinates cell) => cell.Game.Payoffs.Entry == AxisEntry.OwnPayoffs;

    /// <summary>What the cells of one group share.</summary>
    public static CellCoordinates GroupOf(CellCoordinates member) =>
        Axis.All.Aggregate(Of(member), (cell, axis) => axis.Change(cell, position => new Position(position.Entry, [])));

    private static string[] Phrases(CellCoordinates scope) =>
    [
        IsGameFile(scope) ? $"the game {scope.Game.Topology}" : $"{scope.Game.Payoffs} payoffs",
        scope.Payments ? $"the rule {scope.PaymentRule}" : "runs without payments",
        $"the start {scope.Game.Start}",
        $"{scope.Game.Minority}",
        $"{scope.Game.Rescaling.Value} rescaling",
        $"the {scope.MeasuredStrategy.Value} strategy",
        $"the {scope.PaymentPlan.Value} plan",
    ];

    /// <summary>The name is empty where there is nothing to tell apart.</summary>
    public sealed record Group<T>(string Name, List<T> Rows)
    {
        /// <summary>A sentence that is about this group, from a clause that starts in lower case.</summary>
        public string Sentence(string clause) => Words.Sentence(Name.Length > 0 ? $"for {Name}, {clause}" : clause);
    }
}
