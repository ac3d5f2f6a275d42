namespace PvCalculator.Core.Numerics;

/// <summary>The terms of an <see cref="ExponentialSum"/> at one point, added up with and without their signs.</summary>
/// <param name="Value">Σ term.</param>
/// <param name="Noise">A bound on the rounding error in <paramref name="Value"/>.</param>
/// <param name="Size">Σ |term|.</param>
/// <param name="Moment">Σ term·t, which is minus the slope.</param>
/// <param name="SizeMoment">Σ |term|·t.</param>
/// <param name="SecondMoment">Σ term·t².</param>
/// <param name="SecondSizeMoment">Σ |term|·t².</param>
internal readonly record struct Sample(
    double Value, double Noise, double Size, double Moment, double SizeMoment, double SecondMoment, double SecondSizeMoment)
{
    public bool SignIsSure => Math.Abs(Value) > Noise;

    /// <summary>
    /// The step to a root in the given direction, from a parabola fitted to ln(inflows / outflows), which is nearly
    /// straight where the sum itself is steeply curved. The bend says how far from straight it is over a Newton step.
    /// </summary>
    public (double Step, double Bend) StepToRoot(int direction)
    {
        double perInflow = 1 / (Size + Value), perOutflow = 1 / (Size - Value);
        double meanIn = (SizeMoment + Moment) * perInflow, meanOut = (SizeMoment - Moment) * perOutflow;
        var varianceIn = ((SecondSizeMoment + SecondMoment) * perInflow) - (meanIn * meanIn);
        var varianceOut = ((SecondSizeMoment - SecondMoment) * perOutflow) - (meanOut * meanOut);

        var share = Value / Size;
        var logRatio = Math.Abs(share) < 1e-3 ? 2 * share * (1 + (share * share / 3)) : Math.Log(perOutflow / perInflow);
        var perSlope = 1 / (meanOut - meanIn);
        var newton = -logRatio * perSlope;
        var bend = newton * (varianceIn - varianceOut) * perSlope / 2;

        // Where the slope points away from the root, the parabola's far side is the one to go to.
        var root = Math.Sqrt(Math.Max(1 + (4 * bend), 0));
        return (2 * newton / (newton * direction < 0 ? 1 - root : 1 + root), Math.Abs(bend));
    }
}
