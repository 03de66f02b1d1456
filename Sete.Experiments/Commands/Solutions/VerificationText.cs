using System.Text.Json.Nodes;
using Sete.Engine.Equilibria;
using Sete.Experiments.Formats;
using Sete.Experiments.Formats.Games;

namespace Sete.Experiments.Commands.Solutions;

/// <summary>The verifier's verdict, for people and for scripts.</summary>
internal sealed class VerificationText(NamedGame game, Claim claim, Verdict verdict, double? epsilon, bool hasTolerance)
{
    private const int ViolationsShown = 20;

    // Violations this small beside their own terms usually come from numbers that were copied with few digits.
    private const double Slight = 1e-6;

    public string Sentences()
    {
        string concept = SolutionText.ConceptName(claim.Concept, epsilon);
        string margin = hasTolerance ? $"tolerance {Words.Number(verdict.Tolerance, 2)}" : "allowing only for rounding";
        if (verdict.IsValid)
            return $"Valid {concept}, with welfare {Words.Number(verdict.Welfare, 9)} ({margin}).";
        string rest = verdict.Violations.Count > ViolationsShown ? ", of which --json shows all" : "";
        string headline = $"Not verified as {concept}: {Words.Count(verdict.Violations.Count, "violation")}{rest} ({margin}).";
        var reasons = verdict.Violations.Take(ViolationsShown).Select(violation => ViolationText.Sentence(game, violation, epsilon));
        return string.Join("\n  ", reasons.Prepend(headline));
    }

    public JsonObject Json()
    {
        var json = new JsonObject
        {
            ["valid"] = verdict.IsValid,
            ["concept"] = SolutionFormat.NameOf(claim.Concept),
            ["welfare"] = verdict.Welfare + 0.0,
            ["tolerance"] = verdict.Tolerance,
            ["violations"] = JsonText.List(verdict.Violations.Select(violation => ViolationText.Json(game, violation, epsilon))),
        };
        if (epsilon is not null)
            json["epsilon"] = epsilon;
        return json;
    }

    public IEnumerable<string> Doubts()
    {
        if (verdict.MisstatesWelfare && claim.Welfare is { } stated)
            yield return $"the file gives the welfare as {Words.Number(stated, 9)}, but its strategies have {Words.Number(verdict.Welfare, 9)}.";
        if (!hasTolerance && !verdict.IsValid && verdict.Violations.All(violation => violation.Amount <= Slight * Math.Abs(violation.Value)))
        {
            string enough = Amounts.RoundedUp(verdict.Violations.Max(violation => violation.Amount), 2);
            yield return $"the violations are slight. If its numbers were rounded, give fractions such as \"1/3\", or --tolerance {enough}.";
        }
    }
}
