namespace Sete.Experiments.Rendering;

/// <summary>A part of a section of the page.</summary>
internal abstract record Exhibit;

/// <summary>A table, which is also written as LaTeX. One with no rows is left out.</summary>
/// <param name="Name">What its files are named after.</param>
/// <param name="Source">The CSV file that has its numbers.</param>
/// <param name="Table">Its text.</param>
internal sealed record TableExhibit(string Name, string Source, TextTable Table) : Exhibit
{
    /// <summary>For a table that papers are likely to print: what is written whole, as Markdown and for one and two columns.</summary>
    public TextTable? ForPaper { get; init; }

    /// <summary>If it has this, it is folded away under it.</summary>
    public string? Summary { get; init; }
}

/// <summary>Figures, which are made only if the config asks for their kind.</summary>
/// <param name="Kind">As "figures" names it.</param>
/// <param name="Source">The CSV file that has their numbers.</param>
/// <param name="Sets">Each set is one figure, in as many parts as it needs.</param>
internal sealed record Gallery(string Kind, string Source, IEnumerable<IEnumerable<Figure>> Sets) : Exhibit
{
    /// <summary>False if the page shows the same in another way.</summary>
    public bool IsOnPage { get; init; } = true;
}

/// <summary>HTML, in which every plain string is already escaped.</summary>
internal sealed record Markup(string Html) : Exhibit;
