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

    public static Exact Growth(decimal percent, Frequency compounding, Exact years)
    {
        if (compounding == Frequency.Continuously)
        {
            return new((years * percent / 100).Value.Exp(Digits));
        }

        var periodsAYear = (int)compounding;
        var perPeriod = 1 + ((Exact)percent / 100 / periodsAYear);
        return perPeriod.Pow(years * periodsAYear);
    }

    public Exact Pow(Exact power) => new(Value.Pow(power.Value, Digits));

    public decimal Round(int decimals = 2) => Value.RoundToExponent(-decimals, ERounding.HalfUp).ToDecimal();

    public double ToDouble() => Value.ToDouble();
}
