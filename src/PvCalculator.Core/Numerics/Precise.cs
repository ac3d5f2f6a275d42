namespace PvCalculator.Core.Numerics;

/// <summary>Exponentials and logarithms to about 30 digits, which keep their digits near zero.</summary>
internal static class Precise
{
    private const int Halvings = 5;
    private const int SeriesTerms = 13;

    // Past this term of the series a plain double is precise enough.
    private const int WideTerms = 7;

    private static readonly DoubleDouble Ln2 = new(0.6931471805599453, 2.3190468138462996e-17);
    private static readonly DoubleDouble[] InverseFactorials = BuildInverseFactorials();

    public static DoubleDouble Exp(DoubleDouble x)
    {
        if (!(Math.Abs(x.Hi) < 709))
        {
            return x.Hi < 0 ? 0 : double.PositiveInfinity;
        }

        var twos = Math.Round(x.Hi / Ln2.Hi);
        var mantissa = SmallExpM1(x - (Ln2 * twos)) + 1;
        var scale = Math.ScaleB(1, (int)twos);
        return new(mantissa.Hi * scale, mantissa.Lo * scale);
    }

    /// <summary>e^x − 1.</summary>
    public static DoubleDouble ExpM1(DoubleDouble x)
    {
        if (Math.Abs(x.Hi) < 0.35)
        {
            return SmallExpM1(x);
        }

        var growth = Exp(x);
        return growth.IsFinite ? growth - 1 : growth;
    }

    /// <summary>e^x − 1 in plain doubles. The framework's own loses every digit of a tiny x.</summary>
    public static double ExpM1(double x) => Math.Abs(x) < 0.01
        ? x * (1 + (x / 2 * (1 + (x / 3 * (1 + (x / 4 * (1 + (x / 5 * (1 + (x / 6 * (1 + (x / 7))))))))))))
        : Math.Exp(x) - 1;

    /// <summary>ln(top / bottom), given their exact difference so that a ratio near 1 keeps its digits.</summary>
    public static DoubleDouble LogRatio(DoubleDouble top, DoubleDouble bottom, DoubleDouble difference)
    {
        var change = difference / bottom;
        DoubleDouble guess, miss;
        if (Math.Abs(change.Hi) < 0.25)
        {
            guess = 2 * Math.Atanh(change.Hi / (2 + change.Hi));
            var reached = SmallExpM1(guess);
            miss = (change - reached) / (reached + 1);
        }
        else
        {
            var ratio = top / bottom;
            guess = Math.Log(ratio.Hi);
            miss = (ratio * Exp(-guess)) - 1;
        }

        return guess + miss - (miss.Hi * miss.Hi / 2);
    }

    /// <summary>1 + q + … + q^(count − 1) for q = e^logRatio, in closed form, so that count may be fractional.</summary>
    public static DoubleDouble GeometricSum(DoubleDouble logRatio, DoubleDouble count)
    {
        if (logRatio.IsZero)
        {
            return count;
        }

        var growth = ExpM1(logRatio * count);
        return growth.IsFinite ? growth / ExpM1(logRatio) : growth;
    }

    private static DoubleDouble SmallExpM1(DoubleDouble x)
    {
        const double Shrink = 1.0 / (1 << Halvings);
        DoubleDouble small = new(x.Hi * Shrink, x.Lo * Shrink);

        var tail = 0.0;
        for (var term = SeriesTerms; term > WideTerms; term--)
        {
            tail = (tail + InverseFactorials[term].Hi) * small.Hi;
        }

        DoubleDouble result = tail;
        for (var term = WideTerms; term >= 1; term--)
        {
            result = (result + InverseFactorials[term]) * small;
        }

        for (var doubling = 0; doubling < Halvings; doubling++)
        {
            result *= result + 2;
        }

        return result;
    }

    private static DoubleDouble[] BuildInverseFactorials()
    {
        var inverses = new DoubleDouble[SeriesTerms + 1];
        DoubleDouble factorial = 1;
        for (var n = 1; n <= SeriesTerms; n++)
        {
            factorial *= n;
            inverses[n] = 1 / factorial;
        }

        return inverses;
    }
}
