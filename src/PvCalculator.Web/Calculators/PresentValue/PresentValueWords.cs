namespace PvCalculator.Web.Calculators.PresentValue;

internal sealed class PresentValueWords(PresentValueCase solved, Inputs inputs)
{
    private readonly Format format = inputs.Format;
    private readonly FutureSum future = solved.Future;
    private readonly Valuation valuation = solved.Valuation;

    public Explanation Explain() => new()
    {
        Sentence = Sentence(),
        Verdict = solved is { Offer: { } offer, Comparison: { } comparison } ? $"{Winner(offer, comparison.Advantage)} {TurningPoint(offer, comparison)}" : null,
        Assumptions = [.. Assumptions()],
        Working = [.. Working()],
        Related = [.. Related()],
    };

    private string Sentence()
    {
        var deductions = (future.TaxPercent != 0, future.Fees != 0) switch
        {
            (true, true) => ", after tax and fees,",
            (true, false) => ", after tax,",
            (false, true) => ", after fees,",
            _ => "",
        };
        return $"{format.ShortMoney(future.Amount)}{(future.InflationPercent == 0 ? "" : " at today's prices")} in {format.Term(solved.Term)}{deductions} "
            + $"is worth {format.Money(valuation.PresentValue)} today at {format.Rate(solved.Rate)}.";
    }

    private string Winner(decimal offer, decimal advantage) => advantage switch
    {
        > 0 => $"Waiting is worth {format.Money(advantage)} more than the {format.ShortMoney(offer)} offered today.",
        < 0 => $"The {format.ShortMoney(offer)} offered today is worth {format.Money(-advantage)} more than waiting.",
        _ => $"Waiting and the {format.ShortMoney(offer)} offered today are worth the same.",
    };

    private string TurningPoint(decimal offer, OfferComparison comparison)
    {
        if (comparison.BreakEvenRate is not { } rate)
        {
            return solved.Term.Length == 0 ? "With no time to wait, the rate makes no difference." : "No rate changes that verdict.";
        }

        // With sums to pay and not to receive, a higher rate favours paying later.
        var offerWinsAbove = offer > 0;
        return comparison.Advantage == 0 ? $"The offer wins at any {(offerWinsAbove ? "higher" : "lower")} rate."
            : comparison.Advantage > 0 ? $"The offer wins at rates {(offerWinsAbove ? "above" : "below")} {format.Rate(rate)}."
            : $"Waiting wins at rates {(offerWinsAbove ? "below" : "above")} {format.Rate(rate)}.";
    }

    private IEnumerable<Assumption> Assumptions()
    {
        Assumption?[] all =
        [
            new("Future amount", format.Money(future.Amount)),
            new("Due in", format.Term(solved.Term)),
            .. Compounded.Assumptions(format, solved.Rate, "Discount rate"),
            future.InflationPercent == 0 ? null : new("Inflation", $"{format.Percent(future.InflationPercent)} a year, on an amount in today's prices"),
            future.TaxPercent == 0 ? null : new("Tax", $"{format.Percent(future.TaxPercent)} of the amount"),
            future.Fees == 0 ? null : new("Fees", $"{format.Money(future.Fees)}, paid when the amount arrives"),
            solved.Offer is { } offer ? new("Offer today", format.Money(offer)) : null,
        ];
        return all.OfType<Assumption>();
    }

    private IEnumerable<WorkingStep> Working()
    {
        yield return new("The formula", solved.Rate.Compounding == Frequency.Continuously ? "PV = FV ÷ e^{r × t}" : "PV = FV ÷ (1 + i)^{n}");
        foreach (var step in AdjustmentSteps().Concat(Compounded.GrowthSteps(format, solved.Rate, solved.Term, valuation.Factors)))
        {
            yield return step;
        }

        var discounted = solved.IsAdjusted ? valuation.FutureValue : future.Amount;
        yield return new("Present value", $"PV = {format.Money(discounted)} ÷ {format.Precise(valuation.Factors.Growth)} = {format.Money(valuation.PresentValue)}");
        if (solved is { Offer: { } offer, Comparison: { } comparison })
        {
            yield return new("Advantage of waiting", $"{format.Money(valuation.PresentValue)} − {format.Money(Money.Round(offer, format.Decimals))} = {format.Money(comparison.Advantage)}");
        }
    }

    private IEnumerable<WorkingStep> AdjustmentSteps()
    {
        FutureSum inflated = future with { TaxPercent = 0, Fees = 0 }, taxed = future with { Fees = 0 };
        if (future.InflationPercent != 0)
        {
            yield return new("In the money of the day", $"{format.Money(future.Amount)} × (1 + {format.Percent(future.InflationPercent)})^{{{Compounded.Years(format, solved.Term)}}} = {Received(inflated)}");
        }

        if (future.TaxPercent != 0)
        {
            yield return new("After tax", $"{Received(inflated)} × (1 − {format.Percent(future.TaxPercent)}) = {Received(taxed)}");
        }

        if (future.Fees != 0)
        {
            yield return new("After fees", $"{Received(taxed)} − {format.Money(future.Fees)} = {Received(future)}");
        }
    }

    private string Received(FutureSum stage) => stage.ReceivedAfter(solved.Term, format.Decimals) is { HasValue: true } amount ? format.Money(amount.Value) : "over 10^{15}";

    private IEnumerable<RelatedLink> Related()
    {
        var (rate, term) = (solved.Rate, solved.Term);
        (Field, object?)[] timing = [(Fields.Term, term.Length), (Fields.TermUnit, solved.Unit), (Fields.Compounding, rate.Compounding)];
        if (LumpSum.FutureValue(valuation.PresentValue, rate.Value, term, format.Decimals).HasValue)
        {
            yield return inputs.LinkTo("future-value", "Watch this sum grow", [(Fields.Pv, valuation.PresentValue), (Fields.Rate, rate.Percent), (Fields.RateUnit, rate.Per), .. timing]);
        }

        if (solved.Comparison?.BreakEvenRate is not null && valuation.FutureValue != 0)
        {
            yield return inputs.LinkTo("interest-rate", "The return from waiting", [(Fields.Pv, solved.Offer), (Fields.Fv, valuation.FutureValue), .. timing]);
        }

        yield return inputs.LinkTo("effective-rate", "This rate at other frequencies", (Fields.Rate, rate.Percent), (Fields.RateUnit, rate.Per), (Fields.Compounding, rate.Compounding));
        yield return inputs.LinkTo("discount-rate", "Help me choose a rate");
    }
}
