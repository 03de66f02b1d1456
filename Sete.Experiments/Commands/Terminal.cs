using Sete.Experiments.Rendering;
using Spectre.Console;

namespace Sete.Experiments.Commands;

/// <summary>A command's surroundings. Results go to <see cref="Out"/>, and progress and errors to <see cref="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, CancellationToken Interrupt)
{
    /// <summary>A log's lines are not wrapped, so that they can be searched.</summary>
    private const int LogWidth = 2000;

    public bool OutIsScreen { get; private init; }

    public bool ErrorIsScreen { get; private init; }

    /// <summary>The file in which GitHub Actions collects a step's Markdown; null elsewhere.</summary>
    public string? SummaryFile { get; init; }

    /// <summary>The width at which results wrap.</summary>
    public int Width => WidthOf(Out, OutIsScreen);

    public static Terminal OfConsole(CancellationToken interrupt)
    {
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Terminal(Console.Out, Console.Error, interrupt) { OutIsScreen = !isDumb && !Console.IsOutputRedirected, ErrorIsScreen = !isDumb && !Console.IsErrorRedirected };
    }

    public static IAnsiConsole Spectre(TextWriter writer, bool isScreen)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,

            // Spectre would turn colour back on under some CI systems.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // It wraps a log at 80 columns otherwise.
        if (!isScreen || console.Profile.Width < 40)
            console.Profile.Width = LogWidth;
        return console;
    }

    /// <summary>A doubt about a result. It names the file or cell, and the option that settles it.</summary>
    public void Warn(string doubt) => Say($"warning: {doubt}");

    /// <summary>A remark that is no result. On a screen, its lines break between words.</summary>
    public void Say(string remark) => WriteLines(Error, PlainTable.Wrap(Words.Printable(remark), WidthOf(Error, ErrorIsScreen)));

    /// <summary>On a screen, lines break between words.</summary>
    public void Print(string sentence) => WriteLines(Out, PlainTable.Wrap(Words.Printable(sentence), Width));

    /// <summary>In parts, if it is too wide for the screen.</summary>
    public void Print(TextTable table) => WriteLines(Out, PlainTable.Lines(table, Width));

    private static int WidthOf(TextWriter writer, bool isScreen) => isScreen ? Spectre(writer, isScreen).Profile.Width : LogWidth;

    private static void WriteLines(TextWriter writer, List<string> lines) => lines.ForEach(writer.WriteLine);
}
