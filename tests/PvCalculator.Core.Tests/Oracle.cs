using PeterO.Numbers;

namespace PvCalculator.Core.Tests;

/// <summary>The textbook formulas at 70 digits, in a library that shares nothing with the code under test.</summary>
internal readonly record struct Exact(EDecimal Value)
{
    private static readonly EContext Digits = EContext.ForPrecision(70);

    public static implicit operator Exact(decimal value) => new(EDecimal.FromDecimal(value));

    public static implicit operator Exact(int value) => new(EDecimal.FromInt32(value));

    public static Exact operator +(Exact a, Exact b) => new(a.Value.Add(b.Value, Digits));

    public static Exact operator -(Exact a, Exact b) => new(a.Value.Subtract(b.Value, Digits));

    public static Exact operator *(Exact a, Exact b) => new(a.Value.Multiply(b.Value, Digits));

    public static Exact operator /(Exact a, Exact b) => new(a.Value.Divide(b.Value, Digits));

    public static Exact Growth(decimal percent, Frequency compounding, Exact years) => compounding == Frequency.Continuously
        ? new((years * percent / 100).Value.Exp(Digits))
        : (1 + ((Exact)percent / 100 / (int)compounding)).Pow(years * (int)compounding);

    public Exact Pow(Exact power) => new(Value.Pow(power.Value, Digits));

    public decimal Round(int decimals = 2) => Value.RoundToExponent(-decimals, ERounding.HalfUp).ToDecimal();

    public double ToDouble() => Value.ToDouble();
}

internal static class Seeded
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Whole cents, spread evenly over the powers of ten up to the one given.</summary>
    public static decimal Amount(this Random random, int mostDigits) => (1 + random.NextInt64((long)Math.Pow(10, random.Next(3, mostDigits + 3)))) / 100m;

    public static decimal Percent(this Random random, int from, int to) => random.Next(from * 1_000, to * 1_000) / 1_000m;

    public static Frequency Compounding(this Random random) => random.Pick(Enum.GetValues<Frequency>());

    public static void ShouldMatch(this double actual, double expected, double relative = 1e-11) =>
        actual.Should().BeApproximately(expected, (relative * Math.Abs(expected)) + 1e-13);
}
