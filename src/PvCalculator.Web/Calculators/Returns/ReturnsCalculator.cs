namespace PvCalculator.Web.Calculators;

public sealed record ReturnsCase(ReturnsQuestion Question, Investment Investment, Format Format) : ISolved
{
    /// <summary>A yearly rate says little about a few months, and misleads where it disagrees with the gain.</summary>
    public bool LeadsWithGain => Investment.IsUnderAYear || Investment.YearlyPercent is null || RateBeliesGain;

    /// <summary>Where more has come out than went in so far, the rate is partly a cost of borrowing.</summary>
    public bool RateBeliesGain => Investment.YearlyPercent is { } percent
        && Math.Sign(Math.Round(percent, 6)) is not 0 and var sign && sign != Math.Sign(Investment.Gain);

    /// <summary>A fee after the last sale adds a root just above −100%, which is no rival to the return.</summary>
    public bool HasRivalRates => Investment.Returns.Percents.Count(percent => percent > -99) > 1;
}

public sealed class ReturnsCalculator : Calculator<ReturnsQuestion, ReturnsCase>
{
    public override string Slug => "returns";

    public override string Name => "Investment return";

    public override string Subtitle => "What did my investment earn?";

    public override string Keywords =>
        "XIRR, portfolio, money-weighted, broker statement, performance, fund, stocks, shares, ROI, "
        + "deposits and withdrawals";

    public override string Example => "amount1=10000&date1=2021-03-01&amount2=5000&date2=2022-07-15"
        + $"&amount3=2000&date3=2023-11-20&value={ReturnsQuestion.ExampleWorth}";

    public override IReadOnlyList<RowList> RowLists { get; } = [ReturnsRows.List];

    public override IReadOnlyList<Field> InputFields { get; } =
        [.. ReturnsRows.List.FirstRow, FlowFields.Flows, ReturnsQuestion.Worth, ReturnsQuestion.ValueDate, .. ReadingFields.All];

    protected override Outputs<ReturnsCase> Outputs { get; } = new Outputs<ReturnsCase>()
        .Result("yearlyReturn", solved => new("Yearly return", Value.Percent(solved.Investment.YearlyPercent).AsQuoted()))
        .Result("paidIn", solved => new("Paid in", Value.Money(solved.Investment.PaidIn)))
        .Result("takenOut", solved => new("Taken out", Value.Money(solved.Investment.TakenOut)))
        .Result("value", solved => new("Worth now", Value.Money(solved.Investment.Value)))
        .Result("gain", solved => new Result("Gain", Value.Money(solved.Investment.Gain)).LeadsIf(solved.LeadsWithGain))
        .List("irr", solved =>
            new Result("Every rate that fits (IRR)", Value.Percents(solved.Investment.Returns.Percents).AsQuoted())
            .FoldedIf(!solved.HasRivalRates))
        .Chart("over-time", ReturnsExhibits.HistoryChart)
        .Table("flows", ReturnsExhibits.FlowsTable);

    protected override Solution<ReturnsCase> Solve(ReturnsQuestion question, Format format)
    {
        var flows = question.Flows.ToDatedFlows();
        var investment = Investment.Measure(flows, question.Holding, format.Decimals, question.Cancellation);
        return investment.HasValue ? new ReturnsCase(question, investment.Value, format) : FlowFields.TooLarge;
    }

    protected override IEnumerable<string> Notes(ReturnsCase solved) => new ReturnsWords(solved).Notes();

    protected override Explanation Explain(ReturnsCase solved) => new ReturnsWords(solved).Explain();

    protected override Formulas Formulas(ReturnsCase solved) => new ReturnsFormulas(solved);
}
