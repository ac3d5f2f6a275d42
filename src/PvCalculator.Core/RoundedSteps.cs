namespace PvCalculator.Core;

/// <summary>An exact total, whose rounded steps add up to its own rounding.</summary>
internal sealed class RoundedSteps(int decimals)
{
    public Tally Exact { get; private set; }

    public decimal? Rounded { get; private set; } = 0;

    /// <summary>Gives the step; null past the limit.</summary>
    public decimal? Add(Tally part)
    {
        var before = Rounded;
        Exact += part;
        Rounded = Exact.Round(decimals);
        return Rounded - before is { } step && Limits.IsAmount(step) ? Money.Unsigned(step) : null;
    }
}
