using System.Numerics;
using System.Runtime.CompilerServices;
using Sete.Engine.Games;

namespace Sete.Engine.Learning.Kernel;

/// <summary>
/// Turns a joint action into the sums of some lanes. Most players play their likeliest action, here called the usual one,
/// so the table keeps each player's sums for the usual joint action and corrects them only for this step's deviators.
/// The choice of usual actions affects speed alone.
/// </summary>
internal abstract unsafe class SignalTable
{
    /// <summary>Past about this size, a dense table leaves the second-level cache.</summary>
    private const double CachedBytes = 800e3;

    private readonly AlignedArray<ulong> senderBits;
    private readonly AlignedArray<int> ranksBefore;

    protected SignalTable(PolymatrixGame game, Lanes lanes, Links links)
    {
        Lanes = lanes;
        Links = links;
        Words = Board.Words(game.Players);
        (senderBits, ranksBefore) = (new(Words), new(Words + 1));
        for (int rank = 0; rank < Links.SenderCount; rank++)
            senderBits.Start[Links.Senders.Start[rank] / 64] |= 1UL << Links.Senders.Start[rank];
        for (int word = 0; word < Words; word++)
            ranksBefore.Start[word + 1] = ranksBefore.Start[word] + BitOperations.PopCount(senderBits.Start[word]);
    }

    /// <summary>
    /// What to do with a sender that is not playing its usual action. Structs implement it, so it is inlined.
    /// </summary>
    protected interface IDeviationVisitor
    {
        void Visit(nint rank, nint action);
    }

    protected Lanes Lanes { get; }

    protected Links Links { get; }

    /// <summary>The board's words of 64 players.</summary>
    protected int Words { get; }

    public static SignalTable Create(PolymatrixGame game, Lanes lanes, FixedPointSignals signals, Layout? layout)
    {
        var links = new Links(game.Graph, lanes.Players);
        if (!signals.IsNarrow)
            return new SparseSignalTable<int>(game, lanes, links, signals);
        return (layout ?? LayoutFor(game.Size)) switch
        {
            Layout.Sparse => new SparseSignalTable<ushort>(game, lanes, links, signals),
            Layout.Lookup when LookupSignalTable.Suits(links, lanes.Actions) => new LookupSignalTable(game, lanes, links, signals),
            _ => new DenseSignalTable(game, lanes, links, signals),
        };
    }

    /// <summary>A dense row holds every player's actions, but a vector add does many for the price of one sparse neighbour.</summary>
    public static Layout LayoutFor(GameSize size)
    {
        double rowEntries = size.Players * size.Actions;
        if (rowEntries > 40 * (size.Arcs / size.Players + 8) || size.Actions > 16)
            return Layout.Sparse;
        return 2 * rowEntries * rowEntries > CachedBytes ? Layout.Lookup : Layout.Dense;
    }

    public static bool IsDense(GameSize size) =>
        LayoutFor(size) != Layout.Sparse && size.Arcs / size.Players <= FixedPointSignals.NarrowDegree;

    /// <summary>What one deviator adds to a step. A sparse row costs more with each cache that the table outgrows.</summary>
    public static double DeviatorNanoseconds(GameSize size)
    {
        double degree = size.Arcs / size.Players;
        if (IsDense(size))
            return 3 + (double)size.Actions * size.Players / 70;
        return size.Payoffs > 1e6 ? 15 + 3 * degree : size.Payoffs > 1e5 ? 6 + 1.5 * degree : 2 + 1.2 * degree;
    }

    /// <summary>Readies a tile's sums for the actions that it has just drawn.</summary>
    public virtual void StartSums(Tile tile, Vector<int>* drawn)
    {
    }

    /// <summary>Corrects the sums for everyone on the board who deviates.</summary>
    public abstract void AddDeviations(Board board);

    /// <summary>Leaves a tile's sums in <see cref="Lanes.Sums"/>.</summary>
    public abstract void FinishSums(Tile tile);

    /// <summary>Takes the deviations on the board as the new usual actions.</summary>
    public void Rebase(Board board) => VisitDeviations(board, new Rebaser(this));

    /// <summary>The number of links whose senders are in earlier words.</summary>
    protected int LinksBefore(int word) => Links.First.Start[ranksBefore.Start[word]];

    /// <summary>Adds the sender's row for that action to the usual sums, and makes all its rows relative to that one.</summary>
    protected abstract void Rebase(int rank, int action);

    /// <summary>A word covers 64 players, so a thread passes quickly over those that are no concern of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected TVisitor VisitDeviations<TVisitor>(Board board, TVisitor visitor)
        where TVisitor : struct, IDeviationVisitor => VisitDeviations(board, visitor, 0, Words);

    /// <summary>The same for the players of some words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected TVisitor VisitDeviations<TVisitor>(Board board, TVisitor visitor, nint firstWord, nint endWord)
        where TVisitor : struct, IDeviationVisitor
    {
        ulong* deviators = board.Deviators.Start;
        int* actions = board.Actions.Start + 64 * firstWord;
        byte* brief = board.Brief is null ? null : board.Brief.Start;
        for (nint word = firstWord; word < endWord; word++, actions += 64)
        {
            ulong senders = senderBits.Start[word];
            nint before = ranksBefore.Start[word];
            for (ulong left = deviators[word] & senders; left != 0; left &= left - 1)
            {
                ulong below = ~left & (left - 1);
                nint bit = (nint)ulong.TrailingZeroCount(left);
                visitor.Visit(before + (nint)ulong.PopCount(senders & below), brief is null ? actions[bit] : brief[64 * word + bit]);
            }
        }
        return visitor;
    }

    private readonly struct Rebaser(SignalTable table) : IDeviationVisitor
    {
        public void Visit(nint rank, nint action) => table.Rebase((int)rank, (int)action);
    }
}
