using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>Decides each of a loan's payments in turn, and has a <see cref="ScheduleBook"/> post it.</summary>
/// <param name="loan">With its extras, or without them.</param>
/// <param name="calendar">The loan's.</param>
/// <param name="terms">What was given.</param>
/// <param name="spreadOver">The term over which a payment is found: the one given, or that without extras.</param>
internal sealed class LoanPosting(Loan loan, LoanCalendar calendar, LoanTerms terms, int? spreadOver)
{
    private readonly ScheduleBook book = new(loan.Principal, new() { Decimals = loan.Decimals });
    private readonly decimal balloon = Money.Round(loan.Balloon, loan.Decimals);
    private readonly List<(int First, ExtraPayment Extra)> extras =
        [.. loan.Extras.Select(extra => (calendar.PaymentAt(extra.At), extra))];

    private InterestRate rate = terms.Rate;
    private DoubleDouble perPeriod = calendar.PerPeriod(terms.Rate);
    private LevelEquation? equation;
    private decimal? level = terms.Payment;
    private bool hasPaidExtra;

    public List<PaymentLevel> Levels { get; } = [];

    /// <summary>What gave the first level payment; null where that was given.</summary>
    public LevelWorking? FirstWorking { get; private set; }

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
                level = terms.Payment is null ? null : level;
            }

            if (PostRow(period) is { } reason)
            {
                return reason;
            }
        }

        return new PaymentSchedule(book.Rows, ScheduleEnd.Closed, calendar.PerYear) { KeepsEveryPayment = IsAsGiven };
    }

    private bool IsAsGiven => terms is { Payment: not null, Count: not null } && !hasPaidExtra;

    private NoAnswer? PostRow(int period)
    {
        if (!calendar.Holds(period))
        {
            return NoAnswer.TermTooLong;
        }

        var periodRate = calendar.InterestIn(period, perPeriod);
        if (periodRate.Hi <= -1)
        {
            return NoAnswer.NothingLeft;
        }

        if (book.Closing(0, periodRate) is not { } payoff
            || (level ??= FindLevel(period, payoff.Interest)) is not { } found)
        {
            return NoAnswer.AmountTooLarge;
        }

        var isInterestOnly = period <= loan.InterestOnly;
        NoteLevel(period, isInterestOnly ? null : found);
        if (RowFor(period, isInterestOnly ? payoff.Interest : found, payoff) is not { } row)
        {
            return NoAnswer.AmountTooLarge;
        }

        book.Rows.Add(row with { Date = calendar.DueDate(period) });
        hasPaidExtra |= row.Extra > 0;
        level = row.Extra > 0 && loan.AfterExtra == AfterExtra.LowerPayment && spreadOver is not null ? null : level;
        return null;
    }

    /// <param name="period">Its number.</param>
    /// <param name="due">What the lender asks for.</param>
    /// <param name="payoff">The row that would clear the loan now.</param>
    private ScheduleRow? RowFor(int period, decimal due, ScheduleRow payoff)
    {
        var left = payoff.Payment - due;
        if (period == spreadOver && IsAsGiven)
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
            var (times, rest) = Math.DivRem(period - first, extra.Every);
            total += period >= first && rest == 0 && !(times >= extra.Count)
                ? Money.Round(extra.Amount, loan.Decimals)
                : 0;
        }

        return total;
    }

    private decimal? FindLevel(int period, decimal interest)
    {
        var from = Math.Max(period, loan.InterestOnly + 1);
        equation ??= new(calendar, perPeriod, from, spreadOver!.Value);
        if (from == loan.InterestOnly + 1)
        {
            FirstWorking = new(book.Balance, equation.AnnuityFactor.ToDouble(), equation.DiscountFactor.ToDouble());
        }

        var found = book.Round(equation.Payment(from, book.Balance, balloon));

        // Once extras have eaten into the balloon, the equation would have the balance grow back to it.
        return period > 1 && found < interest ? interest : found;
    }

    private void NoteLevel(int period, decimal? payment)
    {
        if (Levels is not [.., var last] || last.Payment != payment || last.Rate != rate)
        {
            Levels.Add(new(period, calendar.DueDate(period), payment, rate));
        }
    }
}
