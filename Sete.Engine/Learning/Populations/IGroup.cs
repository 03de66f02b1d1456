using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>The players of one learner, in a run that has two.</summary>
internal interface IGroup
{
    /// <summary>Puts its players' play for this step on the stage.</summary>
    void Act(Stage stage);

    /// <summary>Learns from everyone's play.</summary>
    void Learn(Stage stage);

    /// <summary>Only its own players' strategies mean anything.</summary>
    StrategyProfile Profile();
}
