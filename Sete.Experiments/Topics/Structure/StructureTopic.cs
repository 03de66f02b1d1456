using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>What do the graphs look like?</summary>
internal static class StructureTopic
{
    public static Topic Topic { get; } = new(study => new Section("Graphs", Prominence.Background)
    {
        Exhibits = [new Markup(GraphGallery.Of([.. study.Saved.Rows(GraphRow.Table)]))],
    });
}
