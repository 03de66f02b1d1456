using ScottPlot;

namespace Sete.Experiments.Reporting;

/// <summary>A grid of panels under one title and one legend. Panels are made only when the figure is drawn.</summary>
internal sealed record Figure(string Name, string Title, string Subtitle, IReadOnlyList<Series> Legend, int Columns, Func<IEnumerable<Plot>> Panels)
{
    public int PanelWidth { get; init; } = 460;

    public int PanelHeight { get; init; } = 300;

    /// <summary>Room for long labels to the left of the first column.</summary>
    public int LabelWidth { get; init; }
}
