using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>A run of <see cref="Imitation"/>. Utilities are kept up to date, so a look costs the same at a hub as at a leaf.</summary>
internal sealed class Imitators : HeldActions
{
    /// <summary>Utilities within this share of their ranges are equal: rescaling and the running sums round far less.</summary>
    private const double Rounding = 1e-11;

    /// <summary>Few enough to stay in the first-level cache.</summary>
    private const int LooksAtOnce = 256;

    /// <summary>A lead of more temperatures than this decides every draw.</summary>
    private const double SureLead = 50;

    private readonly PolymatrixGame game;
    private readonly double coldness;
    private readonly EdgeNets nets;
    private readonly Standing[] standings;
    private readonly Look[] looks = new Look[LooksAtOnce];

    // The neighbours that each player may copy, end to end. One who has none, or does not move, looks at itself.
    private readonly int[] firstModel, models;

    public Imitators(RunSetup setup, double temperature) : base(setup)
    {
        (game, coldness, nets) = (setup.Game, 1 / Math.Abs(temperature), new EdgeNets(setup));
        var graph = game.Graph;
        standings = new Standing[game.Players];
        (firstModel, models) = (new int[game.Players + 1], new int[graph.ArcCount + game.Players]);
        for (int player = 0, count = 0; player < game.Players; firstModel[++player] = count)
        {
            double utility = game.Units.Offsets[player], range = Math.Abs(utility);
            for (int arc = graph.FirstArc(player); arc < graph.FirstArc(player + 1); arc++)
            {
                utility += nets.At(arc, Played[player], Played[graph.Head(arc)]).Mine;
                range += game.Units.Divisors[player] * Math.Max(Spans.Max(game.Matrix(arc)), -Spans.Min(game.Matrix(arc)));
                if (setup.Moves(player) && !game.IsIdle(arc))
                    models[count++] = graph.Head(arc);
            }
            if (count == firstModel[player])
                models[count++] = player;
            standings[player] = new Standing(utility, Rounding * range);
        }
    }

    /// <summary>In own units, after transfers.</summary>
    public double Utility(int player) => standings[player].Utility;

    public override void Advance(int steps)
    {
        // Once all hold one action, no look can change it. Asking that once for so many looks costs nothing beside them.
        int stretch = Math.Max(game.Players, LooksAtOnce);
        for (long left = (long)steps * game.Players; left > 0; left -= stretch)
        {
            TakeLooks((int)Math.Min(left, stretch));
            if (!Played.AsSpan().ContainsAnyExcept(Played[0]))
                return;
        }
    }

    public override StrategyProfile Profile() => StrategyProfile.FromWeights(game, (player, action) => action == Played[player] ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Switch(int player, int action)
    {
        int[] played = Played;
        int arc = game.Graph.FirstArc(player), old = played[player];
        double change = 0;
        foreach (int neighbor in game.Graph.Neighbors(player))
        {
            EdgeNets.Net before = nets.At(arc, old, played[neighbor]), after = nets.At(arc++, action, played[neighbor]);
            standings[neighbor].Utility += after.Theirs - before.Theirs;
            change += after.Mine - before.Mine;
        }
        standings[player].Utility += change;
        played[player] = action;
    }

    private void TakeLooks(int count)
    {
        for (int left = count; left > 0; left -= LooksAtOnce)
        {
            var batch = looks.AsSpan(0, Math.Min(left, LooksAtOnce));
            Draw(batch);
            Play(batch);
        }
    }

    /// <summary>
    /// Looks do not depend on the state, so runs with one seed share them, and a loop with no branch to mispredict can draw them ahead.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(Span<Look> batch)
    {
        int[] first = firstModel, all = models;
        var random = Random;
        foreach (ref var look in batch)
        {
            // What is left of the bits that chose the player chooses the neighbour.
            ulong bits = random.NextBits(), players = (ulong)first.Length - 1;
            int player = (int)Math.BigMul(bits, players, out _);
            int slot = (int)((bits * players >> 32) * (ulong)(first[player + 1] - first[player]) >> 32);
            look = new Look(player, all[first[player] + slot], random.NextDouble());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Play(ReadOnlySpan<Look> batch)
    {
        int[] played = Played;
        foreach (var (player, model, draw) in batch)
            if (played[model] != played[player] && Copies(standings[player], standings[model], draw))
                Switch(player, played[model]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Copies(Standing own, Standing other, double draw)
    {
        double lead = own.Utility - other.Utility;
        if (Math.Abs(lead) <= own.Noise + other.Noise)
            return draw < 0.5;
        double exponent = double.MinNative(lead * coldness, SureLead);
        return draw * (1 + VectorMath.Exp(new Vector<double>(exponent))[0]) < 1;
    }

    private readonly record struct Look(int Player, int Model, double Draw);

    private record struct Standing(double Utility, double Noise);
}
