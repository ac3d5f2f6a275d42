using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// One sum moved through time: FV = PV × (1 + i)^n, solved for each of its parts. Under simple interest FV is
/// PV × (1 + r × t), and under bank discount PV ÷ (1 − r × t). Amounts are the exact value rounded once, half away
/// from zero, to <c>decimals</c> places.
/// </summary>
public static class LumpSum
{
    /// <summary>What a future sum is worth today.</summary>
    /// <exception cref="ArgumentException">
    /// An argument is out of range, or a term is <see cref="Term.Forever"/>.
    /// </exception>
    public static Outcome<Valuation> PresentValue(FutureSum future, InterestRate rate, Term term, int decimals = 2)
    {
        if (rate.GrowthOver(term) is not { } growth)
        {
            return rate.WhyNoGrowth;
        }

        DoubleDouble net = future.Net(term), discount = 1 / growth;
        var fees = future.Fees == 0 ? 0 : (double)Math.Abs(future.Fees);
        return Money.Round(net * discount, decimals, fees * discount.Hi) is { } present && Money.Round(net, decimals, fees) is { } received
            ? new Valuation(present, received, new(growth.Hi, discount.Hi))
            : NoAnswer.AmountTooLarge;
    }

    /// <summary>What a sum today grows to.</summary>
    /// <inheritdoc cref="PresentValue" path="/exception"/>
    public static Outcome<Valuation> FutureValue(decimal presentValue, InterestRate rate, Term term, int decimals = 2)
    {
        Limits.CheckAmount(presentValue);
        if (rate.GrowthOver(term) is not { } growth)
        {
            return rate.WhyNoGrowth;
        }

        return Money.Round(growth * presentValue, decimals) is { } future
            ? new Valuation(Money.Round(presentValue, decimals), future, new(growth.Hi, (1 / growth).Hi))
            : NoAnswer.AmountTooLarge;
    }

    /// <summary>The rate that turns one sum into another: r = m × ((FV / PV)^(1 / (years × m)) − 1).</summary>
    /// <inheritdoc cref="PresentValue" path="/exception"/>
    public static Outcome<InterestRate> ImpliedRate(
        decimal presentValue, decimal futureValue, Term term, Compounding compounding)
    {
        Limits.CheckAmount(presentValue);
        Limits.CheckAmount(futureValue);
        return RateBetween(presentValue, futureValue, futureValue - presentValue, term, compounding);
    }

    /// <inheritdoc cref="ImpliedRate(decimal, decimal, Term, Compounding)"/>
    public static Outcome<InterestRate> ImpliedRate(
        decimal presentValue, decimal futureValue, Term term, Frequency compounding = Frequency.Annually) =>
        ImpliedRate(presentValue, futureValue, term, (Compounding)compounding);

    /// <summary>How long a sum takes to grow, or at a negative rate to shrink, to a goal.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An amount is above 10^15 in size.</exception>
    public static Outcome<TimeToGoal> TimeToReach(decimal presentValue, decimal futureValue, InterestRate rate)
    {
        Limits.CheckAmount(presentValue);
        Limits.CheckAmount(futureValue);
        DoubleDouble years = 0;
        if (presentValue != futureValue)
        {
            if (WhyUnlinked(presentValue, futureValue) is { } reason)
            {
                return reason;
            }

            if (rate.Nominal.IsZero)
            {
                return NoAnswer.BalanceStandsStill;
            }

            DoubleDouble gain = futureValue - presentValue;
            years = rate.Convention switch
            {
                { IsSimple: true } => gain / presentValue / rate.Nominal,
                { IsBankDiscount: true } => gain / futureValue / rate.Nominal,
                _ => Precise.LogRatio(futureValue, presentValue, gain) / rate.Force,
            };
        }

        if (years.Hi < 0)
        {
            return NoAnswer.MovesAwayFromGoal;
        }

        double? periods = rate.Convention.Frequency is { } frequency ? (years * frequency.PerYear()).ToDouble() : null;
        return new TimeToGoal(years.ToDouble(), periods)
        {
            AsTerm = years.Hi < Limits.MaxYears ? Term.Years(decimal.Round(years.ToDecimal(), 24)) : null,
        };
    }

    /// <summary>Weighs a future sum against a sum on the table today. The break-even rate has the compounding of <paramref name="rate"/>.</summary>
    /// <inheritdoc cref="PresentValue" path="/exception"/>
    public static Outcome<OfferComparison> CompareWithOffer(FutureSum future, decimal offer, InterestRate rate, Term term, int decimals = 2)
    {
        Limits.CheckAmount(offer);
        var valuation = PresentValue(future, rate, term, decimals);
        if (valuation.Reason is { } reason)
        {
            return reason;
        }

        var advantage = Money.Round(valuation.Value.PresentValue - Money.Round(offer, decimals), decimals);
        var net = future.Net(term);
        var breakEven = RateBetween(offer, net, DoubleDouble.Difference(net, offer), term, rate.Convention);
        return Math.Abs(advantage) > Limits.MaxAmount
            ? NoAnswer.AmountTooLarge
            : new OfferComparison(advantage, breakEven.HasValue ? breakEven.Value : null);
    }

    private static Outcome<InterestRate> RateBetween(DoubleDouble present, DoubleDouble future, DoubleDouble gain, Term term, Compounding compounding)
    {
        if (WhyUnlinked(present, future) is { } reason)
        {
            return reason;
        }

        var years = term.ExactYears;
        if (years.IsZero)
        {
            return NoAnswer.ZeroTerm;
        }

        return compounding switch
        {
            { IsSimple: true } => InterestRate.Uncompounded(gain / present / years, compounding),
            { IsBankDiscount: true } => InterestRate.Uncompounded(gain / future / years, compounding),
            _ => InterestRate.FromForce(Precise.LogRatio(future, present, gain) / years, compounding),
        };
    }

    private static NoAnswer? WhyUnlinked(DoubleDouble present, DoubleDouble future) =>
        present.IsZero ? NoAnswer.ZeroPresentValue
        : future.IsZero ? NoAnswer.ZeroFutureValue
        : present.Hi < 0 != future.Hi < 0 ? NoAnswer.OppositeSigns
        : null;
}
