using Sete.Engine.Catalogues;
using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>Plays one action for ever. As a minority, its players are zealots.</summary>
internal sealed class Fixed(int action) : Learner
{
    internal static Entry<Learner> Entry { get; } = new(
        "fixed",
        "Plays one action, and never changes.",
        [Parameter.Whole("action", "Counted from 0.", "0", 0)],
        arguments => new Fixed(arguments.Whole("action")));

    public int Action { get; } = Require.AtLeast(action, 0);

    internal override bool BestResponds => false;

    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) =>
        new Still(StrategyProfile.Pure(game, [.. Enumerable.Repeat(Action, game.Players)]));

    internal override string? Problem(int fewestActions, int mostActions) =>
        Action < fewestActions ? null : $"the action of fixed is {Action}, but must be from 0 to {fewestActions - 1}";

    internal override Cost Cost(GameSize size) =>
        new(NanosecondsPerStep: 0, Bytes: 20 * size.Arcs + size.Players * (100 + 32 * size.Actions));

    internal sealed class Still(StrategyProfile profile) : Dynamics
    {
        public override void Advance(int steps)
        {
        }

        public override StrategyProfile Profile() => profile;
    }
}
