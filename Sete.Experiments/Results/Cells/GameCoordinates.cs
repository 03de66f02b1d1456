namespace Sete.Experiments.Results;

/// <summary>What all the learners that meet the same games, for the same steps, with the same start and minority, share.</summary>
internal sealed record GameCoordinates(Position Topology, int Players, int Actions, Position Payoffs, Choice Rescaling, int Steps)
{
    public Position Start { get; init; } = new(AxisEntry.UniformStart, []);

    /// <summary>Null if all players are alike.</summary>
    public Position? Minority { get; init; }

    public string PayoffsLabel => Payoffs.Label + Rescaling.Suffix;

    public CellKey Key => new(Topology.Label, Players, Actions, "", false, Steps, PayoffsLabel) { Start = Start.Label, Minority = Minority?.Label ?? "" };

    public override string ToString() => Key.ToString();
}
