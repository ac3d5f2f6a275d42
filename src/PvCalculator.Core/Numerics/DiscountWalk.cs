namespace PvCalculator.Core.Numerics;

/// <summary>
/// Gives e^(−x·(lead + t)) at ascending times t. Flows mostly repeat a few whole gaps, so each step costs one
/// multiplication and not an exponential.
/// </summary>
internal sealed class DiscountWalk(DoubleDouble x, DoubleDouble lead = default)
{
    private readonly DoubleDouble[] factorByGap = new DoubleDouble[128];
    private DoubleDouble factor = lead.IsZero ? 1 : Precise.Exp(-x * lead);
    private double time;

    public DoubleDouble At(double next)
    {
        var gap = next - time;
        time = next;
        if (gap >= factorByGap.Length || !double.IsInteger(gap))
        {
            return factor = Precise.Exp(lead.IsZero ? -x * next : -x * (lead + next));
        }

        ref var step = ref factorByGap[(int)gap];
        if (step.IsZero)
        {
            step = Precise.Exp(-x * gap);
        }

        return factor *= step;
    }
}
