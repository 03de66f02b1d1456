using System.Runtime.CompilerServices;
using Sete.Engine.Catalogues;
using Sete.Engine.Graphs;

namespace Sete.Engine.Games;

/// <summary>The paper's model: each player has a uniform mean matrix M_i, and its edges' entries are uniform around it.</summary>
public sealed class PaperPayoffs : PayoffModel
{
    internal static Entry<PayoffModel> Entry { get; } = new(
        "paper", "Each player has a mean matrix, and its edges' entries are drawn around it.", [], _ => new PaperPayoffs());

    /// <inheritdoc/>
    protected internal override void Fill(PayoffSheet sheet, RandomSource random)
    {
        // A player draws its mean matrix and one for each arc, so any range knows where its draws start.
        long DrawsBefore(int player) => ((long)player + sheet.Graph.FirstArc(player)) * sheet.Actions * sheet.Actions;
        PlayerRange.ForAll(sheet.Graph, sheet.Threads, players => Fill(sheet.Game, players, random.After(DrawsBefore(players.First))));
        random.Skip(DrawsBefore(sheet.Graph.Players));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(PolymatrixGame game, PlayerRange players, RandomSource random)
    {
        var means = new double[game.MaxActions * game.MaxActions];
        for (int player = players.First; player < players.End; player++)
        {
            foreach (ref double mean in means.AsSpan())
                mean = random.NextDouble();
            for (var rest = game.PayoffsOf(player); !rest.IsEmpty; rest = rest[means.Length..])
                for (int entry = 0; entry < means.Length; entry++)
                {
                    // The widest interval around the mean that stays inside [0, 1].
                    double radius = double.MinNative(means[entry], 1 - means[entry]);
                    rest[entry] = means[entry] + radius * (2 * random.NextDouble() - 1);
                }
        }
    }
}
