using System.Text.Json.Nodes;
using Sete.Engine.Games;
using Sete.Experiments.Formats;
using Sete.Experiments.Rendering;
using Sete.Solvers;

namespace Sete.Experiments.Commands.Solutions;

/// <summary>The paper's first table for one game, as people and programs read it.</summary>
internal sealed class ConceptText(Game game, ConceptComparison comparison)
{
    private const int RatioDigits = 4;

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["optimum"] = "Optimum",
        ["sete"] = "Best SETE",
        ["best-nash"] = "Best Nash",
        ["worst-nash"] = "Worst Nash",
        ["best-ce"] = "Best correlated",
        ["best-cce"] = "Best coarse correlated",
    };

    private readonly bool isPolymatrix = game.AsPolymatrix() is not null;

    private WelfareRange Optimum => comparison.Optimum;

    public TextTable Table()
    {
        string Percent(WelfareRange? share) => share is var (low, high) ? Amounts.ShowRange(100 * low, 100 * high, RatioDigits, "%") : "";
        var rows = comparison.Concepts.Select(concept =>
            new TextTable.Row([Labels[concept.Concept], Amounts.ShowRange(concept.Low, concept.High), Percent(Share(concept))]));
        string caption = $"Welfare in a {(isPolymatrix ? "polymatrix" : "normal-form")} game with {Words.Count(game.Players, "player")}:";
        var table = new TextTable(caption, ["Concept", "Welfare", "Share of the optimum"], [.. rows]);
        return Optimum.Low > 0 ? table : table.Keep([1]);
    }

    public IEnumerable<string> Remarks()
    {
        yield return PriceText("anarchy", "worst", comparison.Equilibria.WorstNash);
        yield return PriceText("stability", "best", comparison.Equilibria.BestNash);
        string sete = comparison.Sete.IsProven ? "The SETE" : "The best SETE found";
        yield return comparison.Transfers is { } transfers
            ? $"{sete} moves {Amounts.Show(transfers)} between the players, and needs no outside money."
            : "No pure SETE was found that beats the Nash equilibria, which are SETEs with no transfers.";
        string profile = Optimum.IsProven ? "the optimum" : "the best profile found";
        yield return $"An outsider would pay a subsidy of {Amounts.Show(comparison.Subsidy)} to make {profile} a Nash equilibrium.";
    }

    public JsonObject Json() => new()
    {
        ["version"] = 1,
        ["concepts"] = JsonText.List(comparison.Concepts.Select(concept => new JsonObject
        {
            ["concept"] = concept.Concept,
            ["low"] = concept.Low + 0.0,
            ["high"] = concept.High + 0.0,
            ["share"] = Json(Share(concept)),
        })),
        ["subsidy"] = comparison.Subsidy,
        ["transfers"] = comparison.Transfers,
        ["priceOfAnarchy"] = Json(Price(comparison.Equilibria.WorstNash)),
        ["priceOfStability"] = Json(Price(comparison.Equilibria.BestNash)),
    };

    public IEnumerable<string> Doubts()
    {
        string[] open = [.. comparison.Concepts.Where(concept => concept.Low < concept.High).Select(concept => concept.Concept)];
        if (open.Length == 0)
            yield break;
        string limit = !isPolymatrix ? ", but mixed Nash equilibria and mixed SETEs are searched for only in polymatrix games"
            : comparison.Equilibria is { BestCe.IsProven: true, BestCce.IsProven: true } ? ""
            : ", but correlated equilibria are solved exactly only in a small game or on a forest";
        yield return $"only a range is proven for {Words.List(open)}. A longer --time-limit may narrow that{limit}.";
        if (!OrTools.IsPresent())
            yield return "OR-Tools' native library is missing, so large programs were not solved exactly. "
                + "The ranges hold, but may be wider for it.";
    }

    private static JsonObject? Json(WelfareRange? range) =>
        range is var (low, high) ? new() { ["low"] = low + 0.0, ["high"] = high + 0.0 } : null;

    private static WelfareRange? IfFinite(double low, double high) =>
        double.IsFinite(low) && double.IsFinite(high) ? new(low, high) : null;

    /// <summary>Null unless the optimum is surely positive. A polymatrix game's best SETE is its optimum, whatever that is.</summary>
    private WelfareRange? Share(ConceptRange concept)
    {
        if (Optimum.Low <= 0)
            return null;
        if (concept.Concept == "optimum" || (concept.Concept == "sete" && isPolymatrix))
            return new WelfareRange(1, 1);
        double low = Math.Min(concept.Low / Optimum.High, concept.Low / Optimum.Low);
        double high = Math.Max(concept.High / Optimum.High, concept.High / Optimum.Low);
        return IfFinite(low, Math.Min(high, 1));
    }

    /// <summary>The optimum over an equilibrium's welfare. Null unless that is surely positive.</summary>
    private WelfareRange? Price(WelfareRange nash) =>
        nash.Low > 0 ? IfFinite(Math.Max(1, Optimum.Low / nash.High), Optimum.High / nash.Low) : null;

    private string PriceText(string name, string which, WelfareRange nash) => Price(nash) is var (low, high)
        ? $"Price of {name}, the optimum over the {which} Nash equilibrium: {Amounts.ShowRange(low, high, RatioDigits)}."
        : $"No price of {name} is given, as the {which} Nash equilibrium's welfare is not "
            + $"{(nash.High <= 0 ? "positive" : "proven to be clear of 0")}.";
}
