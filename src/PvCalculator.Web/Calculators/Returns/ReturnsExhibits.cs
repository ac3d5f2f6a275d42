namespace PvCalculator.Web.Calculators;

internal static class ReturnsExhibits
{
    private const int StagesDrawn = 121;

    public static Chart HistoryChart(ReturnsCase solved)
    {
        var stages = solved.Investment.History(StagesDrawn);
        IEnumerable<Point> Line(Func<InvestmentStage, double> amount) =>
            stages.Select(stage => new Point(Point.DayOf(stage.Date), amount(stage)));

        // The table does not say what the holding was worth on the way, so the gain's path is only a steady one.
        Series gain = stages.All(stage => stage.SteadyGain is not null)
            ? new("Gain, if it came steadily", SeriesRole.Main, Line(stage => stage.SteadyGain!.Value))
            : new("Gain", SeriesRole.Marker, Line(_ => (double)solved.Investment.Gain).Last());
        Series[] takenOut = solved.Investment.TakenOut > 0
            ? [new("Taken out", SeriesRole.Rule, Line(stage => (double)stage.TakenOut))]
            : [];
        return new("What went in, what came out, and the gain", Axis.Date(), Axis.Money("So far"))
        {
            Series =
            [
                gain,
                new("Paid in", SeriesRole.Area, Line(stage => (double)stage.PaidIn)),
                .. takenOut,
            ],
        };
    }

    // These column names and types are a file format: a download must read back the same in every later release.
    public static Table FlowsTable(ReturnsCase solved)
    {
        var (flows, holding) = (solved.Question.Flows, solved.Question.Holding);
        Row RowOf(DateOnly date, string type, decimal amount, string? note) => new(
            [Value.Date(date), Value.Text(type), Value.Money(amount), Value.Text(note ?? "")]);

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
