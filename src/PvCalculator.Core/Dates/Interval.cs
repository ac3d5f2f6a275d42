namespace PvCalculator.Core;

/// <summary>The gap between payments: a whole number of days, weeks, months or years. The default is a year.</summary>
public readonly record struct Interval
{
    // Stored less one, so that the default value is one year.
    private readonly int extraCount;

    /// <summary>So many units, from one up to 1,000 years of them.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is below 1, or makes over 1,000 years.</exception>
    public Interval(int count, TimeUnit unit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, Limits.MaxYears * unit.PerYear());
        (extraCount, Unit) = (count - 1, unit);
    }

    /// <summary>One year.</summary>
    public static Interval Year => default;

    /// <summary>Three months.</summary>
    public static Interval Quarter => Months(3);

    /// <summary>One month.</summary>
    public static Interval Month => Months(1);

    /// <summary>The number of units.</summary>
    public int Count => extraCount + 1;

    /// <summary>The unit.</summary>
    public TimeUnit Unit { get; }

    /// <summary>Its length, in a year of 12 months, 52 weeks or 365 days.</summary>
    public Term Term => Term.Periods(Count, Unit.ToFrequency());

    /// <summary>So many years.</summary>
    /// <inheritdoc cref="Interval(int, TimeUnit)" path="/exception"/>
    public static Interval Years(int count) => new(count, TimeUnit.Year);

    /// <summary>So many months.</summary>
    /// <inheritdoc cref="Interval(int, TimeUnit)" path="/exception"/>
    public static Interval Months(int count) => new(count, TimeUnit.Month);

    /// <summary>So many weeks.</summary>
    /// <inheritdoc cref="Interval(int, TimeUnit)" path="/exception"/>
    public static Interval Weeks(int count) => new(count, TimeUnit.Week);

    /// <summary>So many days.</summary>
    /// <inheritdoc cref="Interval(int, TimeUnit)" path="/exception"/>
    public static Interval Days(int count) => new(count, TimeUnit.Day);

    /// <summary>The gap between payments at a frequency from yearly to daily.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is no frequency from yearly to daily.</exception>
    public static Interval Of(Frequency frequency) => frequency switch
    {
        Frequency.Annually => Year,
        Frequency.Semiannually or Frequency.Quarterly or Frequency.Monthly => Months(12 / frequency.PerYear()),
        Frequency.Biweekly or Frequency.Weekly => Weeks(52 / frequency.PerYear()),
        Frequency.Daily => Days(1),
        _ => throw new ArgumentOutOfRangeException(nameof(frequency)),
    };

    /// <summary>
    /// The date so many intervals after another, or before it for a negative number. A day that the month lacks
    /// becomes its last: 31 January, 28 February, 31 March. Null outside the years 1 to 9999.
    /// </summary>
    public DateOnly? After(DateOnly first, int intervals)
    {
        var units = (long)intervals * Count;
        if (Unit is TimeUnit.Day or TimeUnit.Week)
        {
            var day = first.DayNumber + (Unit == TimeUnit.Week ? 7 * units : units);
            return day >= 0 && day <= DateOnly.MaxValue.DayNumber ? DateOnly.FromDayNumber((int)day) : null;
        }

        var months = Unit == TimeUnit.Year ? 12 * units : units;
        var year = ((12 * first.Year) + first.Month - 1 + months) / 12;
        return year >= DateOnly.MinValue.Year && year <= DateOnly.MaxValue.Year ? first.AddMonths((int)months) : null;
    }

    /// <summary>How many of these make up a term; null where that is not a whole number.</summary>
    public int? CountIn(Term term) =>
        term.WholePeriods(Unit.ToFrequency()) is { } units && units % Count == 0 ? units / Count : null;
}
