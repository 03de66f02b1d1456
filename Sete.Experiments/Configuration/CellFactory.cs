using Sete.Engine.Equilibria;
using Sete.Engine.Learning;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Makes the cells that meet one set of games.</summary>
internal sealed record CellFactory(GameCoordinates Game, GamePlan Plan, int Checkpoints, bool FindsOptimum, bool SavesPlayers)
{
    /// <summary>The rule is null without payments.</summary>
    public Cell Create(Variant.Bound algorithm, Choice strategy, Choice paymentPlan, Variant.Bound? rule)
    {
        var learner = algorithm.Check((Learner own) => own);
        var payments = rule?.Check((PaymentRule own) => own);
        if (Population.Default.Problem(learner, payments, Game.Players, Plan.FewestActions, Game.Actions) is { } problem)
            throw algorithm.Error($"{problem}.");

        var coordinates = new CellCoordinates(Game, algorithm.Position, strategy, paymentPlan, rule?.Position);
        var otherRule = payments is { IsThePapers: false } ? rule : null;
        return new Cell
        {
            Info = new CellInfo(coordinates, Settings(coordinates, algorithm, otherRule)),
            Game = Plan,
            Learner = learner,
            NewLearner = algorithm.Create<Learner>,
            NewPaymentRule = rule is null ? null : rule.Create<PaymentRule>,
            Observation = new Observation(Game.Steps, Checkpoints, strategy.Value == "explored", coordinates.IsInstantaneous),
            FindsOptimum = FindsOptimum,
            SavesPlayers = SavesPlayers,
        };
    }

    /// <summary>A run's id is a digest of these words, so released ones keep their order, and a new one is left out at its default.</summary>
    private Settings Settings(CellCoordinates cell, Variant.Bound algorithm, Variant.Bound? otherRule)
    {
        string?[] words =
        [
            Plan.Identity,
            $"algorithm={algorithm.Identity}",
            $"payments={Words.Boolean(cell.Payments)}",
            $"steps={Game.Steps}",
            $"checkpoints={Checkpoints}",
            $"measuredStrategy={cell.MeasuredStrategy.Value}",
            $"paymentPlan={cell.PaymentPlan.Value}",
            $"optimum={Words.Boolean(FindsOptimum)}",
            algorithm.CodeSetting,
            otherRule is null ? null : $"paymentRule={otherRule.Identity}",
            otherRule?.CodeSetting,
        ];
        return new Settings(string.Join(' ', words.OfType<string>()));
    }
}
