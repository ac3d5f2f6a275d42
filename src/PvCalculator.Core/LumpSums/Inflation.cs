using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>What rising prices do to money. Rates are effective yearly rates in percent.</summary>
public static class Inflation
{
    /// <summary>What an amount's worth of goods will cost, and what the amount itself will buy, after a term.</summary>
    /// <inheritdoc cref="LumpSum.PresentValue" path="/exception"/>
    public static Outcome<InflationEffect> Effect(decimal amount, decimal inflationPercent, Term term, int decimals = 2)
    {
        var inflation = InterestRate.FromPercent(inflationPercent);
        var cost = LumpSum.FutureValue(amount, inflation, term, decimals);
        var power = LumpSum.PresentValue(amount, inflation, term, decimals);
        return (cost.Reason ?? power.Reason) is { } reason
            ? reason
            : new InflationEffect(cost.Value.FutureValue, power.Value.PresentValue, cost.Value.Factors.Growth);
    }

    /// <summary>The return left after inflation: (1 + return) / (1 + inflation) − 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A rate is not above −100% and up to 10,000%.</exception>
    public static InterestRate RealRate(decimal returnPercent, decimal inflationPercent)
    {
        var force = DoubleDouble.Difference(InterestRate.FromPercent(returnPercent).Force, InterestRate.FromPercent(inflationPercent).Force);
        return InterestRate.FromForce(force, Frequency.Annually).Value;
    }
}

/// <summary>The two faces of inflation over a term.</summary>
/// <param name="FutureCost">The later price of what the amount buys today.</param>
/// <param name="PurchasingPower">What the amount will buy then, in today's prices.</param>
/// <param name="PriceFactor">How many times over prices rise.</param>
public readonly record struct InflationEffect(decimal FutureCost, decimal PurchasingPower, double PriceFactor);
