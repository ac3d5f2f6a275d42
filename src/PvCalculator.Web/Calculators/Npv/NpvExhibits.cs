using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Text.Tables;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal sealed class NpvExhibits(NpvCase solved)
{
    private const int MostBars = 60;

    // Towards -100% the NPV runs off by many powers of ten, which would flatten the part that matters.
    private const int MostTimesUsualSize = 8;

    private readonly Format format = solved.Format;
    private readonly FlowTable flows = solved.Question.Flows;
    private readonly decimal yours = solved.Question.Rate.Percent;

    private IReadOnlyList<Scenario<decimal, decimal>> Profile =>
        field ??= solved.Series.Profile(yours, solved.Returns, format.Decimals, solved.Question.Cancellation);

    public Chart ProfileChart()
    {
        var (lowest, highest) = ((double)Profile[0].Input, (double)Profile[^1].Input);
        var crossings = solved.Returns.Percents
            .Where(percent => percent >= lowest && percent <= highest)
            .Select(percent => new Point(percent, 0m))
            .ToList();
        var usualSize = Profile.Where(row => row.Input >= Math.Min(0, yours)).Max(row => Math.Abs(row.Answer));
        var curve = Profile
            .Where(row => usualSize == 0 || Math.Abs(row.Answer) <= MostTimesUsualSize * usualSize)
            .Select(row => new Point(row.Input, row.Answer))
            .Concat(crossings)
            .DistinctBy(point => point.X)
            .OrderBy(point => point.X);
        List<Series> series =
        [
            new("NPV", SeriesRole.Main, curve),
            new("Your rate", SeriesRole.Marker, new Point(yours, solved.Appraisal.NetPresentValue)),
        ];
        if (crossings.Count > 0)
        {
            series.Add(new("IRR", SeriesRole.Crossing, crossings));
        }

        return new("NPV against rate", Axis.Percent("Rate a year"), Axis.Money("NPV")) { Series = series };
    }

    public Table ProfileTable() => new(
        "NPV at other rates",
        [new("rate", "Rate a year"), new("npv", "NPV")],
        Profile.Select(row => new Row(Value.Percent(row.Input), Value.Money(row.Answer)) { IsYours = row.Input == yours }));

    public Chart FlowsChart()
    {
        var perBar = ((solved.Series.Count - 1) / MostBars) + 1;
        var bars = solved.Discounted.Chunk(perBar).Select(AddedUp).ToList();
        var time = Axis.Number(perBar > 1 ? $"{flows.TimeHeading} ({perBar} flows to a bar)" : flows.TimeHeading);
        return new("The flows and their present values", time, Axis.Money("Amount"))
        {
            Labels = bars.ConvertAll(bar => flows.TimeOf(bar.Index)),
            Series =
            [
                Series.Of("Flow", SeriesRole.OtherBar, bars.Select(bar => bar.Amount)),
                Series.Of("Present value", SeriesRole.Bar, bars.Select(bar => bar.PresentValue)),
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
            new(flows.TimeHeading.ToLowerInvariant(), flows.TimeHeading),
            new("amount", "Amount"),
            new("discountFactor", "Discount factor"),
            new("presentValue", "Present value"),
            new("runningTotal", "Running total"),
            .. note,
        ];
        var cutShort = solved.Series.Count > Table.RowsOnPage
            ? $"The first {Table.RowsOnPage} of {format.Number(solved.Series.Count)}; the download has them all. "
            : "";
        return new("The flows as they were read", columns, solved.Discounted.Select(ToRow))
        {
            Caption = cutShort + "A row may carry a cent, so that the column adds up to the NPV.",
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
            : Value.Text(flows.TimeOf(flow.Index));
        Value[] note = flows.Descriptions is null ? [] : [Value.Text(flows.Descriptions[flow.Index])];
        return new(
        [
            time,
            Value.Money(flow.Amount),
            Value.Factor(flow.DiscountFactor),
            Value.Money(flow.PresentValue),
            Value.Money(flow.RunningTotal),
            .. note,
        ]);
    }
}
