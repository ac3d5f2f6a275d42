using PvCalculator.Web.Input.Tables;

namespace PvCalculator.Web.Calculators.CashFlows;

public sealed class NpvCalculator : Calculator
{
    private const int LongestFormula = 8_000;

    // A spreadsheet function takes 255 arguments.
    private const int MostNpvValues = 254;

    private static readonly Field FinanceRate = Field.Percent("financeRate", "the finance rate", "6");
    private static readonly Field ReinvestRate = Field.Percent("reinvestRate", "the reinvestment rate", "4");

    public override string Slug => "npv";

    public override string Name => "NPV and IRR";

    public override string Question => "Is a run of uneven cash flows worth it?";

    public override string Example => "flows=-50000%0A12000%0A15000%0A18000%0A22000&rate=8";

    public override IReadOnlyList<Field> InputFields { get; } =
        [Fields.Flows, Fields.Rate, Fields.PaymentFrequency, FinanceRate, ReinvestRate, FlowReader.DateOrder, FlowReader.AmountColumn];

    public override IReadOnlyList<string> ResultNames { get; } = ["npv", "irr", "mirr", "paybackYears", "discountedPaybackYears", "profitabilityIndex", "flowCount"];

    public override IReadOnlyList<string> ListResultNames { get; } = ["irr"];

    public override IReadOnlyList<string> TableNames { get; } = ["flows", "profile"];

    public override bool TakesUpload => true;

    public override Report? Calculate(Inputs inputs)
    {
        var frequency = inputs.Choice(Fields.PaymentFrequency) ?? Frequency.Annually;
        var flows = FlowReader.Read(inputs);
        var compounding = flows?.Dates is null ? frequency : Frequency.Annually;
        var rate = inputs.Rate(Fields.Rate, compounding);
        QuotedRate finance = inputs.OptionalRate(FinanceRate, compounding) ?? rate, reinvest = inputs.OptionalRate(ReinvestRate, compounding) ?? rate;
        if (flows is null || inputs.IsRefused)
        {
            return null;
        }

        var series = flows.ToSeries(frequency);
        if (series.Appraise(rate.Value, inputs.Format.Decimals) is not { HasValue: true, Value: var appraisal })
        {
            return rate.Percent < 0
                ? inputs.Refuse(Fields.Rate, $"At this negative rate the later flows come to more than {NumberFields.AmountLimit} today. Enter a rate nearer zero.")
                : inputs.Refuse(Fields.Flows, $"The flows come to more than {NumberFields.AmountLimit}, the largest amount this calculator gives. Enter them in thousands or millions.");
        }

        var solved = new NpvCase(
            flows, series, rate, finance, reinvest, appraisal, series.FindRatesOfReturn(inputs.Cancellation), series.ModifiedRatePercent(finance.Value, reinvest.Value));
        var words = new NpvWords(solved, inputs);
        inputs.Notes.AddRange(words.Notes(frequency));
        var nominal = compounding == Frequency.Annually ? null : $"{(int)compounding} × the rate a {compounding.PeriodNoun()}";
        return new()
        {
            Results =
            [
                new("npv", "Net present value", Value.Money(appraisal.NetPresentValue)),
                new("irr", solved.Returns.Percents.Count > 1 ? "Rates of return (IRR)" : "Rate of return (IRR)", Value.Percents(solved.Returns.Percents), nominal),
                new("mirr", "Modified rate (MIRR)", Value.Percent(solved.Mirr), nominal),
                new("paybackYears", "Years to pay back", Value.Number(appraisal.PaybackYears)),
                new("discountedPaybackYears", "Years to pay back, discounted", Value.Number(appraisal.DiscountedPaybackYears)),
                new("profitabilityIndex", "Profitability index", Value.Number(appraisal.ProfitabilityIndex), "value in per 1 out"),
                new("flowCount", "Flows read", Value.Number(series.Count)),
            ],
            Formula = Formula(solved),
            Explain = words.Explain,
            Exhibits = NpvExhibits.All(solved, inputs),
        };
    }

    private static string? Formula(NpvCase solved)
    {
        var (series, rate) = (solved.Series, solved.Rate);
        if (series.Count > LongestFormula / 4)
        {
            return null;
        }

        // At a zero rate no row can pass a limit on its factor, so every flow is here, in time order.
        var flows = series.Discount(default).ToList();
        var perPeriod = Sheet.PerPeriod(rate, series.Compounding);
        var amounts = flows.ConvertAll(flow => Sheet.Number(flow.Amount));
        var formula = flows.Count < series.Count ? null
            : flows.Count == 1 ? $"={amounts[0]}"
            : !series.IsDated && flows.Count <= MostNpvValues && flows.Index().All(flow => flow.Item.Time == flow.Index)
                ? $"={amounts[0]}+NPV({perPeriod},{string.Join(',', amounts.Skip(1))})"
            : $"=SUMPRODUCT({{{string.Join(',', amounts)}}},(1+{perPeriod})^(-{{{string.Join(',', flows.Select(flow => Sheet.Number((decimal)flow.Time)))}}}{(series.IsDated ? "/365" : "")}))";
        return formula?.Length <= LongestFormula ? formula : null;
    }
}

internal sealed record NpvCase(
    FlowTable Flows, CashFlowSeries Series, QuotedRate Rate, QuotedRate Finance, QuotedRate Reinvest, Appraisal Appraisal, RatesOfReturn Returns, double? Mirr);
