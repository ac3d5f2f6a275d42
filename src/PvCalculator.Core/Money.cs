using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>The one rounding rule for money: half away from zero, to the currency's minor unit, never to "-0".</summary>
public static class Money
{
    // Working precision is near 1e-31, so a value this close to a half unit is an exact tie seen through binary noise.
    private const double TieWidth = 1e-28;
    private const double WidestTie = 1e-6;

    private static readonly double[] UnitsPerWhole = [1, 10, 100, 1_000, 10_000];

    /// <summary>Rounds an amount to the minor unit.</summary>
    /// <param name="amount">Any amount.</param>
    /// <param name="decimals">Digits in the minor unit, 0 to 4: 2 for dollars, 0 for yen, 3 for Kuwaiti dinars.</param>
    /// <exception cref="ArgumentOutOfRangeException">The decimals are not from 0 to 4.</exception>
    public static decimal Round(decimal amount, int decimals = 2)
    {
        CheckDecimals(decimals);
        var rounded = decimal.Round(amount, decimals, MidpointRounding.AwayFromZero);
        var zero = new decimal(0, 0, 0, isNegative: false, (byte)decimals);
        return rounded == 0 ? zero : rounded + zero;
    }

    /// <summary>
    /// Rounds a computed amount, or gives null past the limit. <paramref name="partsSize"/> is the size of the
    /// terms it was summed from, which sets how much noise it can hold.
    /// </summary>
    internal static decimal? Round(DoubleDouble amount, int decimals, double partsSize = 0)
    {
        CheckDecimals(decimals);
        var size = Math.Abs(amount.Hi);
        if (!(size <= 1.5 * (double)Limits.MaxAmount))
        {
            return null;
        }

        var scale = UnitsPerWhole[decimals];
        var tie = Math.Min(Math.Max(size, partsSize) * scale * TieWidth, WidestTie);
        var units = ((amount.Abs() * scale) + DoubleDouble.Sum(0.5, tie)).Floor();
        var whole = (ulong)units.Hi + (ulong)(long)units.Lo;
        var rounded = new decimal((int)whole, (int)(whole >> 32), 0, amount.Hi < 0 && whole != 0, (byte)decimals);
        return size < 0.5 * (double)Limits.MaxAmount || Math.Abs(rounded) <= Limits.MaxAmount ? rounded : null;
    }

    /// <summary>Drops the sign that a decimal keeps at zero.</summary>
    internal static decimal Unsigned(decimal amount) => amount == 0 ? Math.Abs(amount) : amount;

    private static void CheckDecimals(int decimals)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(decimals, UnitsPerWhole.Length);
    }
}
