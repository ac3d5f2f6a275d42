namespace PvCalculator.Core;

/// <summary>The time between two dates, as a day count has it. It converts to a <see cref="Core.Term"/>.</summary>
public readonly record struct DateSpan
{
    /// <summary>The span from one date to another.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><see cref="IsValid"/> is false.</exception>
    public DateSpan(DateOnly start, DateOnly end, DayCount dayCount = DayCount.Actual365)
    {
        if (!IsValid(start, end, dayCount))
        {
            throw new ArgumentOutOfRangeException(nameof(end), "The end is from 0 to 1,000 years after the start.");
        }

        (Start, End, DayCount) = (start, end, dayCount);
    }

    /// <summary>The first day that earns interest.</summary>
    public DateOnly Start { get; }

    /// <summary>The day after the last that earns interest.</summary>
    public DateOnly End { get; }

    /// <summary>How it is counted.</summary>
    public DayCount DayCount { get; }

    /// <summary>Its length in days, as they are counted.</summary>
    public int Days => DayCount.DaysBetween(Start, End);

    /// <summary>How many of its days count as 1/366 of a year. Only actual/actual has any.</summary>
    /// <remarks>For the site's working. Use <see cref="Years"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int LeapYearDays =>
        DayCount == DayCount.ActualActual ? (366 * Days) - DayCount.TicksBetween(Start, End) : 0;

    /// <summary>Its length in years.</summary>
    public double Years => Term.TotalYears;

    /// <summary>Its exact length. The unit is a day, or under actual/actual a part of one.</summary>
    public Term Term => Term.Periods(DayCount.TicksBetween(Start, End), (Frequency)DayCount.TicksPerYear());

    /// <summary>The same as <see cref="Term"/>.</summary>
    public static implicit operator Term(DateSpan span) => span.Term;

    /// <summary>Whether the end is from 0 to 1,000 years after the start.</summary>
    public static bool IsValid(DateOnly start, DateOnly end, DayCount dayCount = DayCount.Actual365) =>
        end >= start && Term.IsValid(dayCount.TicksBetween(start, end), (Frequency)dayCount.TicksPerYear());
}
