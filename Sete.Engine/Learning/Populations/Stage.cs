using Sete.Engine.Games;

namespace Sete.Engine.Learning;

/// <summary>What everyone plays in a step, in both of the forms that learners look at.</summary>
internal sealed class Stage(Game game)
{
    public int[] Played { get; } = new int[game.Players];

    /// <summary>What each action was drawn from, exploration included.</summary>
    public double[][] Policies { get; } = [.. game.ActionCounts.Select(actions => new double[actions])];

    public void Draw(int player, ReadOnlySpan<double> strategy, double draw, double exploration = 0)
    {
        for (int action = 0; action < strategy.Length; action++)
            Policies[player][action] = Strategies.Explored(strategy, action, exploration);
        Played[player] = Strategies.Sample(Policies[player], draw);
    }

    public void Hold(int player, int action)
    {
        Policies[player][Played[player]] = 0;
        Policies[player][Played[player] = action] = 1;
    }
}
