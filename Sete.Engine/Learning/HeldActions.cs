namespace Sete.Engine.Learning;

/// <summary>A run in which each player holds one action, at first drawn from its start, and they revise one at a time.</summary>
internal abstract class HeldActions : Dynamics, IGroup
{
    protected HeldActions(RunSetup setup)
    {
        Setup = setup;
        Random = setup.IsSecondGroup ? RandomSource.For("second", setup.Seed) : new RandomSource(setup.Seed);
        int First(int actions, int player) =>
            setup.Start is { } start ? Strategies.Sample(start[player], Random.NextDouble()) : Random.NextIndex(actions);
        Played = [.. setup.Game.ActionCounts.Select(First)];
    }

    public int[] Played { get; }

    protected RunSetup Setup { get; }

    protected RandomSource Random { get; }

    public void Show(Stage stage)
    {
        for (int player = 0; player < Played.Length; player++)
            if (Setup.Moves(player))
                stage.Hold(player, Played[player]);
    }

    public void Act(Stage stage)
    {
        for (int player = 0; player < Played.Length; player++)
            if (stage.Played[player] != Played[player])
                Switch(player, stage.Played[player]);
        Advance(1);
        Show(stage);
    }

    public void Learn(Stage stage)
    {
    }

    /// <summary>Changes one player's action, and whatever is kept that depends on it.</summary>
    protected abstract void Switch(int player, int action);
}
