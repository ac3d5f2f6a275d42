using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// A loan as a lender posts it, with every entry rounded. Give two of the rate, the number of payments and the
/// payment, and it finds the third.
/// </summary>
/// <param name="Amount">What is lent. Above zero, and above <see cref="Fees"/>.</param>
public sealed record Loan(decimal Amount)
{
    /// <summary>How often payments are made, from yearly to weekly. The default is monthly.</summary>
    public Frequency Frequency { get; init; } = Frequency.Monthly;

    /// <summary>Fees that are paid at the start.</summary>
    public decimal Fees { get; init; }

    /// <summary>Fees that are added to the loan.</summary>
    public decimal FeesAdded { get; init; }

    /// <summary>Paid with every payment, such as insurance. It counts in the cost and the APR, not the balance.</summary>
    public decimal Charge { get; init; }

    /// <summary>
    /// Savings set against the loan: interest runs only on the balance above them. Like the <see cref="Extras"/>,
    /// they play no part in finding a level payment or the APR.
    /// </summary>
    public decimal Offset { get; init; }

    /// <summary>Whether a level payment, or the amount, is found by the loan's own dates. By default it is.</summary>
    public PaymentBasis PaymentBasis { get; init; }

    /// <summary>What is left to pay with the last payment.</summary>
    public decimal Balloon { get; init; }

    /// <summary>How many payments at the start are interest only. At least one payment follows them.</summary>
    public int InterestOnly { get; init; }

    /// <summary>When the money is lent. Every other date, and <see cref="DayCount"/>, needs it.</summary>
    public DateOnly? Start { get; init; }

    /// <summary>The first due date, not before the start. The default is one whole period after it.</summary>
    public DateOnly? FirstPayment { get; init; }

    /// <summary>
    /// Makes each period's interest balance × nominal rate × its length in years. When it is null, periods are equal,
    /// and an odd first one charges (1 + f × i)(1 + i)^t − 1.
    /// </summary>
    public DayCount? DayCount { get; init; }

    /// <summary>Payments beyond those that are due.</summary>
    public IReadOnlyList<ExtraPayment> Extras { get; init; } = [];

    /// <summary>What the extras change. The default is the term.</summary>
    public AfterExtra AfterExtra { get; init; }

    /// <summary>The rates that take over from the first. Of two in one period, the later stands.</summary>
    public IReadOnlyList<LoanRateChange> RateChanges { get; init; } = [];

    /// <summary>Digits in the currency's minor unit. The default is 2.</summary>
    public int Decimals { get; init; } = 2;

    /// <summary>Stops the solving, and the search for the APR and the APRC.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The opening balance: the amount, with the fees that are added to it.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><see cref="Decimals"/> is not from 0 to 4.</exception>
    public decimal Principal => Money.Round(Amount, Decimals) + Money.Round(FeesAdded, Decimals);

    /// <summary>The time to the first payment.</summary>
    /// <exception cref="ArgumentException">
    /// The frequency has no periods, or the dates lack a start that comes first.
    /// </exception>
    public FirstPeriod FirstPeriod => new LoanCalendar(this).FirstPeriod;

    /// <summary>The number of the first payment whose interest a change of rate at this point would set.</summary>
    /// <inheritdoc cref="FirstPeriod" path="/exception"/>
    /// <remarks>For the site's refusals. Use <see cref="LoanPlan.Levels"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int FirstPaymentUnder(LoanPoint change) => new LoanCalendar(this).PeriodFrom(change);

    /// <summary>A percentage of the amount, rounded, as a fee in points is.</summary>
    /// <param name="percent">From 0 to 100.</param>
    /// <exception cref="ArgumentOutOfRangeException">The percentage or the amount is out of range.</exception>
    public decimal PercentOfAmount(decimal percent)
    {
        Limits.CheckShare(percent);
        return Money.Round(Checked(Amount) * percent / 100, Decimals);
    }

    /// <summary>
    /// The loan that a level payment borrows, in place of <see cref="Amount"/>. Its opening balance is the value of
    /// those payments and the balloon at this rate, rounded.
    /// </summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    public Outcome<LoanPlan> SolveAmount(InterestRate rate, decimal payment, int payments)
    {
        var calendar = new LoanCalendar(this);
        if (!calendar.Holds(CheckedCount(payments)))
        {
            return NoAnswer.TermTooLong;
        }

        var basis = calendar.ForLevelPayment;
        var equation = new LevelEquation(basis, basis.PerPeriod(rate), InterestOnly + 1, payments);
        var value = equation.PresentValue(Checked(payment), Checked(Balloon));
        return (Money.Round(value, Decimals) - Checked(FeesAdded)) switch
        {
            null => NoAnswer.AmountTooLarge,
            { } amount when amount <= Checked(Fees) => NoAnswer.NothingLent,
            { } amount => (this with { Amount = amount }).SolvePayment(rate, payments),
        };
    }

    /// <summary>
    /// The level payment that takes the balance to the balloon. It is found again at each change of rate, over what
    /// is left of the term.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An argument or a property is out of range, or a date or a day count has no <see cref="Start"/>. The payments
    /// must outnumber <see cref="InterestOnly"/>, and take up to 1,000 years. Without a day count, rates must compound.
    /// </exception>
    public Outcome<LoanPlan> SolvePayment(InterestRate rate, int payments) =>
        Plan(new(rate, Payment: null, CheckedCount(payments)));

    /// <summary>
    /// The payments until one would leave no more than the balloon. A change of rate leaves them level.
    /// </summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    public Outcome<LoanPlan> SolveTerm(InterestRate rate, decimal payment) =>
        Plan(new(rate, Checked(payment), Count: null));

    /// <summary>The rate from the unrounded equation. It takes no <see cref="RateChanges"/>.</summary>
    /// <param name="payment">The level payment.</param>
    /// <param name="payments">How many there are, with those that are interest only.</param>
    /// <param name="compounding">Of the rate that is found. Under a day count it plays no part.</param>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    /// <exception cref="InvalidOperationException">The loan has <see cref="RateChanges"/>.</exception>
    public Outcome<LoanPlan> SolveRate(decimal payment, int payments, Compounding compounding)
    {
        if (RateChanges.Count > 0)
        {
            throw new InvalidOperationException("A rate that is to be found cannot change.");
        }

        var (level, calendar) = (Checked(payment), CheckedCalendar());
        if (!calendar.Holds(CheckedCount(payments)))
        {
            return NoAnswer.TermTooLong;
        }

        DoubleDouble Surplus(DoubleDouble logPerPeriod)
        {
            var equation = new LevelEquation(calendar, Precise.ExpM1(logPerPeriod), InterestOnly + 1, payments);
            return DoubleDouble.Difference(equation.PresentValue(level, Money.Round(Balloon, Decimals)), Principal);
        }

        if (Bisection.RootOf(Surplus) is not { } root)
        {
            return NoAnswer.NoRateFits;
        }

        var rate = InterestRate.FromForce(root * Frequency.PerYear(), DayCount is null ? compounding : Frequency);
        return rate.Reason ?? Plan(new(rate.Value, level, payments));
    }

    /// <inheritdoc cref="SolveRate(decimal, int, Compounding)"/>
    /// <remarks>An older spelling. Use the overload that takes a <see cref="Core.Compounding"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Outcome<LoanPlan> SolveRate(decimal payment, int payments, Frequency compounding) =>
        SolveRate(payment, payments, (Compounding)compounding);

    /// <summary>The whole payments in a term. A typed third of a year is a hair short of four months.</summary>
    internal int PaymentsWithin(Term term) => (int)(term.ExactPeriods(Frequency) + 1e-20).Floor().Hi;

    internal Outcome<LoanPlan> Plan(LoanTerms terms) => LoanPlan.Of(this, CheckedCalendar(), terms);

    internal int CheckedCount(int payments)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(payments, InterestOnly);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(payments, Limits.MaxYears * Frequency.PerYear());
        return payments;
    }

    internal decimal Checked(decimal amount)
    {
        Limits.CheckAmount(amount);
        ArgumentOutOfRangeException.ThrowIfLessThan(amount, 0);
        return Money.Round(amount, Decimals);
    }

    private LoanCalendar CheckedCalendar()
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(Checked(Amount), Checked(Fees), nameof(Amount));
        ArgumentOutOfRangeException.ThrowIfNegative(InterestOnly);
        Checked(FeesAdded);
        Checked(Balloon);
        Checked(Charge);
        Checked(Offset);
        foreach (var extra in Extras)
        {
            Checked(extra.Amount);
            ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(extra.Every, extra.Count ?? 1), 1, nameof(Extras));
        }

        return new(this);
    }
}
