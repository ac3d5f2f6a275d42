namespace PvCalculator.Core;

/// <summary>How the time between two dates is counted.</summary>
public enum DayCount
{
    /// <summary>Actual days over 365.</summary>
    Actual365,

    /// <summary>Actual days over 360.</summary>
    Actual360,

    /// <summary>Each day is 1/365 or 1/366, by its own calendar year (ISDA).</summary>
    ActualActual,

    /// <summary>Months of 30 days, with the month-end rules of a spreadsheet's YEARFRAC.</summary>
    Thirty360,

    /// <summary>Months of 30 days, with any 31st taken as the 30th.</summary>
    Thirty360European,
}

// The site's SheetTerm repeats these rules as spreadsheet formulas. Change both together.

/// <summary>The arithmetic of each <see cref="DayCount"/>.</summary>
public static class DayCountExtensions
{
    // A day is a whole number of these in a common year and in a leap year.
    private const int TicksInAnyYear = 365 * 366;

    /// <summary>The days from one date to a later one.</summary>
    public static int DaysBetween(this DayCount dayCount, DateOnly start, DateOnly end) => dayCount switch
    {
        DayCount.Thirty360 => AsYearFrac(start, end),
        DayCount.Thirty360European => InMonthsOf30(start, Math.Min(start.Day, 30), end, Math.Min(end.Day, 30)),
        _ => end.DayNumber - start.DayNumber,
    };

    /// <summary>365, or 360 where that is this count's year.</summary>
    public static int DaysInYear(this DayCount dayCount) => dayCount is DayCount.Actual365 or DayCount.ActualActual ? 365 : 360;

    /// <summary>Makes daily compounding 360 times a year, where that is this count's year. Any other stays.</summary>
    public static Compounding Adjust(this DayCount dayCount, Compounding compounding) =>
        compounding.Frequency is { } frequency ? dayCount.Adjust(frequency) : compounding;

    /// <summary>Makes daily 360 times a year, where that is this count's year. Other frequencies stay.</summary>
    /// <remarks>For the site's forms. Use <see cref="Frequencies.Daily360"/> where a year has 360 days.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Frequency Adjust(this DayCount dayCount, Frequency frequency) =>
        frequency == Frequency.Daily && dayCount.DaysInYear() == 360 ? Frequencies.Daily360 : frequency;

    /// <summary>A tick is the unit in which this count's spans are whole numbers, and so exact.</summary>
    internal static int TicksPerYear(this DayCount dayCount) =>
        dayCount == DayCount.ActualActual ? TicksInAnyYear : dayCount.DaysInYear();

    internal static int TicksBetween(this DayCount dayCount, DateOnly start, DateOnly end) =>
        dayCount == DayCount.ActualActual
            ? ((end.Year - start.Year) * TicksInAnyYear) + TicksIntoYear(end) - TicksIntoYear(start)
            : dayCount.DaysBetween(start, end);

    internal static bool IsMonthEnd(this DateOnly date) => date.Day == DateTime.DaysInMonth(date.Year, date.Month);

    private static int TicksIntoYear(DateOnly date) =>
        (date.DayOfYear - 1) * TicksInAnyYear / (DateTime.IsLeapYear(date.Year) ? 366 : 365);

    private static int AsYearFrac(DateOnly start, DateOnly end)
    {
        static bool EndsFebruary(DateOnly date) => date.Month == 2 && date.IsMonthEnd();
        var endsOn30 = (EndsFebruary(start) && EndsFebruary(end)) || (end.Day == 31 && start.Day >= 30);
        var startsOn30 = start.Day == 31 || EndsFebruary(start);
        return InMonthsOf30(start, startsOn30 ? 30 : start.Day, end, endsOn30 ? 30 : end.Day);
    }

    private static int InMonthsOf30(DateOnly start, int startDay, DateOnly end, int endDay) =>
        (360 * (end.Year - start.Year)) + (30 * (end.Month - start.Month)) + endDay - startDay;
}
