using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>One payment, or a series: "4,000, starting in 5 years, every year, 10 times".</summary>
/// <param name="Amount">The first payment, negative for money out. Up to 10^15 in size.</param>
/// <param name="At">When it is made.</param>
public sealed record PaymentSeries(decimal Amount, Moment At = default)
{
    // Leaves room for an amount and a count of payments within a double's range.
    private const double MostLogRise = 600;

    /// <summary>The gap between payments. The default is a year.</summary>
    public Interval Every { get; init; }

    /// <summary>How many payments there are. The default is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set below 1.</exception>
    public int Count
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = 1;

    /// <summary>Whether the payments never end. Such a series has no date, and rises only by a percentage.</summary>
    public bool IsForever { get; init; }

    /// <summary>
    /// Payment k, from 0, has had k rises, or ⌊k × the interval in years⌋ yearly ones. It is not rounded.
    /// </summary>
    public Rise Rise { get; init; }

    /// <summary>
    /// Whether its size is for <see cref="Timeline.SolveAmount"/> to find. <see cref="Amount"/> is then the multiple
    /// of that size, such as −1 for money out. It rises only by a percentage.
    /// </summary>
    public bool IsUnknown { get; init; }

    /// <summary>The date of the last payment; null where there is none, or it is after the year 9999.</summary>
    public DateOnly? LastDate => At.Date is { } first && !IsForever ? Every.After(first, Count - 1) : null;

    /// <summary>Whether its rises would multiply a payment by more than can be worked with.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A percentage rise is out of a rate's range.</exception>
    public bool RisesTooFar => !IsForever && LogRise.Hi * RisesBefore(Count - 1) > MostLogRise;

    /// <summary>
    /// Whether a fall by an amount carries its last payment past zero, so that it flows the other way.
    /// </summary>
    public bool FallsPastZero => Rise.AddsAmount && Math.Abs(Amount) + (Rise.Size * RisesBefore(Count - 1)) < 0;

    /// <summary>ln of what one percentage rise multiplies a payment by.</summary>
    internal DoubleDouble LogRise => Rise.Size == 0 || Rise.AddsAmount ? 0 : InterestRate.FromPercent(Rise.Size).Force;

    /// <summary>How many rises a payment has had, by its place in the series from 0.</summary>
    /// <remarks>For the site's workbooks. <see cref="TimelineValuation.Entries"/> has each risen payment.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public long RisesBefore(long payment) =>
        Rise.IsYearly ? payment * Every.Count / Every.Unit.PerYear() : payment;

    internal void Check()
    {
        Limits.CheckAmount(Amount);
        Limits.CheckAmount(Rise.Size);
        if (At.Date is not null && LastDate is null)
        {
            throw new ArgumentException("A series with dates ends by the year 9999.");
        }

        if (RisesTooFar || (Rise.AddsAmount && (IsForever || IsUnknown)))
        {
            throw new ArgumentException("The series cannot take this rise.");
        }
    }
}
