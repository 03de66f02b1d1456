namespace Sete.Experiments.Running;

/// <summary>The order in which runs start: game by game, the longest first.</summary>
internal sealed class RunQueue(IEnumerable<Run> runs)
{
    private readonly Queue<Group> unopened = new(runs
        .GroupBy(run => run.GameId, (_, members) => new Group(members))
        .OrderByDescending(group => group.Longest));

    private readonly List<Group> open = [];

    /// <summary>The group whose run is next. One that would only wait for its game's optimum lets another game go first.</summary>
    public Group? Peek()
    {
        if (open.Find(group => !group.AwaitsOptimum) is { } ready)
            return ready;
        return unopened.TryPeek(out var next) ? next : open.FirstOrDefault();
    }

    public Run Take(Group group)
    {
        if (group.Waiting.Count == group.Size)
            open.Add(unopened.Dequeue());
        var run = group.Waiting.Dequeue();
        if (group.Waiting.Count == 0)
            open.Remove(group);
        return run;
    }

    /// <summary>The runs that meet one game.</summary>
    public sealed class Group
    {
        public Group(IEnumerable<Run> runs)
        {
            Waiting = new(runs.OrderByDescending(run => TimeEstimate.OfRun(run.Cell)));
            Size = Waiting.Count;
            var first = Waiting.Peek().Cell;
            Longest = TimeEstimate.OfRun(first) + TimeEstimate.OfGame(first);
        }

        public Queue<Run> Waiting { get; }

        public int Size { get; }

        /// <summary>In seconds.</summary>
        public double Longest { get; }

        public int Finished { get; set; }

        /// <summary>Null before its first run and after its last.</summary>
        public Run.SharedGame? Game { get; set; }

        public bool AwaitsOptimum => Finished == 0 && Waiting.Peek().Cell.Extras.SolvesGame;
    }
}
