namespace Sete.Experiments.Rendering;

/// <summary>How near the top of a report a section stands.</summary>
internal enum Prominence
{
    /// <summary>The config was written to ask this.</summary>
    Asked,

    Usual,

    /// <summary>The runs happen to answer it too.</summary>
    Aside,

    /// <summary>It answers nothing, and is there to be looked up.</summary>
    Background,
}

/// <summary>One topic's answer, before the page, the files and the terminal each show it in their own way.</summary>
internal sealed record Section(string Title, Prominence Prominence)
{
    /// <summary>The first is its answer, which may go to the top of the page.</summary>
    public IReadOnlyList<Claim> Findings { get; init; } = [];

    /// <summary>Reasons not to trust a result. Each names its cells, and the option that settles it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Exhibit> Exhibits { get; init; } = [];

    /// <summary>What follows the top of the page if this section leads it, in place of the first figure. No section shows it again.</summary>
    public IReadOnlyList<TableExhibit> Opening { get; init; } = [];

    /// <summary>The tables that a terminal shows, if it has room.</summary>
    public IReadOnlyList<TextTable> Brief { get; init; } = [];
}
