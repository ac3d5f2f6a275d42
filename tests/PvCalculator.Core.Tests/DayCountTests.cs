namespace PvCalculator.Core.Tests;

public class DayCountTests
{
    [Theory]
    [InlineData("2023-01-31", "2023-03-31", DayCount.Actual360, 59)]
    [InlineData("2023-01-31", "2023-03-31", DayCount.Thirty360, 60)]
    [InlineData("2023-01-15", "2023-03-31", DayCount.Thirty360, 76)]
    [InlineData("2023-01-15", "2023-03-31", DayCount.Thirty360European, 75)]
    [InlineData("2023-02-28", "2024-02-29", DayCount.Thirty360, 360)]
    [InlineData("2023-02-28", "2024-02-29", DayCount.Thirty360European, 361)]
    [InlineData("2023-02-28", "2023-03-31", DayCount.Thirty360, 31)]
    [InlineData("2024-02-28", "2024-03-31", DayCount.Thirty360, 33)]
    public void Each_count_treats_the_ends_of_months_in_its_own_way(
        string start, string end, DayCount count, int days) =>
        count.DaysBetween(Day(start), Day(end)).Should().Be(days);

    [Fact]
    public void Actual_actual_weighs_each_day_by_its_own_year()
    {
        var span = new DateSpan(Day("2023-11-01"), Day("2025-03-01"), DayCount.ActualActual);
        span.Years.ShouldMatch((61 / 365.0) + 1 + (59 / 365.0));
        (span.Days, span.LeapYearDays).Should().Be((486, 366));
    }

    [Fact]
    public void A_series_of_dates_steps_from_its_first() =>
        Enumerable.Range(0, 3).Select(step => Interval.Month.After(Day("2023-01-31"), step))
            .Should().Equal(Day("2023-01-31"), Day("2023-02-28"), Day("2023-03-31"));

    [Fact]
    public void There_is_no_date_past_the_calendar() =>
        Interval.Years(1_000).After(Day("2023-01-31"), 100_000).Should().BeNull();

    [Fact]
    public void Late_payment_interest_is_simple()
    {
        var late = new DateSpan(Day("2026-03-05"), Day("2026-07-22"));
        LumpSum.FutureValue(262.25m, Percent(8.5m, Frequencies.Simple), late).Value.Interest.Should().Be(8.49m);
    }

    [Fact]
    public void Simple_interest_rounds_an_exact_half_cent_away_from_zero() =>
        LumpSum.FutureValue(36.5m, Percent(5, Frequencies.Simple), Term.Days(1)).Value.FutureValue.Should().Be(36.51m);

    [Fact]
    public void Simple_interest_is_solved_for_its_rate_and_its_time()
    {
        LumpSum.ImpliedRate(4_000, 4_880, Term.Years(4), Frequencies.Simple).Value.NominalPercent.ShouldMatch(5.5);
        LumpSum.TimeToReach(4_000, 4_880, Percent(5.5m, Frequencies.Simple)).Value.Years.ShouldMatch(4);
        Percent(10.5m, Frequencies.Simple).EffectiveAnnualPercentOver(Term.Years(2))!.Value.ShouldMatch(10);
    }

    [Fact]
    public void A_negative_simple_rate_can_leave_nothing() =>
        LumpSum.PresentValue(1m, Percent(-25, Frequencies.Simple), Term.Years(4)).Reason
            .Should().Be(NoAnswer.NothingLeft);

    [Fact]
    public void What_needs_compounding_does_not_take_a_simple_rate() =>
        MonthlyLoan.Invoking(loan => loan.SolvePayment(1, 0, Percent(5, Frequencies.Simple), Term.Years(1)))
            .Should().Throw<ArgumentException>();
}
