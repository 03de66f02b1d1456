using Sete.Engine.Catalogues;
using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;
using Sete.Experiments.Formats;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>The kinds that a config may name on each axis: the built-in ones, and then the user's own.</summary>
internal sealed class Kinds
{
    private readonly Dictionary<Axis, List<Entry>> entries = new()
    {
        [Axis.Topology] = [.. FileTopologies.WithGenerated],
        [Axis.Payoffs] = [.. Catalogue.PayoffModels],
        [Axis.Algorithm] = [.. Catalogue.Learners],
        [Axis.PaymentRule] = [.. Catalogue.PaymentRules],
        [Axis.Start] = [.. Catalogue.Starts],
        [Axis.Minority] = [Minorities.Entry],
    };

    private Kinds(IReadOnlyList<InputFile> files) => Files = files;

    public static Kinds BuiltIn { get; } = new([]);

    /// <summary>The user's source files.</summary>
    public IReadOnlyList<InputFile> Files { get; }

    public IReadOnlyList<Entry> this[Axis axis] => entries[axis];

    /// <summary>Compiles each file on its own, so that an edit to one concerns no other's runs.</summary>
    public static Kinds With(IEnumerable<string> paths)
    {
        var kinds = new Kinds([.. paths.Select(path => InputFile.Named(path)).DistinctBy(file => file.Identity)]);
        foreach (var file in kinds.Files)
            kinds.Add(UserAssembly.Compile(file));
        return kinds;
    }

    private void Add(UserAssembly code)
    {
        int found = Add<Topology>(Axis.Topology, code)
            + Add<PayoffModel>(Axis.Payoffs, code)
            + Add<Learner>(Axis.Algorithm, code)
            + Add<PaymentRule>(Axis.PaymentRule, code);
        if (found == 0)
            throw code.File.Error("no class here derives from Topology, PayoffModel, Learner, BanditLearner, FullInformationLearner or PaymentRule. `sete init learner` writes an example.");
    }

    private int Add<T>(Axis axis, UserAssembly code)
    {
        var classes = code.ClassesDerivedFrom(typeof(T));
        foreach (var own in classes)
        {
            var entry = own.ToEntry<T>();
            if (entries[axis].Exists(other => other.Kind == entry.Kind))
                throw own.Error($"it would be the kind \"{entry.Kind}\", which \"{axis.ConfigKey}\" has already. Rename the class.");
            entries[axis].Add(axis == Axis.Topology ? Rewire.AddedTo(entry) : entry);
        }
        return classes.Count;
    }
}
