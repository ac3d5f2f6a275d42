using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Calculators;

internal sealed class NpvExhibits(NpvCase solved)
{
    private const int MostBars = 60;

    // Towards -100% the NPV runs off by many powers of ten, which would flatten the part that matters.
    private const int MostTimesUsualSize = 8;

    private readonly Format format = solved.Format;
    private readonly FlowTable flows = solved.Question.Flows;
    private readonly decimal? yours = solved.Question.Rate?.Percent;

    private IReadOnlyList<Scenario<decimal, decimal>> Profile =>
        field ??= solved.Series.Profile(yours ?? 0, solved.Returns, format.Decimals, solved.Question.Cancellation);

    public Chart ProfileChart()
    {
        var (lowest, highest) = ((double)Profile[0].Input, (double)Profile[^1].Input);
        var crossings = solved.Returns.Percents
            .Where(percent => percent >= lowest && percent <= highest)
            .Select(percent => new Point(percent, 0m))
            .ToList();
        var usualSize = Profile.Where(row => row.Input >= Math.Min(0, yours ?? 0)).Max(row => Math.Abs(row.Answer));
        var curve = Profile
            .Where(row => usualSize == 0 || Math.Abs(row.Answer) <= MostTimesUsualSize * usualSize)
            .Select(row => new Point(row.Input, row.Answer))
            .Concat(crossings)
            .DistinctBy(point => point.X)
            .OrderBy(point => point.X);
        List<Series> series = [new("NPV", SeriesRole.Main, curve)];
        if (yours is { } rate)
        {
            series.Add(new("Your rate", SeriesRole.Marker, new Point(rate, solved.Npv!.Value)));
        }

        if (crossings.Count > 0)
        {
            series.Add(new("IRR", SeriesRole.Crossing, crossings));
        }

        return new("NPV against rate", Axis.Percent("Rate a year"), Axis.Money("NPV")) { Series = series };
    }

    public Table ProfileTable() => new(
        "NPV at other rates",
        [new("rate", "Rate a year"), new("npv", "NPV")],
        Profile.Select(row =>
            new Row(Value.Percent(row.Input), Value.Money(row.Answer)) { IsYours = row.Input == yours }));

    public Chart FlowsChart()
    {
        var perBar = ((solved.Series.Count - 1) / MostBars) + 1;
        var bars = solved.Discounted.Chunk(perBar).Select(AddedUp).ToList();
        var time = Axis.Number(perBar > 1 ? $"{flows.TimeHeading} ({perBar} flows to a bar)" : flows.TimeHeading);
        Series[] presentValues = solved.HasRate
            ? [Series.Of("Present value", SeriesRole.Bar, bars.Select(bar => bar.PresentValue))]
            : [];
        return new(solved.HasRate ? "The flows and their present values" : "The flows", time, Axis.Money("Amount"))
        {
            Labels = bars.ConvertAll(bar => flows.TimeOf(bar.Index)),
            Series =
            [
                Series.Of("Flow", SeriesRole.OtherBar, bars.Select(bar => bar.Amount)),
                .. presentValues,
                Series.Of("Running total", SeriesRole.Rule, bars.Select(bar => bar.RunningTotal)),
            ],
        };
    }

    // These column names are a file format: a download must read back as the same flows in every later release.
    public Table FlowsTable()
    {
        Column[] note = flows.Descriptions is null ? [] : [new("note", "Note", IsVisitorText: true)];
        Column[] columns =
        [
            new(flows.TimeKey, flows.TimeHeading),
            new("amount", "Amount"),
            new("discountFactor", "Discount factor") { IsUnused = !solved.HasRate },
            new("presentValue", "Present value") { IsUnused = !solved.HasRate },
            new("runningTotal", "Running total") { IsUnused = !solved.HasRate },
            .. note,
        ];
        var carrying = solved.HasRate ? "A row may carry a cent, so that the column adds up to the NPV." : null;
        return new("The flows as they were read", columns, solved.Discounted.Select(ToRow))
        {
            Caption = FlowWords.Caption(solved.Series.Count, format, carrying),
        };
    }

    private static DiscountedFlow AddedUp(DiscountedFlow[] some) => some[^1] with
    {
        Amount = some.Sum(flow => flow.Amount),
        PresentValue = some.Sum(flow => flow.PresentValue),
    };

    private Row ToRow(DiscountedFlow flow)
    {
        var time = flows.Dates is null
            ? Value.Ordinal(flows.Periods?[flow.Index] ?? flow.Index)
            : Value.Date(flows.Dates[flow.Index]);
        Value[] note = flows.Descriptions is null ? [] : [Value.Text(flows.Descriptions[flow.Index])];
        Value[] discounted = solved.HasRate
            ? [Value.Factor(flow.DiscountFactor), Value.Money(flow.PresentValue), Value.Money(flow.RunningTotal)]
            : [default, default, default];
        return new([time, Value.Money(flow.Amount), .. discounted, .. note]);
    }
}
