using Sete.Experiments.Analysis;
using Sete.Experiments.Rendering;
using Sete.Experiments.Results;

namespace Sete.Experiments.Topics;

/// <summary>Did the learners settle, and how did they get there?</summary>
internal static class LearningTopic
{
    private const string NothingLearned = "Nothing was learned: in every cell, play ended no better than uniform.";

    public static Topic Topic { get; } = new(Answer) { Figures = [CurveFigures.Kind] };

    private static Section Answer(Study study)
    {
        bool learnedNothing = study.Cells.All(cell => study.Settling(cell).LearnedNothing);
        return new Section("Learning", learnedNothing ? Prominence.Asked : Prominence.Background)
        {
            Findings = learnedNothing ? [new(NothingLearned, "Any fall in exploitability is by definition.")] : [],
            Warnings = SettlingDoubts.Of(study),
            Exhibits = [Picker(study), new Gallery(CurveFigures.Kind, CurveRow.Table.FileName, CurveFigures.Of(study)) { IsOnPage = false }],
        };
    }

    /// <summary>The place where the page's script draws the curves.</summary>
    private static Markup Picker(Study study)
    {
        var curves = new CurveData(study);
        return new Markup(
            Html.Paragraph(Captions.Sentences(Captions.Mean(study), curves.IsWhole ? "" : "There are too many for the page: curves.csv has all"))
            + "<div id=\"picker\"></div><div id=\"legend\"></div><div id=\"charts\"></div>\n"
            + "<noscript>The curves need JavaScript. They are also in curves.csv.</noscript>\n"
            + $"<script type=\"application/json\" id=\"data\">{curves.Json()}</script>\n");
    }
}
