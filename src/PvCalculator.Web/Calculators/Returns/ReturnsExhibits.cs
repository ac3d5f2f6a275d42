using PvCalculator.Text;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal static class ReturnsExhibits
{
    private const int StagesDrawn = 121;

    public static Chart HistoryChart(ReturnsCase solved)
    {
        var stages = solved.Investment.History(StagesDrawn);

        // The table does not say what the holding was worth on the way, so the gain's path is only a steady one.
        var gain = stages.All(stage => stage.SteadyGain is not null)
            ? Series.Of("Gain, if it came steadily", SeriesRole.Main, stages.Select(stage => stage.SteadyGain!.Value))
            : new("Gain", SeriesRole.Marker, new Point(stages.Count - 1, solved.Investment.Gain));
        Series[] takenOut = solved.Investment.TakenOut > 0
            ? [Series.Of("Taken out", SeriesRole.Rule, stages.Select(stage => stage.TakenOut))]
            : [];
        return new("What went in, what came out, and the gain", Axis.Number("Date"), Axis.Money("So far"))
        {
            Labels = [.. stages.Select(stage => Phrases.Iso(stage.Date))],
            Series =
            [
                gain,
                Series.Of("Paid in", SeriesRole.Area, stages.Select(stage => stage.PaidIn)),
                .. takenOut,
            ],
        };
    }

    // These column names and types are a file format: a download must read back the same in every later release.
    public static Table FlowsTable(ReturnsCase solved)
    {
        var (flows, holding) = (solved.Question.Flows, solved.Question.Holding);
        Row RowOf(DateOnly date, string type, decimal amount, string? note) => new(
            [Value.Text(Phrases.Iso(date)), Value.Text(type), Value.Money(amount), Value.Text(note ?? "")]);

        var moves =
            from at in Enumerable.Range(0, flows.Amounts.Length)
            let amount = flows.Amounts[at]
            orderby flows.Dates![at]
            select RowOf(flows.Dates![at], amount < 0 ? "Paid in" : "Taken out", amount, flows.Descriptions?[at]);
        Row[] held = holding is { } value ? [RowOf(value.Date, "Current value", value.Amount, null)] : [];
        Column[] columns =
        [
            new("date", "Date"),
            new("type", "Counted as", IsVisitorText: true),
            new("amount", "Amount"),
            new("note", "Note", IsVisitorText: true) { IsUnused = flows.Descriptions is null },
        ];
        return new("The flows that were counted", columns, moves.Concat(held))
        {
            Caption = FlowWords.Caption(solved.Investment.Flows.Count, solved.Format),
        };
    }
}
