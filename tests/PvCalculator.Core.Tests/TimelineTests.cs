namespace PvCalculator.Core.Tests;

/// <summary>What only a timeline can ask. Long figures are sums of every payment at 40 digits.</summary>
public class TimelineTests
{
    private static readonly InterestRate SimpleTen = Percent(10, Frequencies.Simple);

    [Fact]
    public void A_rising_perpetuity_passes_through_a_change_of_rate()
    {
        var rent = new PaymentSeries(100) { Every = Interval.Month, IsForever = true, Rise = new(2) };
        var timeline = new Timeline(rent) { RateChanges = [new(Term.Years(3.5m), Percent(7))] };
        timeline.Value(Percent(5)).Value.Value.Should().Be(26_461.11m);
    }

    [Fact]
    public void A_series_summed_whole_is_its_payments_summed_one_by_one()
    {
        var random = new Random(6);
        for (var draw = 0; draw < 300; draw++)
        {
            var series = new PaymentSeries(random.SignedAmount(8), Term.Months(random.Next(40)))
            {
                Every = new(random.Next(1, 5), random.Pick(Enum.GetValues<TimeUnit>())),
                Count = random.Next(1, 60),
                Rise = new(random.Percent(-3, 4), random.Pick(RiseKind.PercentYearly, RiseKind.PercentEach)),
            };
            RateChange change = new(Term.Days(random.Next(2_000)), Percent(random.Percent(0, 9)));
            var valuation = new Timeline(series) { RateChanges = [change] }.Value(Percent(random.Percent(-2, 9))).Value;
            valuation.Entries.Last().RunningTotal.Should().Be(valuation.Value);
        }
    }

    [Fact]
    public void Only_the_last_rate_must_outrun_a_rise()
    {
        var rent = new PaymentSeries(100) { IsForever = true, Rise = new(4) };
        new Timeline(rent).Value(Percent(4)).Reason.Should().Be(NoAnswer.EndlessValue);

        // Ten payments hold their value at 4%, and the rest are worth 100 × 1.08 ÷ 0.04.
        var later = new Timeline(rent) { RateChanges = [new(Term.Years(10), Percent(8))] };
        later.Value(Percent(4)).Value.Value.Should().Be(3_700m);
    }

    [Fact]
    public void Unlike_perpetuities_have_one_rate_and_none_at_their_own_growth()
    {
        var timeline = new Timeline(
            new PaymentSeries(-5_000),
            new PaymentSeries(10) { Every = Interval.Month, IsForever = true },
            new PaymentSeries(100) { IsForever = true },
            new PaymentSeries(50) { IsForever = true, Rise = new(2) });
        timeline.FindRates().Value.Percents.ShouldMatchEach([6.17352272262014668], 1e-10);
    }

    [Fact]
    public void Perpetuities_that_grow_alike_add_no_rate_of_their_own()
    {
        // At 10%, these are worth 1,100 ÷ 0.08 and 100 × 1.21 ÷ (1.21 − 1.0404).
        var timeline = new Timeline(
            new PaymentSeries(-13_750 - (121 / 0.1696m)),
            new PaymentSeries(1_000) { IsForever = true, Rise = new(2) },
            new PaymentSeries(100) { Every = Interval.Years(2), IsForever = true, Rise = new(2) });
        timeline.FindRates().Value.Percents.ShouldMatchEach([10], 1e-10);
    }

    [Fact]
    public void An_amount_adds_to_the_size_of_a_payment_out()
    {
        var series =
            new PaymentSeries(-100) { Every = Interval.Months(6), Count = 4, Rise = new(10, RiseKind.AmountYearly) };
        new Timeline(series).Value(Percent(0)).Value.Entries.Select(entry => entry.Amount)
            .Should().Equal(-100, -100, -110, -110);
    }

    [Fact]
    public void A_short_year_times_the_payments_but_does_not_hasten_the_rises()
    {
        var series = new PaymentSeries(100) { Every = Interval.Days(360), Count = 3, Rise = new(10) };
        new Timeline(series) { DayCount = DayCount.Actual360 }.Value(Percent(0)).Value.Entries
            .Select(entry => (entry.When.Years, entry.Amount)).Should().Equal((0, 100), (1, 100), (2, 110));
    }

    [Fact]
    public void A_small_repayment_meets_interest_and_leaves_the_principal()
    {
        var timeline =
            new Timeline(new PaymentSeries(1_000), new PaymentSeries(-40, Term.Years(1))) { ValuedAt = Term.Years(2) };
        var valuation = timeline.Value(SimpleTen).Value;
        valuation.Account.Should().Be(new SimpleAccount(Principal: 1_000, UnpaidInterest: 160, TotalInterest: 200));
        valuation.Entries.Select(entry => entry.Balance).Should().Equal(1_000, 1_060, 1_160);
    }

    [Fact]
    public void An_account_nets_the_payments_of_one_moment()
    {
        PaymentSeries[] payments = [new(1_000), new(-300, Term.Years(1)), new(300, Term.Months(12))];
        new Timeline(payments) { ValuedAt = Term.Years(2) }.Value(SimpleTen).Value.Value.Should().Be(1_200m);
    }

    [Fact]
    public void Unknowns_that_cancel_have_no_size()
    {
        var unknown = new PaymentSeries(1, Term.Years(1)) { IsUnknown = true };
        new Timeline(new PaymentSeries(5), unknown, unknown with { Amount = -1 }).SolveAmount(Percent(5)).Reason
            .Should().Be(NoAnswer.UnknownsCancel);
    }

    [Fact]
    public void A_future_value_past_the_limit_does_not_cost_the_value()
    {
        var valuation = new Timeline(new PaymentSeries(1, Term.Years(1)) { Count = 100_000 }).Value(Percent(10)).Value;
        (valuation.Value, valuation.FutureValue).Should().Be((10m, null));
    }

    [Fact]
    public void Dates_and_times_do_not_mix() =>
        new Timeline(new PaymentSeries(1), new PaymentSeries(1, Day("2026-01-01")))
            .Invoking(timeline => timeline.Value(Percent(5))).Should().Throw<ArgumentException>();
}
