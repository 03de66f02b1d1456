namespace Sete.Engine.Games;

/// <summary>One direction of an edge of a polymatrix game: the matrix U_ij.</summary>
/// <param name="Player">i, who receives the payoffs.</param>
/// <param name="Against">j.</param>
/// <param name="Payoffs">A row for each of i's actions, a column for each of j's.</param>
public sealed record Interaction(int Player, int Against, IReadOnlyList<IReadOnlyList<double>> Payoffs);
