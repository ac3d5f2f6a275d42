namespace PvCalculator.Core;

/// <summary>What <see cref="Steps"/> is for terms: spans with the same start, and other ends.</summary>
/// <remarks>It picks the rows of the site's tables. Step through dates with <see cref="Interval.After"/>.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DateSteps
{
    private const int MostRows = 64;
    private const int StepsInSpan = 12;

    private static readonly Interval[] RoundIntervals =
    [
        Interval.Days(1), Interval.Weeks(1), Interval.Month, Interval.Quarter, Interval.Year,
        Interval.Years(2), Interval.Years(5), Interval.Years(10), Interval.Years(20), Interval.Years(100),
    ];

    /// <summary>The empty span, those that end a round interval apart, and the span itself: 65 at most.</summary>
    public static IReadOnlyList<DateSpan> Through(DateSpan span)
    {
        var interval = FinestWithin(span, MostRows);
        var ends = Enumerable.Range(0, MostRows).Select(step => interval.After(span.Start, step));
        return Ending(span, [.. ends.Where(end => end < span.End), span.End]);
    }

    /// <summary>Spans that end a little sooner and later, with the span itself, ascending.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public static IReadOnlyList<DateSpan> Around(DateSpan span, int eachSide)
    {
        var interval = FinestWithin(span, StepsInSpan);
        var ends = Enumerable.Range(-eachSide, (2 * eachSide) + 1).Select(step => interval.After(span.End, step));
        return Ending(span, ends);
    }

    private static Interval FinestWithin(DateSpan span, int mostSteps) =>
        RoundIntervals.First(interval => !(interval.After(span.Start, mostSteps) < span.End));

    private static List<DateSpan> Ending(DateSpan span, IEnumerable<DateOnly?> ends) =>
    [
        .. from end in ends.OfType<DateOnly>()
           where DateSpan.IsValid(span.Start, end, span.DayCount)
           select new DateSpan(span.Start, end, span.DayCount),
    ];
}
