using Sete.Engine.Catalogues;
using Sete.Engine.Games;
using Sete.Engine.Learning.Kernel;

namespace Sete.Engine.Learning;

/// <summary>
/// The Fermi rule (Szabó and Tőke). In a step, N times, a random player looks at a random neighbour and copies its action with
/// probability 1 / (1 + exp((u_own − u_other) / temperature)), where u is a utility in own units, after transfers.
/// </summary>
internal sealed class Imitation(double temperature) : Learner
{
    private const double LargestTemperature = 1e12;

    private readonly double temperature = Require.Between(temperature, 0, LargestTemperature);

    // The temperature says how players behave, so a study has no best one to pick.
    internal static Entry<Learner> Entry { get; } = new(
        "imitation",
        "Players copy their neighbours' actions, more often those of richer ones: the Fermi rule.",
        [Parameter.Number("temperature", "The noise, in the payoffs' own units.", "0.1", 0, LargestTemperature)],
        arguments => new Imitation(arguments.Number("temperature")));

    internal override bool TakesStart => true;

    internal override bool BestResponds => false;

    public override Dynamics Start(PolymatrixGame game, bool payments, ulong seed) => Start(RunSetup.Of(game, payments, seed));

    internal override Dynamics Start(RunSetup setup) => new Imitators(setup, temperature);

    internal override IGroup StartGroup(RunSetup setup) => new Imitators(setup, temperature);

    internal override string? Problem(int fewestActions, int mostActions) => fewestActions == mostActions
        ? null
        : $"imitation copies actions, so all players need the same number of them, not {fewestActions} to {mostActions}";

    internal override Cost Cost(GameSize size) => new(
        NanosecondsPerStep: 20 + size.Players * (size.Payoffs > 4e6 ? 40 : 8) + size.Arcs * 0.8,
        Bytes: 16 * size.Payoffs + 24 * size.Arcs + size.Players * (120 + 32 * size.Actions));
}
