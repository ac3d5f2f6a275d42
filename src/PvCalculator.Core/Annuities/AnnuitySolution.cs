using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>All five parts of an annuity, from the exact equation, with amounts rounded once.</summary>
public sealed class AnnuitySolution
{
    private AnnuitySolution(AnnuityEquation equation) => Equation = equation;

    /// <summary>The amount borrowed, or the opening balance.</summary>
    public decimal PresentValue { get; private init; }

    /// <summary>The first payment.</summary>
    public decimal Payment { get; private init; }

    /// <summary>The balance at the end; null for a perpetuity.</summary>
    public decimal? FutureValue { get; private init; }

    /// <summary>The number of payments, unrounded; null for a perpetuity.</summary>
    public double? Periods => Equation.Periods?.ToDouble();

    /// <summary>The term in years; null for a perpetuity.</summary>
    public double? Years => Periods / Equation.Annuity.Frequency.PerYear();

    /// <summary>The rate; where several fit, the one nearest zero.</summary>
    public InterestRate Rate => Equation.Rate;

    /// <summary>Every rate that fits, ascending. It holds only <see cref="Rate"/> unless the rate was solved for.</summary>
    public IReadOnlyList<InterestRate> Rates { get; private init; } = [];

    /// <summary>The rate from one payment to the next, in percent.</summary>
    public double PercentPerPayment => InterestRate.ToPercent(Equation.PerPeriod);

    /// <summary>What the payments are worth today, per unit of the first; null past <see cref="Limits.MaxFactor"/>.</summary>
    public double? AnnuityFactor => WithinLimit(Equation.PaymentFactor);

    /// <summary>What 1 at the end of the term is worth today; null past <see cref="Limits.MaxFactor"/>.</summary>
    public double? DiscountFactor => WithinLimit(Equation.Discount);

    internal AnnuityEquation Equation { get; }

    internal DoubleDouble ExactPayment { get; private init; }

    private DoubleDouble ExactPresent { get; init; }

    private DoubleDouble ExactFuture { get; init; }

    internal bool TermWasSolved { get; private init; }

    internal bool PaymentWasSolved { get; private init; }

    /// <summary>Works out the schedule that a bank would post.</summary>
    public PaymentSchedule BuildSchedule() => new AnnuityPosting(this).Build();

    /// <summary>The exact balance at the end, in today's money: FV ÷ (1 + inflation)^years.</summary>
    /// <param name="inflationPercent">Yearly, above −100.</param>
    /// <exception cref="ArgumentOutOfRangeException">The inflation is out of a rate's range.</exception>
    public Outcome<decimal> RealValue(decimal inflationPercent)
    {
        if (Equation.Periods is not { } periods)
        {
            return NoAnswer.PerpetuityHasNoEnd;
        }

        var logOfPrices = InterestRate.FromPercent(inflationPercent).Force * periods / Equation.Annuity.Frequency.PerYear();
        var real = ExactFuture.IsZero ? 0 : ExactFuture * Precise.Exp(-logOfPrices);
        return Money.Round(real, Equation.Annuity.Decimals) is { } rounded ? rounded : NoAnswer.AmountTooLarge;
    }

    /// <summary>The balance after each whole payment, with nothing rounded or cut. A perpetuity's never end.</summary>
    /// <remarks>For the site's workbooks. Use <see cref="BuildSchedule"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerable<double> UnroundedBalances()
    {
        var annuity = Equation.Annuity;
        var onePeriod = new AnnuityEquation(annuity with { GrowthPercent = 0 }, Rate, 1);
        var (balance, payment, rise) = (ExactPresent, ExactPayment * annuity.Direction, Precise.Exp(annuity.LogGrowth));
        for (var period = 1; Periods is null || period <= Periods; period++)
        {
            balance = onePeriod.FutureValue(balance, payment);
            yield return balance.ToDouble();
            payment = period % annuity.Frequency.PerYear() == 0 ? payment * rise : payment;
        }
    }

    internal static Outcome<AnnuitySolution> Of(
        AnnuityEquation equation,
        DoubleDouble present,
        DoubleDouble payment,
        DoubleDouble future,
        List<InterestRate>? rates = null,
        bool termWasSolved = false,
        bool paymentWasSolved = false)
    {
        if (equation.IsEndless && rates is null)
        {
            return NoAnswer.EndlessValue;
        }

        var decimals = equation.Annuity.Decimals;
        var size = Math.Abs(present.Hi) + Math.Abs(payment.Hi) + Math.Abs(future.Hi);
        if (Money.Round(present, decimals, size) is not { } presentValue
            || Money.Round(payment, decimals, size) is not { } firstPayment
            || Money.Round(future, decimals, size) is not { } futureValue)
        {
            return NoAnswer.AmountTooLarge;
        }

        return new AnnuitySolution(equation)
        {
            PresentValue = presentValue,
            Payment = firstPayment,
            FutureValue = equation.Periods is null ? null : futureValue,
            Rates = rates ?? [equation.Rate],
            ExactPayment = payment,
            ExactPresent = present,
            ExactFuture = future,
            TermWasSolved = termWasSolved,
            PaymentWasSolved = paymentWasSolved,
        };
    }

    private static double? WithinLimit(DoubleDouble factor) => factor.Hi <= Limits.MaxFactor ? factor.ToDouble() : null;
}
