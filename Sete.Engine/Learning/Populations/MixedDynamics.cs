using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>
/// Two learners in one game. In a step those with mixed strategies draw their actions, those who hold an action revise it,
/// and then the former learn.
/// </summary>
internal sealed class MixedDynamics : Dynamics
{
    private readonly RunSetup second;
    private readonly IGroup firstGroup, secondGroup;
    private readonly IGroup[] inTurn;
    private readonly Stage stage;

    public MixedDynamics(Learner firstLearner, RunSetup first, Learner secondLearner, RunSetup second)
    {
        this.second = second;
        (firstGroup, secondGroup) = (firstLearner.StartGroup(first), secondLearner.StartGroup(second with { IsSecondGroup = true }));
        inTurn = firstGroup is HeldActions && secondGroup is not HeldActions ? [secondGroup, firstGroup] : [firstGroup, secondGroup];
        stage = new Stage(first.Game);
        foreach (var holders in inTurn.OfType<HeldActions>())
            holders.Show(stage);
    }

    public override void Advance(int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            foreach (var group in inTurn)
                group.Act(stage);
            foreach (var group in inTurn)
                group.Learn(stage);
        }
    }

    public override StrategyProfile Profile()
    {
        StrategyProfile ofFirst = firstGroup.Profile(), ofSecond = secondGroup.Profile();
        return StrategyProfile.FromWeights(second.Game, (player, action) => (second.Moves(player) ? ofSecond : ofFirst)[player][action]);
    }
}
