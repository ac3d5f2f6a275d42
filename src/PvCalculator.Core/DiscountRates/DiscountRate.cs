using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>Two ways to choose a discount rate. Every rate, in and out, is an effective yearly rate in percent.</summary>
public static class DiscountRate
{
    /// <summary>((1 + riskFree)(1 + inflation) + premium) / (1 − defaultRisk) − 1.</summary>
    /// <param name="riskFreePercent">The return on a safe investment of the same term.</param>
    /// <param name="inflationPercent">Only for a real risk-free rate: an ordinary bond yield holds inflation already.</param>
    /// <param name="premiumPercent">The extra return asked for uncertainty.</param>
    /// <param name="defaultRiskPercent">The yearly chance of losing everything, from 0 to below 100.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range.</exception>
    public static Outcome<BuiltUpRate> BuildUp(
        decimal riskFreePercent, decimal inflationPercent = 0, decimal premiumPercent = 0, decimal defaultRiskPercent = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(defaultRiskPercent, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(defaultRiskPercent, 100);
        DoubleDouble riskFree = Fraction(riskFreePercent), premium = Fraction(premiumPercent);
        var inflationPart = (riskFree + 1) * Fraction(inflationPercent);
        var safe = riskFree + inflationPart;
        var beforeDefault = DoubleDouble.Difference(safe, -premium);
        var defaultPart = (beforeDefault + 1) * defaultRiskPercent / (100 - defaultRiskPercent);
        if (Effective(beforeDefault + defaultPart) is not { } rate || Effective(safe) is not { } safeRate)
        {
            return NoAnswer.NoRateFits;
        }

        return new BuiltUpRate(rate, safeRate, InterestRate.ToPercent(inflationPart), InterestRate.ToPercent(defaultPart));
    }

    /// <summary>The weighted average cost of capital: E/(E + D) × costOfEquity + D/(E + D) × costOfDebt × (1 − tax).</summary>
    /// <param name="equity">The market value of the equity, zero or more.</param>
    /// <param name="debt">The market value of the debt, zero or more.</param>
    /// <param name="costOfEquityPercent">The return that owners expect.</param>
    /// <param name="costOfDebtPercent">The rate that lenders charge, before tax.</param>
    /// <param name="taxPercent">The tax rate at which interest is deducted, 0 to 100.</param>
    /// <inheritdoc cref="BuildUp" path="/exception"/>
    public static Outcome<WeightedRate> Wacc(
        decimal equity, decimal debt, decimal costOfEquityPercent, decimal costOfDebtPercent, decimal taxPercent = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(equity, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(debt, 0);
        Limits.CheckAmount(equity);
        Limits.CheckAmount(debt);
        Limits.CheckShare(taxPercent);
        if (equity + debt == 0)
        {
            return NoAnswer.NoCapital;
        }

        DoubleDouble equityShare = (DoubleDouble)equity / (equity + debt), debtShare = (DoubleDouble)debt / (equity + debt);
        var debtCost = Fraction(costOfDebtPercent) * (100 - taxPercent) / 100;
        DoubleDouble equityPart = equityShare * Fraction(costOfEquityPercent), debtPart = debtShare * debtCost;
        if (Effective(DoubleDouble.Difference(equityPart, -debtPart)) is not { } rate || Effective(debtCost) is not { } debtRate)
        {
            return NoAnswer.NoRateFits;
        }

        return new WeightedRate(
            rate,
            debtRate,
            InterestRate.ToPercent(equityShare),
            InterestRate.ToPercent(debtShare),
            InterestRate.ToPercent(equityPart),
            InterestRate.ToPercent(debtPart));
    }

    /// <summary>What a sum due in 1 to 30 years loses by being discounted at a risky rate and not a safer one.</summary>
    /// <returns>A row a year, without those that would pass a limit.</returns>
    /// <inheritdoc cref="BuildUp" path="/exception"/>
    /// <remarks>For a table of the site. Use <see cref="Sensitivity.PresentValueByTerm"/> at each rate.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<RiskCostRow> CostOfRisk(decimal amount, InterestRate safe, InterestRate risky, int decimals = 2) =>
    [
        .. from year in Enumerable.Range(1, 30)
           let atSafe = LumpSum.PresentValue(amount, safe, Term.Years(year), decimals)
           let atRisky = LumpSum.PresentValue(amount, risky, Term.Years(year), decimals)
           where atSafe.HasValue && atRisky.HasValue
           select new RiskCostRow(year, atSafe.Value.PresentValue, atRisky.Value.PresentValue),
    ];

    private static DoubleDouble Fraction(decimal percent) => InterestRate.FromPercent(percent).Nominal;

    private static InterestRate? Effective(DoubleDouble fraction) => (fraction + 1).Hi > 1e-29
        ? InterestRate.FromForce(Precise.LogRatio(fraction + 1, 1, fraction), Frequency.Annually).Value
        : null;
}

/// <summary>A rate built up from parts. With the risk-free rate and the premium as given, the points add up to it.</summary>
/// <param name="Rate">The discount rate.</param>
/// <param name="SafeRate">The risk-free rate with inflation, before any risk.</param>
/// <param name="InflationPoints">The percentage points that inflation adds.</param>
/// <param name="DefaultPoints">The percentage points that the chance of default adds.</param>
public readonly record struct BuiltUpRate(InterestRate Rate, InterestRate SafeRate, double InflationPoints, double DefaultPoints);

/// <summary>A weighted average cost of capital.</summary>
/// <param name="Rate">The discount rate.</param>
/// <param name="DebtAfterTax">The cost of debt less the tax it saves.</param>
/// <param name="EquityPercent">Equity's share of the capital.</param>
/// <param name="DebtPercent">Debt's share of the capital.</param>
/// <param name="EquityPoints">The percentage points that equity contributes.</param>
/// <param name="DebtPoints">The percentage points that debt contributes.</param>
public readonly record struct WeightedRate(
    InterestRate Rate, InterestRate DebtAfterTax, double EquityPercent, double DebtPercent, double EquityPoints, double DebtPoints);

/// <summary>One sum valued at two rates.</summary>
/// <param name="Years">When it is due.</param>
/// <param name="SafeValue">Its present value at the safer rate.</param>
/// <param name="RiskyValue">Its present value at the risky rate.</param>
public readonly record struct RiskCostRow(int Years, decimal SafeValue, decimal RiskyValue)
{
    /// <summary>What the risk takes off the value.</summary>
    public decimal Cost => Money.Unsigned(SafeValue - RiskyValue);
}
