using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>The figures that a report draws, their files' names, and which of them opens the page.</summary>
internal sealed class FigurePlan
{
    /// <summary>Of each kind, when "figures" is "all" and when it names the kind.</summary>
    public const int MostByDefault = 16, MostByName = 60;

    private readonly HashSet<string> names = [];

    public FigurePlan(Manifest manifest, IReadOnlyList<Section> sections)
    {
        var galleries = sections.SelectMany(section => section.Exhibits).OfType<Gallery>().ToList();
        foreach (var kind in galleries.GroupBy(gallery => gallery.Kind).Where(kind => manifest.Draws(kind.Key)))
        {
            int most = manifest.Figures.Contains(kind.Key) ? MostByName : MostByDefault;

            // The first part of every figure comes before the second of any.
            var parts = (
                from gallery in kind
                from set in gallery.Sets
                from part in set.Take(most + 1).Index()
                orderby part.Index
                select (Gallery: gallery, Figure: part.Item)).ToList();
            Figures.AddRange(parts.Take(most).Select(part => new Planned(part.Gallery, FreeName(part.Figure), part.Figure)));
            if (parts.Count > most)
                CutShort.Add(kind.Key);
        }
        if (sections[0].Opening.Count == 0)
            Opening = galleries.Where(gallery => gallery.IsOnPage).SelectMany(In).FirstOrDefault();
    }

    public List<Planned> Figures { get; } = [];

    /// <summary>The kinds that have more figures than are drawn.</summary>
    public List<string> CutShort { get; } = [];

    /// <summary>The figure that answers the experiment.</summary>
    public Planned? Opening { get; }

    public List<Planned> In(Gallery gallery) => Figures.FindAll(figure => ReferenceEquals(figure.Gallery, gallery));

    private string FreeName(Figure figure)
    {
        string slug = Slug.Of(figure.Name), name = slug;
        for (int copy = 2; !names.Add(name); copy++)
            name = $"{slug}-{copy}";
        return name;
    }

    /// <summary>A figure, with its files' name less the extension.</summary>
    public sealed record Planned(Gallery Gallery, string Name, Figure Figure);
}
