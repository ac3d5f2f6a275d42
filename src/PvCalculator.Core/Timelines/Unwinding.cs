namespace PvCalculator.Core;

/// <summary>
/// What is still to come on a timeline, year by year from the moment of valuing, as accounts show a lease liability
/// or a provision. Earlier payments are left out. So is a single payment at that very moment, such as a price or a
/// deposit, which counts as made.
/// </summary>
public sealed class Unwinding
{
    private readonly Func<TimelineEntry, int?> placeOf;

    internal Unwinding(Func<TimelineEntry, int?> placeOf) => this.placeOf = placeOf;

    /// <summary>
    /// They stop at the last payment, after 1,000 years, or before the 100,001st payment. Endless series are followed
    /// for 30 years, or as far as <see cref="TimelineValuation.Entries"/> goes. A year past a limit is left out.
    /// </summary>
    public IReadOnlyList<UnwindingYear> Years { get; internal init; } = [];

    /// <summary>
    /// Whether a series pays at the moment of valuing, as rent in advance does. A payment on an anniversary then opens
    /// the new year. Otherwise it closes the old one.
    /// </summary>
    public bool IsInAdvance { get; internal init; }

    /// <summary>Whether some payments count as made, so that the first year does not open at the timeline's value.</summary>
    public bool LeavesSomeOut { get; internal init; }

    /// <summary>Whether payments go on after the last year.</summary>
    public bool StopsEarly { get; internal init; }

    /// <summary>The number of the year that holds a payment; null where it is made before them, or after.</summary>
    /// <remarks>For the site's workbooks. Use <see cref="Years"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int? YearOf(TimelineEntry entry) => placeOf(entry);
}

/// <summary>One year of an <see cref="Unwinding"/>: opening + interest − payments = closing.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Start">The moment of valuing, or an anniversary of it.</param>
/// <param name="Opening">What this year's payments and all later ones are worth at its start.</param>
/// <param name="Interest">The unwinding of the discount. It takes up the rounding of the others.</param>
/// <param name="Payments">The plain sum of this year's payments.</param>
/// <param name="Closing">What the later ones are worth at its end.</param>
public readonly record struct UnwindingYear(
    int Number, Instant Start, decimal Opening, decimal Interest, decimal Payments, decimal Closing);
