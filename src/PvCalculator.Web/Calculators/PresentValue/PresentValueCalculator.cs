namespace PvCalculator.Web.Calculators.PresentValue;

public sealed class PresentValueCalculator : Calculator
{
    private static readonly Field Fees = Field.Amount("fees", "the fees", "50");
    private static readonly Field Offer = Field.Amount("offer", "the offer today", "7000");

    public override string Slug => "present-value";

    public override string Name => "Present value";

    public override string Question => "What is a future sum worth today?";

    public override string Example => "fv=10000&rate=8&term=5";

    public override IReadOnlyList<Field> InputFields { get; } =
        [Fields.Fv, Fields.Rate, Fields.RateUnit, Fields.Term, Fields.TermUnit, Fields.Compounding, Fields.Inflation, Fields.Tax, Fees, Offer];

    public override IReadOnlyList<string> ResultNames { get; } =
        ["presentValue", "futureValue", "discount", "advantage", "breakEvenRate", .. Compounded.RateResultNames];

    public override IReadOnlyList<string> TableNames { get; } = ["sensitivity", "schedule", "grid", "compounding"];

    public override Report? Calculate(Inputs inputs)
    {
        var amount = inputs.Amount(Fields.Fv);
        var rate = inputs.RateWithUnit();
        var (term, unit) = inputs.TermWithUnit();
        var offer = inputs.OptionalAmount(Offer);
        var future = new FutureSum(amount)
        {
            InflationPercent = inputs.OptionalRate(Fields.Inflation)?.Percent ?? 0,
            TaxPercent = inputs.OptionalShare(Fields.Tax) ?? 0,
            Fees = inputs.OptionalAmount(Fees) ?? 0,
        };
        if (inputs.IsRefused)
        {
            return null;
        }

        var valuation = LumpSum.PresentValue(future, rate.Value, term, inputs.Format.Decimals);
        if (valuation.Reason is { } reason)
        {
            return inputs.RefuseTooLarge(reason, Fields.Fv);
        }

        Outcome<OfferComparison>? comparison = offer is { } sum ? LumpSum.CompareWithOffer(future, sum, rate.Value, term, inputs.Format.Decimals) : null;
        if (comparison?.Reason is { } tooLarge)
        {
            return inputs.RefuseTooLarge(tooLarge, Offer);
        }

        var solved = new PresentValueCase(future, rate, term, unit, valuation.Value, offer, comparison?.Value);
        return new()
        {
            Results = [.. Results(solved)],
            Formula = Formula(solved),
            Explain = () => new PresentValueWords(solved, inputs).Explain(),
            Exhibits = new PresentValueExhibits(solved, inputs.Format).All(),
        };
    }

    private static IEnumerable<Result> Results(PresentValueCase solved)
    {
        yield return new("presentValue", "Present value", Value.Money(solved.Valuation.PresentValue));
        if (solved.Comparison is { } comparison)
        {
            yield return new("advantage", "Advantage of waiting", Value.Money(comparison.Advantage));
            yield return new("breakEvenRate", "Break-even yearly rate", Value.Percent(comparison.BreakEvenRate?.NominalPercent));
        }

        yield return new("futureValue", solved.IsAdjusted ? "Amount received" : "Future amount", Value.Money(solved.Valuation.FutureValue));
        yield return new("discount", "Discount", Value.Money(solved.Valuation.Interest));
        foreach (var result in Compounded.RateResults(solved.Rate.Value, solved.Term, solved.Valuation.Factors))
        {
            yield return result;
        }
    }

    private static string Formula(PresentValueCase solved)
    {
        var (future, rate, term) = (solved.Future, solved.Rate, solved.Term);
        var amount = Sheet.Term(future.Amount)
            + (future.InflationPercent == 0 ? "" : $"*(1+{Sheet.Fraction(future.InflationPercent)})^({Sheet.Years(term)})")
            + (future.TaxPercent == 0 ? "" : $"*(1-{Sheet.Fraction(future.TaxPercent)})")
            + (future.Fees == 0 ? "" : $"-{Sheet.Term(future.Fees)}");
        amount = solved.IsAdjusted ? $"({amount})" : amount;
        return rate.Compounding == Frequency.Continuously
            ? $"={amount}/EXP({Sheet.Nominal(rate)}*{Sheet.Years(term)})"
            : $"=PV({Sheet.PerPeriod(rate, rate.Compounding)},{Sheet.Periods(term, rate.Compounding)},0,-{amount})";
    }
}

internal sealed record PresentValueCase(
    FutureSum Future, QuotedRate Rate, Term Term, TimeUnit Unit, Valuation Valuation, decimal? Offer, OfferComparison? Comparison)
{
    public bool IsAdjusted => Future != new FutureSum(Future.Amount);
}
