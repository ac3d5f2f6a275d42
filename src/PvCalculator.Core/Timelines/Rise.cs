namespace PvCalculator.Core;

/// <summary>How the payments of a series rise.</summary>
public enum RiseKind
{
    /// <summary>By a percentage after each full year.</summary>
    PercentYearly,

    /// <summary>By a percentage from each payment to the next.</summary>
    PercentEach,

    /// <summary>By an amount after each full year.</summary>
    AmountYearly,

    /// <summary>By an amount from each payment to the next.</summary>
    AmountEach,
}

/// <summary>A rise in the size of payments, or a fall where it is negative. The default is none.</summary>
/// <param name="Size">A percentage above −100, or an amount.</param>
/// <param name="Kind">Which of the two, and how often it comes.</param>
public readonly record struct Rise(decimal Size, RiseKind Kind = RiseKind.PercentYearly)
{
    /// <summary>Whether it adds an amount other than zero.</summary>
    public bool AddsAmount => Size != 0 && Kind is RiseKind.AmountYearly or RiseKind.AmountEach;

    /// <summary>Whether it comes after each full year, and not with each payment.</summary>
    public bool IsYearly => Kind is RiseKind.PercentYearly or RiseKind.AmountYearly;
}
