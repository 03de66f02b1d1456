using Sete.Experiments.Analysis;
using Sete.Experiments.Results;

namespace Sete.Experiments.Rendering;

/// <summary>The figures of a sweep, chosen from its shape, with the one that answers it first.</summary>
internal static class SweepFigures
{
    public const int MostPanels = 12;
    public const string Kind = "sweeps";

    /// <summary>With more values than the paper's grid has, a size is swept.</summary>
    private const int SizesInAGrid = 3;

    /// <summary>Whether the study is a sweep, rather than a grid of a few sizes.</summary>
    public static bool IsSweep(Study study) =>
        study.Dimensions.Any(dimension => dimension.Axis is not null || dimension.Lines(study.Cells).Exists(line => line.Cells.Count > SizesInAGrid));

    /// <summary>A quantity against each pair of parameters, each swept number, and each pair with a size in it.</summary>
    public static IEnumerable<IEnumerable<Figure>> Of(Study study, Func<Dimension[], Quantity> quantity)
    {
        var dimensions = study.Dimensions.OrderBy(Rank).ToList();
        var maps = HeatFigures.Pairs(dimensions, study.Cells)
            .ToLookup(pair => pair.IsOfParameters, pair => HeatFigures.Of(study, pair, quantity([pair.First, pair.Second])));
        var lines = dimensions.Select(dimension => LineFigures.Of(study, dimension, quantity([dimension])));
        return [.. maps[true], .. lines, .. maps[false]];
    }

    /// <summary>The cells to draw against those dimensions: a learner's own parameter needs its variants.</summary>
    public static Study ViewFor(Study study, params Dimension[] dimensions) =>
        dimensions.Any(dimension => dimension.Axis == Axis.Algorithm) ? study : study.Readable;

    /// <summary>A parameter is swept to be studied, and a size is often only a setting.</summary>
    private static int Rank(Dimension dimension) => dimension.Axis is null ? 2 : dimension.Axis == Axis.Algorithm ? 0 : 1;
}
