namespace Sete.Experiments.Rendering;

/// <summary>A grid of panels under one title and one legend.</summary>
/// <param name="Name">What its files are named after.</param>
/// <param name="Title">What it shows.</param>
/// <param name="Subtitle">How to read it.</param>
/// <param name="Panels">Row by row.</param>
internal sealed record Figure(string Name, string Title, string Subtitle, IReadOnlyList<Panel> Panels)
{
    public int Width { get; init; } = Panels.Count == 1 ? 720 : 920;

    public int Columns { get; init; } = Panels.Count switch
    {
        1 => 1,
        2 or 4 => 2,
        _ => 3,
    };

    public IReadOnlyList<Series> Legend { get; init; } = Series.LegendOf(Panels);

    /// <summary>What colour means, where it stands for a number.</summary>
    public ColorScale? Colors { get; init; }

    /// <summary>The same, as wide as a phone.</summary>
    public Figure Narrow() => this with { Width = 400, Columns = 1 };
}
