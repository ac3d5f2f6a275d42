using System.Runtime.CompilerServices;

namespace PvCalculator.Core;

/// <summary>The ranges within which results are right to the last unit.</summary>
public static class Limits
{
    /// <summary>The largest size of an amount, in or out: 10^15.</summary>
    public const decimal MaxAmount = 1e15m;

    /// <summary>The highest yearly rate that can be given, in percent.</summary>
    public const decimal MaxRatePercent = 10_000;

    /// <summary>The longest term that can be given, in years.</summary>
    public const int MaxYears = 1_000;

    /// <summary>The largest growth or discount factor.</summary>
    public const double MaxFactor = 1e300;

    /// <summary>The most flows in one <see cref="CashFlowSeries"/>.</summary>
    public const int MaxCashFlows = 100_000;

    /// <summary>Whether an amount is within <see cref="MaxAmount"/> in size.</summary>
    public static bool IsAmount(decimal amount)
    {
        // Comparing decimals of unlike scale is slow, and 49 bits of digits cannot reach the limit at any scale.
        Span<int> bits = [0, 0, 0, 0];
        decimal.GetBits(amount, bits);
        return (bits[2] == 0 && (uint)bits[1] < 1 << 17) || Math.Abs(amount) <= MaxAmount;
    }

    internal static void CheckAmount(decimal amount, [CallerArgumentExpression(nameof(amount))] string name = "")
    {
        if (!IsAmount(amount))
        {
            throw new ArgumentOutOfRangeException(name, "An amount may be up to 10^15 in size.");
        }
    }

    internal static void CheckShare(decimal percent, [CallerArgumentExpression(nameof(percent))] string name = "")
    {
        if (percent is < 0 or > 100)
        {
            throw new ArgumentOutOfRangeException(name, "A share is from 0 to 100 percent.");
        }
    }
}
