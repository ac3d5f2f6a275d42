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
    /// Halley's step towards a root, taken on ln(inflows / outflows), which is nearly straight where the sum
    /// itself is steeply curved. The bend says how far from straight it was over the step.
    /// </summary>
    public (double Step, double Bend) StepToRoot()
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
        return (Math.Abs(bend) < 0.6 ? newton / (1 + bend) : newton, Math.Abs(bend));
    }
}
