using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// Saving into a pot, and then living on it. Ages are whole years. Amounts other than the pot are monthly and in
/// today's money: each moves at the start of its month, and rises with prices after each full year.
/// </summary>
/// <param name="Age">The age now.</param>
/// <param name="RetireAt">When saving stops and the income starts: from <paramref name="Age"/> to 119.</param>
/// <param name="Rate">The return on the pot. It compounds.</param>
public sealed record Retirement(int Age, int RetireAt, InterestRate Rate)
{
    /// <summary>No plan looks past this age.</summary>
    public const int OldestAge = 120;

    /// <summary>What is saved so far. It is negative for a debt, which grows at the same rate.</summary>
    public decimal Pot { get; init; }

    /// <summary>Other income each month, which goes into the pot.</summary>
    public decimal Pension { get; init; }

    /// <summary>The age at which the pension starts: <see cref="RetireAt"/>, which is the default, or later.</summary>
    public int? PensionAt { get; init; }

    /// <summary>The return from <see cref="RetireAt"/> on. The default is <see cref="Rate"/>.</summary>
    public InterestRate? RateAfter { get; init; }

    /// <summary>The yearly rise in prices, in percent.</summary>
    public decimal InflationPercent { get; init; }

    /// <summary>Digits in the currency's minor unit. The default is 2.</summary>
    public int Decimals { get; init; } = 2;

    /// <summary>The largest income that never takes the pot below zero before an age.</summary>
    /// <exception cref="ArgumentException">
    /// The ages are out of order or past 120, an amount or the inflation is out of range, or a rate does not compound.
    /// </exception>
    public Outcome<RetirementPlan> SolveIncome(decimal saving, int until)
    {
        var months = Months(until, saving);
        var (pot, costs) = (months.PotAtRetirement(saving), months.CostsUntil(until));
        var overAll = (pot + (costs.FromPension * Pension)) * (1 / costs.All.Value);

        // A pension that starts later cannot be spent before it comes, so the pot alone must last until then.
        var beforePension = pot * (1 / costs.BeforePension.Value);
        var isSetByWait = costs.HasWait && IsBelowZero(beforePension + (overAll * -1));
        var income = isSetByWait ? beforePension : overAll;
        return !costs.AreInRange ? NoAnswer.FactorTooLarge
            : IsBelowZero(pot) || IsBelowZero(income) ? NoAnswer.NothingToLiveOn
            : RetirementPlan.Of(months, new(Exact(saving), income, pot), months.MonthAt(until), costs, isSetByWait);
    }

    /// <summary>The least saving that pays an income until an age; 0 where none is needed.</summary>
    /// <inheritdoc cref="SolveIncome" path="/exception"/>
    public Outcome<RetirementPlan> SolveSaving(decimal income, int until)
    {
        var months = Months(until, income);
        if (RetireAt == Age)
        {
            return NoAnswer.ZeroTerm;
        }

        var (grown, costs) = (months.PotAtRetirement(saving: 0), months.CostsUntil(until));
        var beforePension = costs.BeforePension * income;
        var overAll = beforePension + (costs.FromPension * (income - Pension));
        var pot = new[] { grown, overAll, beforePension, default }.MaxBy(Order);
        var saving = pot == grown ? default : (pot + (grown * -1)) * (1 / months.SavingFactor.Value);
        var isSetByWait = costs.HasWait && pot != grown && pot == beforePension
            && IsBelowZero(overAll + (beforePension * -1));
        return costs.AreInRange
            ? RetirementPlan.Of(months, new(saving, Exact(income), pot), months.MonthAt(until), costs, isSetByWait)
            : NoAnswer.FactorTooLarge;
    }

    /// <summary>How long an income can be paid in full, up to <see cref="OldestAge"/>.</summary>
    /// <inheritdoc cref="SolveIncome" path="/exception"/>
    public Outcome<RetirementPlan> SolveUntil(decimal saving, decimal income)
    {
        var months = Months(OldestAge, saving, income);
        var pot = months.PotAtRetirement(saving);
        var (left, month) = (pot, months.MonthAt(RetireAt));
        for (; month < months.MonthAt(OldestAge); month++)
        {
            left += Exact(months.PensionIn(month) - income) * months.WorthAtRetirement(month);
            if (!double.IsFinite(left.Size))
            {
                return NoAnswer.FactorTooLarge;
            }

            if (IsBelowZero(left))
            {
                break;
            }
        }

        return RetirementPlan.Of(months, new(Exact(saving), Exact(income), pot), month, months.CostsBefore(month));
    }

    // A pot that is exactly used up has paid in full, whichever way the noise in its last digits falls.
    private static bool IsBelowZero(Tally amount) => amount.Value.Hi < -amount.Noise;

    private static (double, double) Order(Tally amount) => (amount.Value.Hi, amount.Value.Lo);

    private static Tally Exact(decimal amount) => (DoubleDouble)amount;

    private RetirementMonths Months(int until, params ReadOnlySpan<decimal> amounts)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Age);
        ArgumentOutOfRangeException.ThrowIfLessThan(RetireAt, Age);
        ArgumentOutOfRangeException.ThrowIfLessThan(PensionAt ?? RetireAt, RetireAt, nameof(PensionAt));
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(until, RetireAt);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(until, OldestAge);
        foreach (var amount in (decimal[])[Pot, Pension, .. amounts])
        {
            Limits.CheckAmount(amount);
        }

        return new(this);
    }
}
