using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

// Each LoanMethod of the site repeats its rule as a spreadsheet formula. Change both together.

/// <summary>
/// The other ways in which lenders set a payment. None takes a balloon, an interest-only start or
/// <see cref="AfterExtra.LowerPayment"/>, and under each a change of rate changes only the interest.
/// </summary>
public static class LoanMethods
{
    /// <summary>Each payment is the period's interest, plus an equal part of the opening balance.</summary>
    /// <inheritdoc cref="Loan.SolvePayment" path="/exception"/>
    /// <exception cref="InvalidOperationException">
    /// The loan has an option or a frequency that this method does not take.
    /// </exception>
    public static Outcome<LoanPlan> RepayEqualPrincipal(this Loan loan, InterestRate rate, int payments)
    {
        CheckIsPlain(loan);
        var part = Money.Round(loan.Principal / loan.CheckedCount(payments), loan.Decimals);
        return loan.Plan(new(rate, Payment: null, payments) { Rule = (_, interest) => interest + part });
    }

    /// <summary>
    /// Interest on the whole opening balance for the whole term is added to it, and the sum is divided into equal
    /// payments. The plan's rate is the true one behind them. It takes no changes of rate.
    /// </summary>
    /// <param name="loan">What is lent.</param>
    /// <param name="flat">The flat rate. Its compounding is that of the true rate.</param>
    /// <param name="payments">How many there are.</param>
    /// <inheritdoc cref="RepayEqualPrincipal" path="/exception"/>
    public static Outcome<LoanPlan> RepayFlat(this Loan loan, InterestRate flat, int payments)
    {
        CheckIsPlain(loan);
        var growth = (flat.Nominal * loan.CheckedCount(payments) / loan.Frequency.PerYear()) + 1;
        return Money.Round(growth * loan.Principal / payments, loan.Decimals) switch
        {
            null => NoAnswer.AmountTooLarge,
            <= 0 => NoAnswer.NoRateFits,
            { } payment => loan.SolveRate(payment, payments, flat.Convention),
        };
    }

    /// <summary>
    /// Half of the monthly payment every two weeks, or a quarter of it every week, until the loan is repaid.
    /// </summary>
    /// <param name="loan">One that is paid every two weeks or weekly.</param>
    /// <param name="rate">The rate that is charged.</param>
    /// <param name="monthlyRate">That of the monthly loan, which may compound differently.</param>
    /// <param name="months">The term of the monthly loan.</param>
    /// <inheritdoc cref="RepayEqualPrincipal" path="/exception"/>
    public static Outcome<LoanPlan> RepayAccelerated(this Loan loan, InterestRate rate, InterestRate monthlyRate, int months)
    {
        CheckIsPlain(loan);
        var parts = AcceleratedParts(loan.Frequency)
            ?? throw new InvalidOperationException("Accelerated payments come every two weeks, or weekly.");
        if (!Limits.IsAmount(loan.Principal))
        {
            return NoAnswer.AmountTooLarge;
        }

        var monthly = new Loan(loan.Principal) { Decimals = loan.Decimals, Cancellation = loan.Cancellation }
            .SolvePayment(monthlyRate, months);
        if (!monthly.HasValue)
        {
            return monthly;
        }

        var plan = loan.SolveTerm(rate, Money.Round(monthly.Value.Payment!.Value / parts, loan.Decimals));
        return plan.HasValue ? plan.Value.AcceleratedFrom(monthly.Value) : plan;
    }

    /// <summary>
    /// A level payment of the opening balance × (the rate + a share) a year, until the loan is repaid. The share is
    /// the German <i>anfängliche Tilgung</i>.
    /// </summary>
    /// <inheritdoc cref="RepayEqualPrincipal" path="/exception"/>
    public static Outcome<LoanPlan> RepayWithInitialShare(this Loan loan, InterestRate rate, decimal sharePercent)
    {
        CheckIsPlain(loan);
        Limits.CheckShare(sharePercent);
        var yearly = (rate.Nominal + ((DoubleDouble)sharePercent / 100)) * loan.Principal;
        return Money.Round(yearly / loan.Frequency.PerYear(), loan.Decimals) switch
        {
            null => NoAnswer.AmountTooLarge,
            < 0 => NoAnswer.PaymentBelowInterest,
            { } payment => loan.SolveTerm(rate, payment),
        };
    }

    /// <summary>A card's minimum payment each period, until nothing is owed.</summary>
    /// <inheritdoc cref="RepayEqualPrincipal" path="/exception"/>
    public static Outcome<LoanPlan> RepayMinimum(this Loan loan, InterestRate rate, CardMinimum minimum)
    {
        CheckIsPlain(loan);
        Limits.CheckShare(minimum.SharePercent);
        var floor = loan.Checked(minimum.Floor);
        ArgumentOutOfRangeException.ThrowIfZero(floor);

        decimal ShareOf(decimal amount) => Money.Round(amount * minimum.SharePercent / 100, loan.Decimals);
        decimal Due(decimal balance, decimal interest) =>
            Math.Max(floor, minimum.AddsInterest ? interest + ShareOf(balance) : ShareOf(balance + interest));

        return loan.Plan(new(rate, Payment: null, Count: null) { Rule = Due });
    }

    /// <summary>The parts that a monthly payment is divided into; null at a frequency that takes none.</summary>
    internal static int? AcceleratedParts(Frequency frequency) => frequency switch
    {
        Frequency.Biweekly => 2,
        Frequency.Weekly => 4,
        _ => null,
    };

    private static void CheckIsPlain(Loan loan)
    {
        if (loan is not { Balloon: 0, InterestOnly: 0, AfterExtra: AfterExtra.ShorterTerm })
        {
            throw new InvalidOperationException("Only a level payment takes a balloon, interest only or a lower payment.");
        }
    }
}

/// <summary>A card's minimum payment: a share of the balance with its interest, or the floor if that is more.</summary>
/// <param name="SharePercent">From 0 to 100.</param>
/// <param name="Floor">The least payment. Above zero.</param>
public sealed record CardMinimum(decimal SharePercent, decimal Floor)
{
    /// <summary>Whether it is instead all of the interest, plus the share of the balance before it.</summary>
    public bool AddsInterest { get; init; }
}
