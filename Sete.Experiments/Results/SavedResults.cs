using System.Collections;
using System.Collections.Immutable;

namespace Sete.Experiments.Results;

/// <summary>What was measured. Every other table, and the report, follows from this alone.</summary>
internal sealed record SavedResults(Manifest Manifest)
{
    private static readonly Source[] Sources =
    [
        Source.Of(RunRow.Table),
        Source.Of(CurveRow.Table),
        Source.Of(GraphRow.Table),
        Source.Of(NetworkRow.Table),
        Source.Of(ComparisonRow.Table),
        Source.Of(EffectComparisonRow.Table),
        Source.Of(ConceptRow.Table),
        Source.Of(GroupRow.Table),
        Source.Of(DeviationRow.Table),
        Source.Of(PlayerRow.Table),
        Source.Of(PaymentRow.Table),
        Source.Of(RunCurveRow.Table),
    ];

    public static IEnumerable<string> TableNames => Sources.Select(source => source.FileName);

    public IEnumerable<TableContent> Tables => Held.Select(table => table.Content(Manifest));

    private ImmutableList<Holding> Held { get; init; } = [];

    /// <summary>The tables that a config is sure to give.</summary>
    public static IEnumerable<string> TablesPromisedBy(Manifest manifest) =>
        Sources.Where(source => source.IsPromisedBy?.Invoke(manifest) == true).Select(source => source.FileName);

    /// <exception cref="InputException">A table is missing, damaged, or not the one that the manifest was stored with.</exception>
    public static SavedResults Read(ResultsFolder folder)
    {
        var manifest = folder.ReadManifest();
        var present = Sources.Where(source => manifest.Tables.Contains(source.FileName));
        var results = present.Aggregate(new SavedResults(manifest), (read, source) => source.AddTo(read, folder.Results));
        Consistency.Require(results, folder);
        return results;
    }

    public SavedResults With<T>(StoredTable<T> table, IEnumerable<T> rows)
    {
        var kept = table.IsLarge ? rows : rows.ToList();
        var others = Held.RemoveAll(held => held.FileName == table.FileName);
        return this with { Held = others.Add(new Holding(table.FileName, kept, manifest => table.With(kept, manifest))) };
    }

    /// <summary>With those rows, if a folder of this manifest has such a table.</summary>
    public SavedResults Offer<T>(StoredTable<T> table, IEnumerable<T> rows) =>
        table.IsPromisedBy?.Invoke(Manifest) ?? rows.Any() ? With(table, rows) : this;

    public bool Has<T>(StoredTable<T> table) => Held.Exists(held => held.FileName == table.FileName);

    /// <summary>Empty if there is no such table.</summary>
    public IEnumerable<T> Rows<T>(StoredTable<T> table) => (IEnumerable<T>?)Held.Find(held => held.FileName == table.FileName)?.Rows ?? [];

    private sealed record Holding(string FileName, IEnumerable Rows, Func<Manifest, TableContent> Content);

    /// <summary>A stored table, whatever its rows are.</summary>
    private sealed record Source(string FileName, Func<Manifest, bool>? IsPromisedBy, Func<SavedResults, string, SavedResults> AddTo)
    {
        public static Source Of<T>(StoredTable<T> table) =>
            new(table.FileName, table.IsPromisedBy, (results, folder) => results.With(table, table.Read(folder, results.Manifest)));
    }
}
