using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

// The site's LoanScheduleFormulas repeats these rules as spreadsheet formulas. Change both together.

/// <summary>Decides each of a loan's payments in turn, and has a <see cref="ScheduleBook"/> post it.</summary>
/// <param name="loan">With its extras and offset, or without them.</param>
/// <param name="calendar">The loan's.</param>
/// <param name="terms">What was given.</param>
/// <param name="spreadOver">The term over which a payment is found: the one given, or that without extras.</param>
internal sealed class LoanPosting(Loan loan, LoanCalendar calendar, LoanTerms terms, int? spreadOver)
{
    private readonly ScheduleBook book = new(loan.Principal, loan.Decimals);
    private readonly decimal balloon = Money.Round(loan.Balloon, loan.Decimals);
    private readonly decimal offset = Money.Round(loan.Offset, loan.Decimals);
    private readonly List<(int First, ExtraPayment Extra)> extras =
    [
        .. loan.Extras.Select(extra =>
            (calendar.PaymentAt(extra.At), extra with { Amount = Money.Round(extra.Amount, loan.Decimals) })),
    ];

    private InterestRate rate = terms.Rate;
    private DoubleDouble perPeriod = calendar.PerPeriod(terms.Rate);
    private LevelEquation? equation;
    private decimal level = terms.Payment ?? 0;
    private bool mustFindLevel = terms.FindsPayment;
    private bool isRaisedToInterest;
    private bool hasPaidExtra;

    public List<PaymentLevel> Levels { get; } = [];

    /// <summary>What gave the first level payment; null where that was given.</summary>
    public LevelWorking? FirstWorking { get; private set; }

    private bool IsAheadOfPlan => hasPaidExtra || offset > 0;

    private bool KeepsEveryPayment => terms is { Payment: not null, Count: not null } && !IsAheadOfPlan;

    public Outcome<PaymentSchedule> Post()
    {
        var changes = new Dictionary<int, InterestRate>();
        foreach (var change in loan.RateChanges.OrderBy(change => change.From.Date))
        {
            changes[calendar.PeriodFrom(change.From)] = change.Rate;
        }

        for (var period = 1; book.Balance != 0; period++)
        {
            if (changes.TryGetValue(period, out var next))
            {
                (rate, perPeriod, equation) = (next, calendar.PerPeriod(next), null);
                mustFindLevel |= terms.FindsPayment;
            }

            if (PostRow(period) is { } reason)
            {
                return reason;
            }
        }

        return new PaymentSchedule(book.Rows, ScheduleEnd.Closed, calendar.PerYear)
        {
            KeepsEveryPayment = KeepsEveryPayment,
        };
    }

    private NoAnswer? PostRow(int period)
    {
        loan.Cancellation.ThrowIfCancellationRequested();
        if (!calendar.Holds(period))
        {
            return NoAnswer.TermTooLong;
        }

        var periodRate = calendar.InterestIn(period, perPeriod);
        if (periodRate.Hi <= -1)
        {
            return NoAnswer.NothingLeft;
        }

        if (Payoff(periodRate) is not { } payoff
            || Due(period, payoff.Interest) is not { } due
            || RowFor(period, due, payoff) is not { } row)
        {
            return NoAnswer.AmountTooLarge;
        }

        NoteLevel(period);
        book.Rows.Add(row with { Date = calendar.DueDate(period) });
        hasPaidExtra |= row.Extra > 0;
        mustFindLevel |= row.Extra > 0 && loan.AfterExtra == AfterExtra.LowerPayment && spreadOver is not null;
        return null;
    }

    /// <summary>The row that would clear the loan now; null past the limit.</summary>
    private ScheduleRow? Payoff(DoubleDouble periodRate) =>
        book.Round(periodRate * Math.Max(0, book.Balance - offset)) is { } interest
            ? book.Row(book.Balance + interest, interest)
            : null;

    /// <summary>What the lender asks for; null past the limit.</summary>
    private decimal? Due(int period, decimal interest)
    {
        if (terms.Rule is { } rule)
        {
            return level = Math.Min(rule(book.Balance, interest), book.Balance + interest);
        }

        if (period <= loan.InterestOnly || !mustFindLevel)
        {
            return period <= loan.InterestOnly ? interest : level;
        }

        var basis = calendar.ForLevelPayment;
        equation ??= new(basis, basis.PerPeriod(rate), period, spreadOver!.Value);
        if (book.Round(equation.Payment(period, book.Balance, balloon)) is not { } found)
        {
            return null;
        }

        (level, mustFindLevel) = (Math.Max(found, LeastPayment(interest) ?? found), false);
        isRaisedToInterest = level > found && level == interest;
        if (period == loan.InterestOnly + 1)
        {
            FirstWorking = new(book.Balance, equation.AnnuityFactor.ToDouble(), equation.DiscountFactor.ToDouble());
        }

        return level;
    }

    /// <summary>
    /// Once extras or an offset have taken the balance below the balloon, the equation would have it grow back, so the interest is
    /// due at least. A balloon above the loan is meant to be grown to, but the lender pays nothing out for it.
    /// Anywhere else there is no least: a payment may be below a long month's interest, as short months make up for it.
    /// </summary>
    private decimal? LeastPayment(decimal interest) => !IsAheadOfPlan || book.Balance >= balloon ? null
        : balloon <= loan.Principal ? interest
        : Math.Min(interest, Money.Round(0m, loan.Decimals));

    /// <param name="period">Its number.</param>
    /// <param name="due">What the lender asks for.</param>
    /// <param name="payoff">The row that would clear the loan now.</param>
    private ScheduleRow? RowFor(int period, decimal due, ScheduleRow payoff)
    {
        var left = payoff.Payment - due;
        if (period == spreadOver && KeepsEveryPayment)
        {
            return book.ClosingWith(due + balloon, 0);
        }

        if (period == spreadOver || left <= (terms.Count is null ? balloon : 0))
        {
            return payoff;
        }

        var extra = Math.Min(left, ExtraWith(period));
        return book.Row(due + extra, payoff.Interest) is { } row ? row with { Extra = extra } : null;
    }

    private decimal ExtraWith(int period)
    {
        var total = Money.Round(0m, loan.Decimals);
        foreach (var (first, extra) in extras)
        {
            if (extra.IsDue(period - first))
            {
                total += extra.Amount;
            }
        }

        return total;
    }

    private void NoteLevel(int period)
    {
        decimal? payment = period <= loan.InterestOnly ? null : level;
        if (Levels is not [.., var last] || (last.Payment != payment && terms.Rule is null) || last.Rate != rate)
        {
            Levels.Add(new(period, calendar.DueDate(period), payment, rate) { IsHeldUp = isRaisedToInterest });
        }
    }
}
