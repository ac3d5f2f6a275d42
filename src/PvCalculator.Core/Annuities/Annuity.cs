using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// A run of regular payments, solved for any one of payment, present value, future value, rate and term.
/// A fractional number of payments follows the closed formula, as spreadsheets do, and
/// <see cref="Term.Forever"/> gives a perpetuity.
/// </summary>
public sealed record Annuity
{
    /// <summary>A loan or a savings plan. The default is a loan.</summary>
    public AnnuityKind Kind { get; init; }

    /// <summary>How often payments are made, which may differ from the rate's compounding. The default is monthly.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set to a way of compounding that has no periods.</exception>
    public Frequency Frequency
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "Payments cannot be continuous.");
    } = Frequency.Monthly;

    /// <summary>When in its period a payment falls. The default is the end.</summary>
    public PaymentTiming Timing { get; init; }

    /// <summary>How much the payment rises after each full year, in percent, above −100.</summary>
    public decimal GrowthPercent { get; init; }

    /// <summary>Digits in the currency's minor unit. The default is 2.</summary>
    public int Decimals { get; init; } = 2;

    /// <summary>The equation is written for a loan; a savings plan is a loan whose payments flow the other way.</summary>
    internal int Direction => Kind == AnnuityKind.Loan ? 1 : -1;

    internal DoubleDouble LogGrowth => GrowthPercent == 0 ? 0 : InterestRate.FromPercent(GrowthPercent).Force;

    /// <summary>The first payment.</summary>
    /// <exception cref="ArgumentException">
    /// An amount or a property is out of range, or the rate does not compound.
    /// </exception>
    public Outcome<AnnuitySolution> SolvePayment(decimal presentValue, decimal futureValue, InterestRate rate, Term term)
    {
        CheckAmounts(presentValue, futureValue);
        if ((WhyImpossible(term, futureValue) ?? WhyTimeless(term)) is { } reason)
        {
            return reason;
        }

        var equation = new AnnuityEquation(this, rate, PeriodsIn(term));
        var payment = equation.Payment(presentValue, futureValue) * Direction;
        return AnnuitySolution.Of(equation, presentValue, payment, futureValue, paymentWasSolved: true);
    }

    /// <summary>The amount borrowed, or the opening balance.</summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    public Outcome<AnnuitySolution> SolvePresentValue(decimal payment, decimal futureValue, InterestRate rate, Term term)
    {
        CheckAmounts(payment, futureValue);
        if (WhyImpossible(term, futureValue) is { } reason)
        {
            return reason;
        }

        var equation = new AnnuityEquation(this, rate, PeriodsIn(term));
        return AnnuitySolution.Of(equation, equation.PresentValue(payment * Direction, futureValue), payment, futureValue);
    }

    /// <summary>The balance at the end of the term.</summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    public Outcome<AnnuitySolution> SolveFutureValue(decimal presentValue, decimal payment, InterestRate rate, Term term)
    {
        CheckAmounts(presentValue, payment);
        if ((term.IsForever ? NoAnswer.PerpetuityHasNoEnd : WhyImpossible(term, 0)) is { } reason)
        {
            return reason;
        }

        var equation = new AnnuityEquation(this, rate, PeriodsIn(term));
        return AnnuitySolution.Of(equation, presentValue, payment, equation.FutureValue(presentValue, payment * Direction));
    }

    /// <summary>
    /// The number of payments, unrounded. With <see cref="GrowthPercent"/> it is whole: the first at which the rounded
    /// balance is at or below the goal for a loan, or at or above it for savings. The last payment is then cut.
    /// </summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    public Outcome<AnnuitySolution> SolveTerm(decimal presentValue, decimal payment, decimal futureValue, InterestRate rate)
    {
        CheckAmounts(presentValue, payment, futureValue);
        if (GrowthPercent != 0)
        {
            return SolveRisingTerm(presentValue, payment, futureValue, rate);
        }

        var periods = new AnnuityEquation(this, rate, 0).PeriodsBetween(presentValue, payment * Direction, futureValue);
        return periods.Reason is { } reason
            ? reason
            : AnnuitySolution.Of(new(this, rate, periods.Value), presentValue, payment, futureValue, termWasSolved: true);
    }

    /// <summary>How near payments come to a goal that <see cref="SolveTerm"/> says they do not reach.</summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    /// <remarks>For the site's refusals. Use <see cref="SolveFutureValue"/> for the balance after a term.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Approach NearestApproach(decimal presentValue, decimal payment, decimal futureValue, InterestRate rate)
    {
        CheckAmounts(presentValue, payment, futureValue);
        return new RisingTerm(this, rate, presentValue, payment, futureValue).Nearest();
    }

    /// <summary>Every rate that fits, with no guess. The solution stands on the one nearest zero.</summary>
    /// <inheritdoc cref="SolvePayment" path="/exception"/>
    public Outcome<AnnuitySolution> SolveRate(decimal presentValue, decimal payment, decimal futureValue, Term term, Compounding compounding)
    {
        CheckAmounts(presentValue, payment, futureValue);
        if ((WhyImpossible(term, futureValue) ?? WhyTimeless(term)) is { } reason)
        {
            return reason;
        }

        var rates = AnnuityRates.Find(this, presentValue, payment * Direction, futureValue, term, compounding);
        if (rates.Reason is { } noRate)
        {
            return noRate;
        }

        var nearestZero = rates.Value.MinBy(rate => Math.Abs(rate.NominalPercent));
        return AnnuitySolution.Of(new(this, nearestZero, PeriodsIn(term)), presentValue, payment, futureValue, rates.Value);
    }

    /// <inheritdoc cref="SolveRate(decimal, decimal, decimal, Term, Compounding)"/>
    /// <remarks>An older spelling. Use the overload that takes a <see cref="Core.Compounding"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Outcome<AnnuitySolution> SolveRate(decimal presentValue, decimal payment, decimal futureValue, Term term, Frequency compounding) =>
        SolveRate(presentValue, payment, futureValue, term, (Compounding)compounding);

    /// <summary>The payment that just meets the interest on a balance, and so leaves it unchanged.</summary>
    /// <exception cref="ArgumentException">A property is out of range, or the rate does not compound.</exception>
    public Outcome<decimal> InterestOnlyPayment(decimal balance, InterestRate rate) =>
        Rounded(new AnnuityEquation(this, rate, 0).InterestOnlyShare * balance * Direction);

    /// <summary>The balance that a payment leaves unchanged. At a negative rate, savings level off there.</summary>
    /// <inheritdoc cref="InterestOnlyPayment" path="/exception"/>
    public Outcome<decimal> SteadyBalance(decimal payment, InterestRate rate) =>
        Rounded((DoubleDouble)payment * Direction / new AnnuityEquation(this, rate, 0).InterestOnlyShare);

    private static void CheckAmounts(params ReadOnlySpan<decimal> amounts)
    {
        foreach (var amount in amounts)
        {
            Limits.CheckAmount(amount);
        }
    }

    private static NoAnswer? WhyTimeless(Term term) => term is { IsForever: false, Length: 0 } ? NoAnswer.ZeroTerm : null;

    private Outcome<AnnuitySolution> SolveRisingTerm(decimal present, decimal payment, decimal goal, InterestRate rate)
    {
        var count = new RisingTerm(this, rate, present, payment, goal).CountPayments();
        if (count.Reason is { } reason)
        {
            return reason;
        }

        // A balance that starts past its goal has no payment to cut, and stays as it is.
        var future = count.Value == 0 ? present : goal;
        return AnnuitySolution.Of(new(this, rate, count.Value), present, payment, future, termWasSolved: true);
    }

    private Outcome<decimal> Rounded(DoubleDouble amount) => Money.Round(amount, Decimals) is { } rounded ? rounded : NoAnswer.AmountTooLarge;

    private DoubleDouble? PeriodsIn(Term term) => term.IsForever ? null : term.WholePeriods(Frequency) ?? term.ExactPeriods(Frequency);

    private NoAnswer? WhyImpossible(Term term, decimal futureValue)
    {
        if (term.IsForever)
        {
            return futureValue != 0 || Kind == AnnuityKind.Savings ? NoAnswer.PerpetuityHasNoEnd : null;
        }

        // Leaves room for an amount and a count of payments within a double's range.
        const double MostLogGrowth = 600;
        return GrowthPercent == 0 ? null
            : term.WholePeriods(Frequency) is null ? NoAnswer.GrowthNeedsWholePayments
            : Math.Abs(LogGrowth.Hi * term.TotalYears) > MostLogGrowth ? NoAnswer.FactorTooLarge
            : null;
    }
}
