using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// A sum due later, with what changes it on the way: amount × (1 + inflation)^years × (1 − tax) − fees.
/// A plain <see cref="decimal"/> converts to one.
/// </summary>
/// <param name="Amount">The sum as stated, up to 10^15 in size.</param>
public readonly record struct FutureSum(decimal Amount)
{
    /// <summary>Yearly inflation, for an amount stated in today's prices.</summary>
    public decimal InflationPercent { get; init; }

    /// <summary>The share lost to tax when the sum is received, 0 to 100.</summary>
    public decimal TaxPercent { get; init; }

    /// <summary>An amount taken off after tax, when the sum is received.</summary>
    public decimal Fees { get; init; }

    /// <summary>A sum with no inflation, tax or fees.</summary>
    public static implicit operator FutureSum(decimal amount) => new(amount);

    /// <summary>What is received at the end of a term.</summary>
    /// <exception cref="ArgumentException">A property is out of range, or inflation runs for ever.</exception>
    public Outcome<decimal> ReceivedAfter(Term term, int decimals = 2) =>
        Money.Round(Net(term), decimals, (double)Math.Abs(Fees)) is { } received ? received : NoAnswer.AmountTooLarge;

    internal DoubleDouble Net(Term term)
    {
        Limits.CheckAmount(Amount);
        DoubleDouble net = Amount;
        if (InflationPercent != 0 && Amount != 0)
        {
            net *= Precise.Exp(InterestRate.FromPercent(InflationPercent).Force * term.ExactYears);
        }

        if (TaxPercent != 0)
        {
            Limits.CheckShare(TaxPercent);
            net = net * (100 - TaxPercent) / 100;
        }

        if (Fees != 0)
        {
            Limits.CheckAmount(Fees);
            net = DoubleDouble.Difference(net, Fees);
        }

        return net;
    }
}
