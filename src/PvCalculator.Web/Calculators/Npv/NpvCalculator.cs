using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Text.Tables;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <param name="Finance">What outflows cost, for the MIRR.</param>
/// <param name="Reinvest">What inflows earn, for the MIRR.</param>
public sealed record NpvQuestion(
    FlowTable Flows,
    Frequency Frequency,
    QuotedRate Rate,
    QuotedRate Finance,
    QuotedRate Reinvest,
    CancellationToken Cancellation);

public sealed record NpvCase(
    NpvQuestion Question, CashFlowSeries Series, Appraisal Appraisal, RatesOfReturn Returns, double? Mirr, Format Format)
    : ISolved
{
    /// <summary>The flows in time order, each with its present value.</summary>
    public IEnumerable<DiscountedFlow> Discounted => Series.Discount(Question.Rate.Value, Format.Decimals);

    internal NpvExhibits Exhibits => field ??= new(this);
}

public sealed class NpvCalculator : Calculator<NpvQuestion, NpvCase>
{
    private static readonly Field FinanceRate = Field.Percent("financeRate", "the finance rate", "6");
    private static readonly Field ReinvestRate = Field.Percent("reinvestRate", "the reinvestment rate", "4");

    public override string Slug => "npv";

    public override string Name => "NPV and IRR";

    public override string Question => "Is a run of uneven cash flows worth it?";

    public override string Example => "flows=-50000%0A12000%0A15000%0A18000%0A22000&rate=8";

    public override IReadOnlyList<Field> InputFields { get; } =
    [
        FlowFields.Flows, Fields.Rate, Fields.PaymentFrequency, FinanceRate, ReinvestRate,
        FlowFields.DateOrder, FlowFields.AmountColumn,
    ];

    protected override Outputs<NpvCase> Outputs { get; } = new Outputs<NpvCase>()
        .Result("npv", solved => new("Net present value", Value.Money(solved.Appraisal.NetPresentValue)))
        .List("irr", solved => new(
            solved.Returns.Percents.Count > 1 ? "Rates of return (IRR)" : "Rate of return (IRR)",
            Value.Percents(solved.Returns.Percents),
            NominalHint(solved.Series)))
        .Result("mirr", solved => new("Modified rate (MIRR)", Value.Percent(solved.Mirr), NominalHint(solved.Series)))
        .Result("paybackYears", solved => new("Years to pay back", Value.Number(solved.Appraisal.PaybackYears)))
        .Result("discountedPaybackYears", solved =>
            new("Years to pay back, discounted", Value.Number(solved.Appraisal.DiscountedPaybackYears)))
        .Result("profitabilityIndex", solved => new(
            "Profitability index",
            Value.Number(solved.Appraisal.ProfitabilityIndex),
            $"back for each {solved.Format.ShortMoney(1)} spent"))
        .Result("flowCount", solved => new("Flows read", Value.Number(solved.Series.Count)))
        .Chart("by-rate", solved => solved.Exhibits.ProfileChart())
        .Chart("by-flow", solved => solved.Exhibits.FlowsChart())
        .Table("flows", solved => solved.Exhibits.FlowsTable())
        .Table("profile", solved => solved.Exhibits.ProfileTable());

    protected override Parsed<NpvQuestion> Read(Form form) =>
        from frequency in form.Choice(Fields.PaymentFrequency).Or(Frequency.Annually)
        from flows in form.CashFlows(frequency)
        let compounding = flows.Dates is null ? frequency : Frequency.Annually
        from rate in form.Rate(Fields.Rate, compounding)
        from finance in form.OptionalRate(FinanceRate, compounding).Or(rate)
        from reinvest in form.OptionalRate(ReinvestRate, compounding).Or(rate)
        select new NpvQuestion(flows, frequency, rate, finance, reinvest, form.Entries.Cancellation);

    protected override Solution<NpvCase> Solve(NpvQuestion question, Format format)
    {
        var series = question.Flows.ToSeries(question.Frequency);
        var appraisal = series.Appraise(question.Rate.Value, format.Decimals);
        if (!appraisal.HasValue)
        {
            return TooLarge(question.Rate);
        }

        var returns = series.FindRatesOfReturn(question.Cancellation);
        var mirr = series.ModifiedRatePercent(question.Finance.Value, question.Reinvest.Value);
        return new NpvCase(question, series, appraisal.Value, returns, mirr, format);
    }

    protected override IEnumerable<string> Notes(NpvCase solved) => NpvNotes.On(solved);

    protected override string? Formula(NpvCase solved) => NpvFormula.For(solved.Series, solved.Question.Rate);

    protected override Explanation Explain(NpvCase solved) => new NpvWords(solved).Explain();

    private static Refusal TooLarge(QuotedRate rate) => rate.Percent < 0
        ? Fields.Rate.Refuse(
            $"At this negative rate the later flows come to more than {Phrases.AmountLimit} today. "
            + "Enter a rate nearer zero.")
        : FlowFields.Flows.Refuse(
            $"The flows come to more than {Phrases.AmountLimit}, the largest amount this calculator gives. "
            + "Enter them in thousands or millions.");

    private static string? NominalHint(CashFlowSeries series) => series.Compounding == Frequency.Annually
        ? null
        : $"{(int)series.Compounding} × the rate a {series.Compounding.PeriodNoun()}";
}
