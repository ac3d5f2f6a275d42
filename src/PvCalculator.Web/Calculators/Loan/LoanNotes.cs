namespace PvCalculator.Web.Calculators;

/// <summary>What may surprise in a loan's answer.</summary>
internal sealed class LoanNotes(LoanCase solved)
{
    // A last payment this far from the others is more than the usual few cents.
    private const decimal FarShare = 0.05m;

    private readonly Format format = solved.Format;
    private readonly LoanPlan plan = solved.Plan;
    private readonly Loan loan = solved.Loan;

    private int Count => solved.Rows.Count;

    public IEnumerable<string> All() => new[]
    {
        EarlyExtra(), ExtraBetweenPayments(), LateExtras(), RateInsidePeriod(), ReplacedRates(), LateRates(),
        Respread(), OnlyExtrasRepay(), GrowingBalance(), RaisedToInterest() ?? EqualPeriods() ?? Drift() ?? LargeLastPayment(),
        UnusedBasis(), WholeOffset(),
    }.OfType<string>();

    private string? LateExtras()
    {
        var late =
            loan.Extras.Where(extra => plan.FirstPaymentWith(extra) >= Count + (solved.Rows[^1].Extra > 0 ? 1 : 0));
        return TooLate("extra", [.. late.Select(extra => format.ShortMoney(extra.Amount))]);
    }

    private string? LateRates()
    {
        var late = loan.RateChanges.Where(change => plan.FirstPaymentUnder(change) > Count);
        return TooLate("rate of", [.. late.Select(change => format.Percent(change.Rate.NominalPercent))]);
    }

    private string? RateInsidePeriod() => (
        from change in loan.RateChanges
        let payment = plan.FirstPaymentUnder(change)
        where change.From.Date > loan.Start && plan.Levels.Any(level => (level.From, level.Rate) == (payment, change.Rate))
        let periodStart = plan.DueDate(payment - 1)!.Value
        where periodStart != change.From.Date
        select $"The rate of {format.Percent(change.Rate.NominalPercent)} is dated inside a period, so it waits for "
            + $"the next, which starts on {Phrases.Spell(periodStart)}. A lender may change it on the day.").FirstOrDefault();

    private string? ReplacedRates()
    {
        var given = loan.RateChanges.Where(change => plan.FirstPaymentUnder(change) <= Count).Select(change => change.Rate);
        var unused = given.Prepend(plan.Rate).Except(plan.Levels.Select(level => level.Rate)).Take(3).ToList();
        return unused.Count == 0
            ? null
            : $"No payment is charged at {Phrases.Join(unused.Select(rate => format.Percent(rate.NominalPercent)), "or")}, "
                + "since another rate takes over for the same period.";
    }

    private string? ExtraBetweenPayments() => (
        from extra in loan.Extras
        let row = solved.Rows.ElementAtOrDefault(plan.FirstPaymentWith(extra) - 1)
        where extra.At.Date >= loan.Start && row.Extra > 0 && row.Date != extra.At.Date
        select $"The extra dated {Phrases.Spell(extra.At.Date!.Value)} goes with the next payment, "
            + $"on {Phrases.Spell(row.Date!.Value)}, and saves interest from then.").FirstOrDefault();

    private string? TooLate(string what, List<string> figures) => figures.Count == 0
        ? null
        : $"The loan ends with payment {format.Number((decimal)Count)}, so the {what} "
            + $"{Phrases.Join(figures.Distinct().Take(3))} comes too late to change it.";

    private string? Respread()
    {
        var firstExtra = solved.HasOffset ? 1 : solved.Rows.FirstOrDefault(row => row.Extra > 0).Period;
        var changesLater = loan.RateChanges.Select(plan.FirstPaymentUnder)
            .Any(from => from > firstExtra && from <= Count);
        var cause = changesLater ? "the rate changes" : "repayment begins";
        var isRespread = changesLater || (solved.Rows.Take(loan.InterestOnly).Any(row => row.Extra > 0) && loan.InterestOnly < Count);
        return firstExtra > 0 && isRespread && solved.Question.Amortises
            && loan.AfterExtra == AfterExtra.ShorterTerm
            ? $"When {cause}, the balance is spread over the rest of the original term again. "
                + (solved.HasOffset
                    ? "What you have saved by then lowers the new payment, and only later savings end the loan sooner."
                    : "Extras before then lower the new payment, and only those after it end the loan sooner.")
            : null;
    }

    private string? RaisedToInterest() => plan.Levels.FirstOrDefault(level => level.IsHeldUp) is { Payment: { } payment } raised
        ? $"With {solved.Phrases.ExtrasOrOffset} the balance falls below the balloon, and payment {format.Number((decimal)raised.From)} would let it "
            + $"grow back. So from there it is that period's interest, {format.Money(payment)}."
        : null;

    private string? EarlyExtra() => loan.Extras.Any(extra => extra.At.Date < loan.Start)
        ? "An extra payment is dated before the loan, so it goes with the first payment."
        : null;

    private string? OnlyExtrasRepay() => plan.WithoutExtras is null
        ? $"Without {solved.Phrases.ExtrasOrOffset} this loan is never paid off, so there is no saving to give, and no APR."
        : null;

    private string? GrowingBalance() =>
        solved.Rows[^1].Period > 1 && solved.Rows.SkipLast(1).Max(row => row.Balance) > loan.Principal
        ? "For a time the payments do not cover the interest, so the balance rises above what was borrowed."
        : null;

    private string? EqualPeriods()
    {
        const string Cause = "The payment comes from equal periods, while interest runs by the dates.";
        var last = format.Money(solved.Rows[^1].Payment);
        var endsEarly = Count < solved.Question.Count;

        // Where extras end the loan early, its last payment is only what is left.
        return !solved.IgnoresDates || (endsEarly && solved.HasSaving) ? null
            : endsEarly ? $"{Cause} So the loan ends early, after {format.Count(Count, "payment")}, with one of {last}."
            : $"{Cause} The last payment, {last}, takes the difference.";
    }

    private string? UnusedBasis() =>
        loan is { PaymentBasis: PaymentBasis.EqualPeriods, AfterExtra: AfterExtra.ShorterTerm } && !solved.Question.Amortises
            ? "The payment is not worked out from the term here, so equal periods change nothing."
            : null;

    private string? WholeOffset() => loan.Offset > loan.Principal
        ? "The offset is more than the loan. The part above the balance saves nothing."
        : null;

    private string? Drift()
    {
        var (last, level) = (solved.Rows[^1].Payment - loan.Balloon, plan.Levels[^1].Payment ?? 0);
        var isFar = Math.Abs(last - level) > Math.Max(1, FarShare * level) || Count < solved.Question.Count;
        return isFar && solved.Question.Amortises && !solved.HasSaving
            ? "Rounding each payment and each interest entry builds up over this term, "
                + $"so the loan ends after {format.Count(Count, "payment")} "
                + $"with one of {format.Money(solved.Rows[^1].Payment)}."
            : null;
    }

    private string? LargeLastPayment()
    {
        var (last, level) = (solved.Rows[^1], plan.Levels[^1].Payment);
        return solved.Finds(LoanUnknown.Term) && last.Payment - last.Extra - loan.Balloon > 2 * level
            ? $"The payment does not follow the later rate, so {format.Money(last.Payment)} is left for the last one. "
                + "To avoid that, let the extras end the loan sooner."
            : null;
    }
}
