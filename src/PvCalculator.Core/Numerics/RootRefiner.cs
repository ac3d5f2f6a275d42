namespace PvCalculator.Core.Numerics;

/// <summary>Closes in on the one root between two points of opposite sign.</summary>
internal static class RootRefiner
{
    private const double WantedPrecision = 1e-12;

    // Each step triples the digits, so a step this small leaves none to gain.
    private const double LastStep = 1e-5;
    private const int MostSteps = 400;

    /// <summary>Starts from the sample at <paramref name="from"/>, and bisects whenever a step would leave the bracket or stall.</summary>
    public static double Between(ExponentialSum sum, Derivative derivative, double from, double to, Sample atFrom, int signAtFrom)
    {
        // A root of a derivative may be where the sum only touches zero, and seeing that takes every digit of x.
        var wanted = derivative.Order == 0 ? WantedPrecision : 0;
        var (x, sample) = (from, atFrom);
        double lastMove = double.PositiveInfinity, moveBefore = lastMove;
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var (step, bend) = sample.StepToRoot(steps == 0 || Math.Sign(sample.Value) == signAtFrom ? 1 : -1);
            var doublesSuffice = sample.Noise <= wanted * x * Math.Abs(sample.Moment);
            if (doublesSuffice && bend < LastStep && Math.Abs(step) * Math.Max(1 / x, sample.SizeMoment / sample.Size) < LastStep && x + step >= from && x + step <= to)
            {
                return x + step;
            }

            if (!sample.SignIsSure)
            {
                sample = sum.Sharpen(sample, x, derivative);
                step = sample.Value / sample.Moment;
                if (!sample.SignIsSure || Math.Abs(step) <= 2 * ExponentialSum.Epsilon * x)
                {
                    return x + step >= from && x + step <= to ? x + step : x;
                }
            }

            (from, to) = Math.Sign(sample.Value) == signAtFrom ? (x, to) : (from, x);
            var next = x + step;
            if (!(next > from && next < to && Math.Abs(step) < moveBefore / 2))
            {
                next = from > 0 && to > 8 * from ? Math.Sqrt(from * to) : (from + to) / 2;
            }

            if (next <= from || next >= to)
            {
                break;
            }

            (moveBefore, lastMove) = (lastMove, Math.Abs(next - x));
            x = next;
            sample = sum.Evaluate(x, derivative);
        }

        return x;
    }
}
