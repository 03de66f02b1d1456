using Sete.Engine.Equilibria;
using Sete.Engine.Learning;
using Sete.Experiments.Results;

namespace Sete.Experiments.Configuration;

/// <summary>Makes the cells that meet one set of games, from one start and with one minority.</summary>
internal sealed record CellFactory(
    GameCoordinates Game, GamePlan Plan, int Checkpoints, Variant.Bound Start, Minorities.Bound? Minority, Extras Extras)
{
    /// <summary>The rule is null without payments.</summary>
    public Cell Create(Variant.Bound algorithm, Choice strategy, Choice paymentPlan, Variant.Bound? rule)
    {
        var learner = algorithm.Check((Learner own) => own);
        var payments = rule?.Check((PaymentRule own) => own);
        var population = PopulationWith(own => own.Check((Learner made) => made));

        // A problem is laid at the first entry that brings it about.
        (Variant.Bound? Entry, Population With)[] stages =
            [(algorithm, Population.Default), (Minority?.Group, population with { Start = StartRule.Uniform }), (Start, population)];
        foreach (var (entry, with) in stages)
            if (with.Problem(learner, payments, Game.Players, Plan.FewestActions, Game.Actions) is { } problem)
                throw entry!.Error($"{problem}.");

        var game = Game with { Start = Start.Position, Minority = Minority?.Group.Position };
        var coordinates = new CellCoordinates(game, algorithm.Position, strategy, paymentPlan, rule?.Position);
        var otherRule = payments is { IsThePapers: false } ? rule : null;
        return new Cell
        {
            Info = new CellInfo(coordinates, Settings(coordinates, algorithm, otherRule)),
            Game = Plan,
            Learner = learner,
            NewLearner = algorithm.Create<Learner>,
            NewPaymentRule = rule is null ? null : rule.Create<PaymentRule>,
            Observation = new Observation(Game.Steps, Checkpoints, strategy.Value == "explored", coordinates.IsInstantaneous),
            NewPopulation = () => PopulationWith(own => own.Create<Learner>()),
            Cost = population.Cost(learner, Plan.Size),
            Extras = rule is null ? Extras with { Deviations = 0 } : Extras,
        };
    }

    private Population PopulationWith(Func<Variant.Bound, Learner> learner) =>
        new() { Start = Start.Create<StartRule>(), Minority = Minority?.Create(learner) };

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
            $"optimum={Words.Boolean(Extras.FindsOptimum)}",
            algorithm.CodeSetting,
            otherRule is null ? null : $"paymentRule={otherRule.Identity}",
            otherRule?.CodeSetting,
            Start.Create<StartRule>() == StartRule.Uniform ? null : $"start={Start.Identity}",
            .. Minority?.Settings ?? [],
        ];
        return new Settings(string.Join(' ', words.OfType<string>()));
    }
}
