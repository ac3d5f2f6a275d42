namespace PvCalculator.Web.Calculators;

internal sealed class PresentValueWords(PresentValueCase solved)
{
    private readonly Format format = solved.Format;
    private readonly Valuation valuation = solved.Valuation;
    private readonly FutureSum future = solved.Question.Future;
    private readonly QuotedRate rate = solved.Question.Rate;
    private readonly QuotedTerm term = solved.Question.Term;

    public Explanation Explain() => new()
    {
        Sentence = Sentence(),
        Verdict = solved is { Question.Offer: { } offer, Comparison: { } comparison }
            ? new($"{Winner(offer, comparison.Advantage)} {TurningPoint(offer, comparison)}")
            : null,
        Assumptions = [.. Assumptions().OfType<Assumption>()],
        Working = [.. Working(), .. OfferSteps(), .. BillWords.YieldSteps(format, solved.Growth)],
        Related = [.. Related()],
    };

    private string Sentence()
    {
        var prices = future.InflationPercent == 0 ? "" : " at today's prices";
        var deductions = (HasTax: future.TaxPercent != 0, HasFees: future.Fees != 0) switch
        {
            (true, true) => ", after tax and fees,",
            (true, false) => ", after tax,",
            (false, true) => ", after fees,",
            _ => "",
        };
        return $"{format.ShortMoney(future.Amount)}{prices} {format.End(term)}{deductions} "
            + $"is worth {format.Money(valuation.PresentValue)} {term.Start()} at {format.Rate(rate)}.";
    }

    private string Winner(decimal offer, decimal advantage) => advantage switch
    {
        > 0 =>
            $"Waiting is worth {format.Money(advantage)} more than the {format.ShortMoney(offer)} offered {term.Start()}.",
        < 0 =>
            $"The {format.ShortMoney(offer)} offered {term.Start()} is worth {format.Money(-advantage)} more than waiting.",
        _ => $"Waiting and the {format.ShortMoney(offer)} offered {term.Start()} are worth the same.",
    };

    private string TurningPoint(decimal offer, OfferComparison comparison)
    {
        if (comparison.BreakEvenRate is not { } turn)
        {
            return term.Length == 0
                ? "With no time to wait, the rate makes no difference."
                : "No rate changes that verdict.";
        }

        // With sums to pay and not to receive, a higher rate favours paying later.
        var offerWinsAbove = offer > 0;
        var breakEven = format.Rate(turn, rate.Value.NominalPercent);
        return comparison.Advantage switch
        {
            > 0 => $"The offer wins at rates {(offerWinsAbove ? "above" : "below")} {breakEven}.",
            < 0 => $"Waiting wins at rates {(offerWinsAbove ? "below" : "above")} {breakEven}.",
            _ => $"The offer wins at any {(offerWinsAbove ? "higher" : "lower")} rate.",
        };
    }

    private Assumption?[] Assumptions() =>
    [
        new("Future amount", format.Money(future.Amount)),
        .. RateWords.Assumptions(format, term, "Due in"),
        .. RateWords.Assumptions(format, rate, "Discount rate"),
        future.InflationPercent == 0
            ? null
            : new("Inflation", $"{format.Percent(future.InflationPercent)} a year, on an amount in today's prices"),
        future.TaxPercent == 0 ? null : new("Tax", $"{format.Percent(future.TaxPercent)} of the amount"),
        future.Fees == 0 ? null : new("Fees", $"{format.Money(future.Fees)}, paid when the amount arrives"),
        solved.Question.Offer is { } offer ? new("Offer today", format.Money(offer)) : null,
    ];

    private WorkingStep[] Working() => rate.Compounding.IsBankDiscount
        ?
        [
            new("The formula", "PV = FV × (1 − r × t)"),
            .. Adjustments(),
            .. RateWords.PriceSteps(format, solved.Growth),
            ValueStep($"× {format.Precise(valuation.Factors.Discount)}"),
        ]
        :
        [
            new("The formula", $"PV = FV ÷ {RateWords.GrowthSymbols(rate.Compounding)}"),
            .. Adjustments(),
            .. RateWords.GrowthSteps(format, solved.Growth),
            ValueStep($"÷ {format.Precise(valuation.Factors.Growth)}"),
        ];

    private IEnumerable<WorkingStep> Adjustments()
    {
        var inflated = future with { TaxPercent = 0, Fees = 0 };
        var taxed = future with { Fees = 0 };
        if (future.InflationPercent != 0)
        {
            var rise = $"(1 + {format.Percent(future.InflationPercent)}){RateWords.Raised(format.Years(term))}";
            yield return new("With inflation", $"{format.Money(future.Amount)} × {rise} = {Received(inflated)}");
        }

        if (future.TaxPercent != 0)
        {
            var kept = $"(1 − {format.Percent(future.TaxPercent)})";
            yield return new("After tax", $"{Received(inflated)} × {kept} = {Received(taxed)}");
        }

        if (future.Fees != 0)
        {
            yield return new("After fees", $"{Received(taxed)} − {format.Money(future.Fees)} = {Received(future)}");
        }
    }

    private string Received(FutureSum stage) =>
        stage.ReceivedAfter(term.Value, format.Decimals) is { HasValue: true } amount
            ? format.Money(amount.Value)
            : "over 10^{15}";

    private WorkingStep ValueStep(string byFactor)
    {
        var discounted = format.Money(solved.Question.IsAdjusted ? valuation.FutureValue : future.Amount);
        return new("Present value", $"PV = {discounted} {byFactor} = {format.Money(valuation.PresentValue)}");
    }

    private IEnumerable<WorkingStep> OfferSteps()
    {
        var present = format.Money(valuation.PresentValue);
        if (solved is { Question.Offer: { } offer, Comparison: { } comparison })
        {
            var offered = format.Money(Money.Round(offer, format.Decimals));
            yield return new("Gain from waiting", $"{present} − {offered} = {format.Money(comparison.Advantage)}");
        }
    }

    private IEnumerable<RelatedLink> Related()
    {
        var timing = term.Parameters;
        if (LumpSum.FutureValue(valuation.PresentValue, rate.Value, term.Value, format.Decimals).HasValue)
        {
            yield return new("Watch this sum grow", "future-value",
                [Fields.Pv.With(valuation.PresentValue), .. rate.Parameters, .. timing]);
        }

        if (solved is { Question.Offer: { } offer, Comparison.BreakEvenRate: not null, Valuation.FutureValue: not 0 })
        {
            Parameter[] sums = [Fields.Pv.With(offer), Fields.Fv.With(valuation.FutureValue)];
            yield return new("The return from waiting", "interest-rate",
                [.. sums, .. timing, Fields.CompoundingOf(rate.Compounding)]);
        }

        if (rate.Compounding.Compounds)
        {
            yield return new("Weigh it against other offers", "compare", AsOffers());
        }

        if (RateWords.CanConvert(rate.Compounding) && rate.QuotedPer != Frequencies.Daily360)
        {
            yield return new("This rate at other frequencies", "effective-rate", rate.Parameters);
        }

        yield return new("Help me choose a rate", "discount-rate");
    }

    private Parameter[] AsOffers()
    {
        var at = PaymentRows.At;
        Parameter[] start = term.Dates is { } from ? [at.With(from.Start)] : [];
        var due = term.Dates is { } to ? at.With(to.End) : at.With(term.Value);
        return
        [
            new(CompareFields.Name('A').Name, "Take it now"),
            .. CompareFields.Row(1, 'A', solved.Question.Offer ?? valuation.PresentValue, start),
            new(CompareFields.Name('B').Name, "Wait"),
            .. CompareFields.Row(2, 'B', valuation.FutureValue, due),
            Fields.Rate.With(rate.Percent * rate.QuotedPer.PerYear()),
            Fields.CompoundingOf(rate.Compounding),
            .. QuotedTerm.DayCountParameters(term.DayCount),
        ];
    }
}
