using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>The labels that name a cell in a CSV file, and across experiments. Within one, use <see cref="CellCoordinates"/>.</summary>
internal sealed record CellKey(string Topology, int Players, int Actions, string Algorithm, bool Payments, int Steps, string Payoffs, string PaymentRule = "")
{
    public string Start { get; init; } = AxisEntry.UniformStart.Kind;

    public string Minority { get; init; } = "";

    /// <summary>A table that has no payments column gives the cell with payments.</summary>
    public static CellKey Read(CsvTable.Record row)
    {
        bool payments = !row.Columns.Contains("payments") || row.Boolean("payments");
        string rule = RuleIn(row);
        if (payments && rule.Length == 0)
            rule = AxisEntry.PapersRule.Kind;
        return new CellKey(
            row.Text("topology"), row.Whole("players"), row.Whole("actions"), row.Text("algorithm"), payments, row.Whole("steps"), row.Text("payoffs"), rule)
        {
            Start = row.Has(Axis.Start.Name) ? row.Text(Axis.Start.Name) : AxisEntry.UniformStart.Kind,
            Minority = row.Text(Axis.Minority.Name),
        };
    }

    /// <summary>Empty if the table has no such column.</summary>
    public static string RuleIn(CsvTable.Record row) => row.Text(CsvTable.Name(Axis.PaymentRule.Name));

    public override string ToString()
    {
        string payoffs = Payoffs == "paper" ? "" : $", {Payoffs}";
        string learner = Algorithm.Length == 0 ? "" : $", {Algorithm} {(Payments ? "with" : "without")} payments";
        string rule = PaymentRule is "" or "paper" ? "" : $" by {PaymentRule}";
        string start = Start == AxisEntry.UniformStart.Kind || Start.Length == 0 ? "" : $", start {Start}";
        return $"{Topology}, N={Players}, A={Actions}{payoffs}{start}{(Minority.Length > 0 ? ", " : "")}{Minority}{learner}{rule}";
    }
}
