using System.Runtime.CompilerServices;

namespace PvCalculator.Core.Numerics;

/// <summary>
/// A number held as the unevaluated sum of two doubles: about 32 digits over a double's range.
/// Overflow shows as a <see cref="Hi"/> that is not finite.
/// </summary>
internal readonly record struct DoubleDouble(double Hi, double Lo)
{
    private const double TwoTo32 = 4294967296.0;

    private static readonly DoubleDouble[] TenthPowers = BuildTenthPowers();

    public bool IsFinite => double.IsFinite(Hi);

    public bool IsZero => Hi == 0;

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static implicit operator DoubleDouble(int value) => new(value, 0);

    public static implicit operator DoubleDouble(decimal value)
    {
        Span<int> bits = [0, 0, 0, 0];
        decimal.GetBits(value, bits);
        var digits = Sum((uint)bits[1] * TwoTo32, (uint)bits[0]);
        if (bits[2] != 0)
        {
            digits += (uint)bits[2] * TwoTo32 * TwoTo32;
        }

        var size = value.Scale == 0 ? digits : digits * TenthPowers[value.Scale];
        return bits[3] < 0 ? -size : size;
    }

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.Hi, -a.Lo);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        var high = Sum(a.Hi, b.Hi);
        var low = Sum(a.Lo, b.Lo);
        var partial = Normalize(high.Hi, high.Lo + low.Hi);
        return Normalize(partial.Hi, partial.Lo + low.Lo);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        var product = a.Hi * b.Hi;
        var error = Math.FusedMultiplyAdd(a.Hi, b.Hi, -product);
        return Normalize(product, error + Math.FusedMultiplyAdd(a.Hi, b.Lo, a.Lo * b.Hi));
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        if (double.IsInfinity(b.Hi))
        {
            return a.Hi / b.Hi;
        }

        var first = a.Hi / b.Hi;
        var rest = Math.FusedMultiplyAdd(-first, b.Hi, a.Hi) + Math.FusedMultiplyAdd(-first, b.Lo, a.Lo);
        return Normalize(first, rest / b.Hi);
    }

    /// <summary>The exact sum of two doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        var sum = a + b;
        var fromB = sum - a;
        return new(sum, (a - (sum - fromB)) + (b - fromB));
    }

    /// <summary>a − b, or exactly zero where only rounding noise is left, which a large factor would magnify.</summary>
    public static DoubleDouble Difference(DoubleDouble a, DoubleDouble b)
    {
        var difference = a - b;
        return Math.Abs(difference.Hi) <= 1e-29 * Math.Abs(a.Hi) ? 0 : difference;
    }

    /// <summary>A quicker sum, for an addend at most half this size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DoubleDouble PlusSmaller(DoubleDouble small)
    {
        var high = Normalize(Hi, small.Hi);
        return Normalize(high.Hi, high.Lo + (Lo + small.Lo));
    }

    public DoubleDouble Abs() => Hi < 0 ? -this : this;

    public DoubleDouble Floor()
    {
        var whole = Math.Floor(Hi);
        return whole == Hi ? Normalize(whole, Math.Floor(Lo)) : whole;
    }

    /// <summary>The nearest double, never a negative zero.</summary>
    public double ToDouble() => Hi + 0.0;

    /// <summary>A cast from double keeps 15 digits, so the remainder is cast too.</summary>
    public decimal ToDecimal() => (decimal)Hi + (decimal)(this - (decimal)Hi).Hi;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalize(double large, double small)
    {
        var sum = large + small;
        return new(sum, small - (sum - large));
    }

    private static DoubleDouble[] BuildTenthPowers()
    {
        var tenths = new DoubleDouble[29];
        DoubleDouble power = 1;
        for (var scale = 0; scale < tenths.Length; scale++, power *= 10)
        {
            tenths[scale] = 1 / power;
        }

        return tenths;
    }
}
