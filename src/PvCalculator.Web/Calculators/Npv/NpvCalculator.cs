namespace PvCalculator.Web.Calculators;

public sealed class NpvCalculator : Calculator<NpvQuestion, NpvCase>
{
    public override string Slug => "npv";

    public override string Name => "NPV and IRR";

    public override string Subtitle => "Is a run of uneven cash flows worth it?";

    public override string Keywords =>
        "NPV, IRR, XNPV, XIRR, MIRR, DCF, cash flows, project, payback, capital budgeting, business case";

    public override string Example => "flows=-50000%0A12000%0A15000%0A18000%0A22000&rate=8";

    public override IReadOnlyList<Field> InputFields { get; } =
    [
        FlowFields.Flows, Fields.Rate, Fields.PaymentFrequency, NpvQuestion.FinanceRate, NpvQuestion.ReinvestRate,
        NpvQuestion.FirstInField, NpvQuestion.ValueAtField, .. ReadingFields.All,
    ];

    protected override Outputs<NpvCase> Outputs { get; } = new Outputs<NpvCase>()
        .Result("npv", solved => new Result("Net present value", Value.Money(solved.Npv))
        {
            Basis = new() { At = new(0, solved.Question.ValueAt ?? solved.Question.Flows.Dates?.Min()) },
        }.FoldedIf(!solved.HasRate))
        .List("irr", solved => new Result(
            solved.Returns.Percents.Count > 1 ? "Rates of return (IRR)" : "Rate of return (IRR)",
            Value.Percents(solved.Returns.Percents).AsQuoted(Hurdle(solved)),
            NominalHint(solved.Series)).LeadsIf(!solved.HasRate))
        .Result("mirr", solved =>
            new Result("Modified rate (MIRR)", Value.Percent(solved.Mirr).AsQuoted(Hurdle(solved)), NominalHint(solved.Series))
            .FoldedIf(!solved.HasRate && solved.Mirr is null))
        .Result("paybackYears", solved => new("Years to pay back", Value.Number(solved.PaybackYears)))
        .Result("discountedPaybackYears", solved => new Result(
            "Years to pay back, discounted",
            Value.Number(solved.Appraisal?.DiscountedPaybackYears)).FoldedIf(!solved.HasRate))
        .Result("profitabilityIndex", solved => new Result(
            "Profitability index",
            Value.Number(solved.Appraisal?.ProfitabilityIndex).ShownTo(2, others: 1),
            $"back for each {solved.Format.ShortMoney(1)} spent").FoldedIf(!solved.HasRate))
        .Result("flowCount", solved => new("Flows read", Value.Number(solved.Series.Count)))
        .Chart("by-rate", solved => solved.Exhibits.ProfileChart())
        .Chart("by-flow", solved => solved.Exhibits.FlowsChart())
        .Table("flows", solved => solved.Exhibits.FlowsTable())
        .Table("profile", solved => solved.Exhibits.ProfileTable());

    protected override Solution<NpvCase> Solve(NpvQuestion question, Format format)
    {
        var series = question.ToSeries();
        var appraisal = series.Appraise(question.Rate?.Value ?? default, format.Decimals);
        if (!appraisal.HasValue)
        {
            return TooLarge(question, series);
        }

        var returns = series.FindRatesOfReturn(question.Cancellation);
        var mirr = question is { Finance: { } finance, Reinvest: { } reinvest }
            ? series.ModifiedRatePercent(finance.Value, reinvest.Value)
            : null;
        return new NpvCase(question, series, returns, format)
        {
            Appraisal = question.Rate is null ? null : appraisal.Value,
            PaybackYears = appraisal.Value.PaybackYears,
            Mirr = mirr,
        };
    }

    protected override IEnumerable<string> Notes(NpvCase solved) => NpvNotes.On(solved);

    protected override Formulas Formulas(NpvCase solved) => new NpvFormulas(solved);

    protected override Explanation Explain(NpvCase solved) => new NpvWords(solved).Explain();

    private static Refusal TooLarge(NpvQuestion question, CashFlowSeries series) => question.Rate?.Percent switch
    {
        < 0 => Fields.Rate.Refuse(
            $"At this negative rate the later flows come to more than {Phrases.AmountLimit} today. "
            + "Enter a rate nearer zero."),
        > 0 when series.Lead < 0 => NpvQuestion.ValueAtField.Refuse(
            $"By that date the flows come to more than {Phrases.AmountLimit}. Enter an earlier date."),
        _ => FlowFields.TooLarge,
    };

    private static string? NominalHint(CashFlowSeries series) => series.Compounding == Frequency.Annually
        ? null
        : $"{series.Compounding.PerYear()} × the rate a {series.Compounding.PeriodNoun()}";

    /// <summary>The discount rate, if there is one. A return just under it must not look equal to it.</summary>
    private static double[] Hurdle(NpvCase solved) => solved.Question.Rate is { } rate ? [rate.Value.NominalPercent] : [];
}
