namespace PvCalculator.Web.Calculators.CashFlows;

internal static class NpvExhibits
{
    private const int MostBars = 60;

    public static IEnumerable<Exhibit> All(NpvCase solved, Inputs inputs)
    {
        var (series, rate, format) = (solved.Series, solved.Rate, inputs.Format);
        var profile = series.Profile(rate.Percent, solved.Returns, format.Decimals, inputs.Cancellation);
        var discounted = series.Discount(rate.Value, format.Decimals);
        yield return ProfileChart(solved, profile);
        yield return FlowsChart(solved, discounted);
        yield return FlowsTable(solved, discounted, format);
        yield return new Table(
            "profile",
            "NPV at other rates",
            [new("rate", "Rate a year"), new("npv", "NPV")],
            profile.Select(row => new Row(row.Input == rate.Percent, Value.Percent(row.Input), Value.Money(row.Answer))));
    }

    private static Chart ProfileChart(NpvCase solved, IReadOnlyList<Scenario<decimal, decimal>> profile)
    {
        double lowest = (double)profile[0].Input, highest = (double)profile[^1].Input;
        Point[] crossings = [.. solved.Returns.Percents.Where(percent => percent >= lowest && percent <= highest).Select(percent => new Point(percent, 0m))];

        // Towards -100% the NPV runs off by many powers of ten, which would flatten the part that matters.
        var usual = profile.Where(row => row.Input >= Math.Min(0, solved.Rate.Percent)).Max(row => Math.Abs(row.Answer));
        var curve = profile.Where(row => usual == 0 || Math.Abs(row.Answer) <= 8 * usual).Select(row => new Point((double)row.Input, row.Answer));
        return new("by-rate", "NPV against rate", new("Rate a year", AxisKind.Percent), new("NPV", AxisKind.Money),
        [
            new("NPV", SeriesRole.Main, curve.Concat(crossings).DistinctBy(point => point.X).OrderBy(point => point.X)),
            new("Your rate", SeriesRole.Marker, [new((double)solved.Rate.Percent, solved.Appraisal.NetPresentValue)]),
            .. crossings.Length == 0 ? [] : (Series[])[new("IRR", SeriesRole.Crossing, crossings)],
        ]);
    }

    private static Chart FlowsChart(NpvCase solved, IEnumerable<DiscountedFlow> discounted)
    {
        var perBar = ((solved.Series.Count - 1) / MostBars) + 1;
        var bars = discounted.Chunk(perBar).Select(flows => (
            Label: solved.Flows.TimeOf(flows[^1].Index), Amount: flows.Sum(flow => flow.Amount), Value: flows.Sum(flow => flow.PresentValue), flows[^1].RunningTotal)).ToList();
        return new("by-flow", "The flows and their present values", new(solved.Flows.TimeHeading + (perBar > 1 ? $" ({perBar} flows to a bar)" : ""), AxisKind.Number), new("Amount", AxisKind.Money),
        [
            new("Flow", SeriesRole.OtherBar, bars.Select((bar, index) => new Point(index, bar.Amount))),
            new("Present value", SeriesRole.Bar, bars.Select((bar, index) => new Point(index, bar.Value))),
            new("Running total", SeriesRole.Rule, bars.Select((bar, index) => new Point(index, bar.RunningTotal))),
        ])
        { Labels = bars.ConvertAll(bar => bar.Label) };
    }

    // These column names are a file format: a download must read back as the same flows in every later release.
    private static Table FlowsTable(NpvCase solved, IEnumerable<DiscountedFlow> discounted, Format format)
    {
        var flows = solved.Flows;
        Column[] columns =
        [
            new(flows.TimeHeading.ToLowerInvariant(), flows.TimeHeading), new("amount", "Amount"), new("discountFactor", "Discount factor"),
            new("presentValue", "Present value"), new("runningTotal", "Running total"),
            .. flows.Descriptions is null ? [] : (Column[])[new("note", "Note", IsVisitorText: true)],
        ];
        var rows = discounted.Select(flow => new Row(
            false,
            [
                flows.Dates is null ? Value.Ordinal(flows.Periods?[flow.Index] ?? flow.Index) : Value.Text(flows.TimeOf(flow.Index)),
                Value.Money(flow.Amount), Value.Factor(flow.DiscountFactor), Value.Money(flow.PresentValue), Value.Money(flow.RunningTotal),
                .. flows.Descriptions is null ? [] : (Value[])[Value.Text(flows.Descriptions[flow.Index])],
            ]));
        return new("flows", "The flows as they were read", columns, rows)
        {
            Caption = (solved.Series.Count > Table.RowsOnPage ? $"The first {Table.RowsOnPage} of {format.Number(solved.Series.Count)}; the download has them all. " : "")
                + "A row may carry a cent, so that the column adds up to the NPV.",
        };
    }
}
