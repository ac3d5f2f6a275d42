using System.Globalization;

namespace PvCalculator.Web.Calculators;

/// <summary>The charts of an annuity's or a loan's schedule.</summary>
internal static class ScheduleCharts
{
    private const int PointsOnCurve = 61;
    private const int MostBars = 50;

    public static IEnumerable<Point> Balances(decimal opening, PaymentSchedule schedule, Func<int, double> yearsTo) =>
        Chart.Thin(schedule.Rows, PointsOnCurve)
            .Select(row => new Point(yearsTo(row.Period), row.Balance))
            .Prepend(new(0, opening));

    /// <summary>Interest stacked on the visitor's own money, by year unless the years are few.</summary>
    /// <param name="noun">What one row is called: "Payment".</param>
    public static Chart Split(PaymentSchedule schedule, string noun, string ownName, Func<ScheduleRow, decimal> own)
    {
        var years = schedule.ByYear();
        var isByYear = years.Count > 3;
        var bars = Chart.Thin(isByYear ? years : schedule.Rows, MostBars);
        var time = Axis.Number(isByYear ? "Year" : noun);
        return new($"Interest against {ownName.ToLowerInvariant()}", time, Axis.Money("Amount"))
        {
            Labels = [.. bars.Select(bar => bar.Period.ToString(CultureInfo.InvariantCulture))],
            Series =
            [
                Series.Of(ownName, SeriesRole.OtherBar, bars.Select(own)),
                Series.Of("Interest", SeriesRole.Bar, bars.Select(bar => bar.Interest)),
            ],
            IsStacked = true,
        };
    }
}
