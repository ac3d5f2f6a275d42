using System.Numerics;

namespace PvCalculator.Core.Numerics;

/// <summary>What a Taylor expansion, with its remainder and rounding bounded, proves about a sum on an interval.</summary>
/// <param name="ZeroFree">The lowest derivative shown to have no zero there. The sum has at most that many roots.</param>
/// <param name="Cancellation">The value at the middle as a share of the terms' sizes.</param>
/// <param name="Width">The interval's half-width, measured by how much the terms change across it.</param>
internal readonly record struct TaylorBound(Derivative? ZeroFree, double Cancellation, double Width)
{
    private const int Degree = 20;
    private const int Cost = 8;

    public static TaylorBound On(ExponentialSum sum, double from, double to)
    {
        // The radius is a hair wide, so that rounding cannot leave an end outside.
        double middle = (from + to) / 2, radius = ((to - from) / 2) + (4 * ExponentialSum.Epsilon * to);

        // Times are measured from their weighted mean, which takes the common decay out of the terms.
        var sample = sum.Evaluate(middle, default);
        var centre = sample.SizeMoment / sample.Size;

        Span<Vector<double>> signed = stackalloc Vector<double>[Degree + 1];
        Span<Vector<double>> unsigned = stackalloc Vector<double>[Degree + 1];
        Vector<double> remainder = default;
        var reach = sum.Reach(from);
        for (var k = 0; k < reach; k += Vector<double>.Count)
        {
            var time = new Vector<double>(sum.Times[k..]);
            var offset = (new Vector<double>(centre) - time) * radius;
            var amount = new Vector<double>(sum.Amounts[k..]);
            var term = amount * Vector.Exp(time * -middle);
            var power = Vector<double>.One;
            for (var order = 0; order <= Degree; order++)
            {
                var part = term * power;
                signed[order] += part;
                unsigned[order] += Vector.Abs(part);
                power *= offset;
            }

            remainder += Vector.Abs(amount * Vector.Exp(Vector.Abs(offset) - (time * middle)) * power);
        }

        sum.Work += Cost * (reach + 64);

        // Each coefficient, as an interval that holds its true size. The last entry bounds all later ones.
        Span<double> least = stackalloc double[Degree + 1];
        Span<double> most = stackalloc double[Degree + 2];
        var noiseShare = ExponentialSum.Epsilon * ((reach / Vector<double>.Count) + 1000);
        var factorial = 1.0;
        for (var order = 0; order <= Degree; factorial *= ++order)
        {
            double size = Math.Abs(Vector.Sum(signed[order])), noise = noiseShare * Vector.Sum(unsigned[order]);
            (least[order], most[order]) = ((size - noise) / factorial, (size + noise) / factorial);
        }

        most[Degree + 1] = 1.01 * Vector.Sum(remainder) / factorial;
        return new(
            LowestZeroFreeOrder(least, most) is { } lowest ? new Derivative(lowest, centre) : null,
            Math.Abs(sample.Value) / sample.Size,
            Vector.Sum(unsigned[1]) / sample.Size);
    }

    // A derivative has no zero where its constant term outweighs all its other terms together.
    private static int? LowestZeroFreeOrder(ReadOnlySpan<double> least, ReadOnlySpan<double> most)
    {
        for (var order = 0; order < least.Length; order++)
        {
            double others = 0, binomial = 1;
            for (var higher = order + 1; higher < most.Length; higher++)
            {
                binomial = binomial * higher / (higher - order);
                others += binomial * most[higher];
            }

            if (least[order] > others)
            {
                return order;
            }
        }

        return null;
    }
}
