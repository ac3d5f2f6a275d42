namespace PvCalculator.Core.Numerics;

/// <summary>
/// Gives e^(−x·t) at ascending times t. Flows mostly repeat a few whole gaps, so each step costs one
/// multiplication and not an exponential.
/// </summary>
internal sealed class DiscountWalk(DoubleDouble x)
{
    private readonly DoubleDouble[] factorByGap = new DoubleDouble[128];
    private DoubleDouble factor = 1;
    private double time;

    public DoubleDouble At(double next)
    {
        var gap = next - time;
        time = next;
        if (gap >= factorByGap.Length || !double.IsInteger(gap))
        {
            return factor = Precise.Exp(-x * next);
        }

        ref var step = ref factorByGap[(int)gap];
        if (step.IsZero)
        {
            step = Precise.Exp(-x * gap);
        }

        return factor *= step;
    }
}
