using System.Text.Json;
using System.Text.Json.Nodes;
using Sete.Engine.Catalogues;
using Sete.Engine.Equilibria;
using Sete.Engine.Learning;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>A config's "minority". It is an axis of one kind, whose "algorithm" is itself an entry of "algorithms".</summary>
internal sealed class Minorities
{
    private const string Count = "count", Choose = "choose", Names = "names", Pays = "pays";

    private readonly ConfigAxis axis;
    private readonly Variables variables;

    /// <summary>Each entry's learners; null where its players learn like the rest.</summary>
    private readonly ConfigAxis?[] learners;

    public Minorities(JsonItem? given, Kinds kinds, Variables variables)
    {
        this.variables = variables;
        var items = given?.OneOrMany ?? [];
        learners = [.. items.Select(item => item.Object()[Algorithm.Name] is { } own ? new ConfigAxis(Axis.Algorithm, own.OneOrMany, kinds, variables) : null)];
        axis = new ConfigAxis(Axis.Minority, [.. items.Zip(learners, AsEntry)], kinds, variables);
    }

    /// <summary>To its axis, a learner is its label.</summary>
    public static Parameter Algorithm { get; } =
        Parameter.Text("algorithm", "Their learner: an entry as in \"algorithms\". Without it they learn like the rest.", "") with { IsOmittedAtDefault = true };

    public static Entry Entry { get; } = new(
        "minority",
        "Players who differ from the rest. Write it as an object with no \"kind\".",
        [
            Parameter.Whole(Count, "How many. At 0 there are none.", "1", 0, Limits.Players),
            Parameter.Choice(Choose, "At random, or the best connected.", "random", "degree"),
            Parameter.Text(Names, "The players by name, in place of count and choose.", "[]") with { Rank = 1, IsOmittedAtDefault = true },
            Algorithm,
            Parameter.Choice(Pays, "Whether they pay, in a run with payments.", "true", "false"),
        ]);

    /// <summary>How many there are at least, counting no minority as one.</summary>
    public double Variants => Math.Max(1, axis.Count);

    /// <summary>Each minority of that game; or null alone, if the config has none.</summary>
    public IEnumerable<Bound?> Bind(Bindings scope, GamePlan plan) => axis.Families.Length == 0 ? [null] :
        from variant in axis.Variants
        let learner = learners[variant.Family.AxisEntry.Index]?.Variants.Single(own => own.Label == variant.ValueOf(Algorithm).Text)
        from extended in variables.Extend(scope, [.. variant.Uses, .. learner?.Uses ?? []])
        select new Bound(variant.Bind(extended, learner?.Uses ?? []), learner?.Bind(extended), Members(variant, plan));

    public JsonArray? Resolved(InputFile root)
    {
        var entries = axis.Resolved(root);
        foreach (var (entry, learner) in entries.Select(entry => entry!.AsObject()).Zip(learners))
        {
            string[] replaced = entry.ContainsKey(Names) ? [Count, Choose] : [];
            Array.ForEach(["kind", .. replaced], key => entry.Remove(key));
            if (learner is not null)
                entry[Algorithm.Name] = learner.Resolved(root);
        }
        return entries.Count == 0 ? null : entries;
    }

    private static JsonItem AsEntry(JsonItem item, ConfigAxis? learners)
    {
        item.WithOnly(["label", .. Entry.Parameters.Select(parameter => parameter.Name)]);
        if (item[Names] is not null && (item[Count] ?? item[Choose]) is { } other)
            throw other.Error($"\"{Names}\" replaces \"{Count}\" and \"{Choose}\". Give one or the other.");

        JsonItem Text(string text, JsonPlace place) => new(JsonValueKind.String, text, [], place);
        JsonItem Member(JsonItem member) => member.Key switch
        {
            "algorithm" when learners!.Variants is [var only] => Text(only.Label, member.Place),
            "algorithm" => new(JsonValueKind.Array, "", [.. learners!.Variants.Select(variant => Text(variant.Label, member.Place))], member.Place),
            Names => NumbersAsText(member),
            _ => member,
        };
        return item with { Children = [Text(Entry.Kind, item.Place.Member("kind")), .. item.Children.Select(Member)] };
    }

    /// <summary>Many files number their nodes.</summary>
    private static JsonItem NumbersAsText(JsonItem item) => item.Kind == JsonValueKind.Number
        ? item with { Kind = JsonValueKind.String }
        : item with { Children = [.. item.Children.Select(NumbersAsText)] };

    /// <summary>Null if they are chosen by count.</summary>
    private static int[]? Members(Variant variant, GamePlan plan)
    {
        if (variant.ValueOf(Entry.Parameters.Single(parameter => parameter.Name == Names)).List() is not { Count: > 0 } wanted)
            return null;
        string[] names = plan.Names();
        var members = new SortedSet<int>();
        foreach (var name in wanted)
        {
            int player = Array.IndexOf(names, name.String());
            if (player < 0)
                throw name.Error($"{plan.File?.Source.ToString() ?? "the graph"} has no player {name.Description}. {Words.Allowed(name.Text, names)}");
            if (!members.Add(player))
                throw name.Error($"{name.Description} repeats an earlier name. List each once.");
        }
        return [.. members];
    }

    /// <summary>A minority in one cell.</summary>
    public sealed record Bound(Variant.Bound Group, Variant.Bound? Learner, int[]? Players)
    {
        /// <summary>Its words in the cell's settings, which hold no name or label. An empty one has none, and so shares its runs.</summary>
        public IEnumerable<string?> Settings
        {
            get
            {
                var arguments = Group.Arguments;
                string who = Players is null ? $"count={arguments.Whole(Count)},choose={arguments.Text(Choose)}" : $"players={string.Join('+', Players)}";
                return IsEmpty ? [] :
                [
                    $"minority=minority({who},pays={arguments.Text(Pays)})",
                    Learner is null ? null : $"{Results.Settings.MinorityAlgorithm}={Learner.Identity}",
                    Learner?.CodeSetting is { } code ? $"minority{char.ToUpperInvariant(code[0])}{code[1..]}" : null,
                ];
            }
        }

        private bool IsEmpty => Players is null && Group.Arguments.Whole(Count) == 0;

        /// <summary>Each run gets its own learner.</summary>
        public Minority? Create(Func<Variant.Bound, Learner> learner) => IsEmpty ? null : new Minority
        {
            Count = Group.Arguments.Whole(Count),
            Choose = Group.Arguments.Text(Choose) == "degree" ? PayerChoice.Degree : PayerChoice.Random,
            Players = Players,
            Learner = Learner is null ? null : learner(Learner),
            Pays = Group.Arguments.Text(Pays) == "true",
        };
    }
}
