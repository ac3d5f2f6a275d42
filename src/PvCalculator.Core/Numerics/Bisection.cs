namespace PvCalculator.Core.Numerics;

/// <summary>Solves an equation that has one root, and is not a plain sum of exponentials.</summary>
internal static class Bisection
{
    private const double FirstStep = 1.0 / 64;
    private const double Farthest = 512;

    // From this close, a straight line gives the remaining digits.
    private const double CloseShare = 1e-9;
    private const int MostHalvings = 200;
    private const int SecantSteps = 2;

    /// <summary>Where a function that falls as x rises is zero; null where it is nowhere within ±512.</summary>
    /// <param name="falling">Anything that is not a number counts as too high.</param>
    public static DoubleDouble? RootOf(Func<DoubleDouble, DoubleDouble> falling)
    {
        bool IsAbove(double x) => !(falling(x).Hi < 0);
        if (falling(0).IsZero)
        {
            return 0;
        }

        var startsAbove = IsAbove(0);
        double near = 0, far = startsAbove ? FirstStep : -FirstStep;
        while (IsAbove(far) == startsAbove)
        {
            (near, far) = (far, 2 * far);
            if (Math.Abs(far) > Farthest)
            {
                return null;
            }
        }

        for (var halving = 0; halving < MostHalvings && Math.Abs(far - near) > CloseShare * Math.Abs(far); halving++)
        {
            var middle = (near + far) / 2;
            (near, far) = IsAbove(middle) == startsAbove ? (middle, far) : (near, middle);
        }

        return Polish(falling, near, far);
    }

    private static DoubleDouble? Polish(Func<DoubleDouble, DoubleDouble> function, DoubleDouble before, DoubleDouble x)
    {
        var (valueBefore, value) = (function(before), function(x));
        if (!valueBefore.IsFinite || !value.IsFinite)
        {
            return null;
        }

        for (var step = 0; step <= SecantSteps && !value.IsZero && value != valueBefore; step++)
        {
            (before, x) = (x, x - (value * (x - before) / (value - valueBefore)));
            (valueBefore, value) = (value, function(x));
        }

        return x;
    }
}
