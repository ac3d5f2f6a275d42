namespace PvCalculator.Core.Tests;

public class CashFlowTests
{
    private static readonly DateOnly Start = new(2020, 1, 1);

    [Fact]
    public void Flows_built_from_rates_give_those_rates_back()
    {
        var random = new Random(7);
        for (var run = 0; run < 3_000; run++)
        {
            // Each factor 1 − (1 + r)v adds the root r; one with no negative coefficient adds none.
            var percents = new List<decimal>();
            decimal[] flows = [-1_000];
            for (var count = random.Next(1, 5); count > 0; count--)
            {
                percents.Add(percents.Count > 0 && random.Next(3) == 0 ? percents[^1] + random.Pick(0, 0.1m) : random.Next(-95, 400));
                flows = Multiply(flows, [1, -1 - (percents[^1] / 100)]);
            }

            flows = Multiply(flows, [1, .. Enumerable.Range(0, random.Next(25)).Select(_ => (decimal)random.Next(4))]);
            var found = CashFlowSeries.Regular(flows).FindRatesOfReturn();
            found.Percents.Should().Equal(percents.Distinct().Order(), (got, wanted) => Math.Abs(got - (double)wanted) < 1e-9 * (1 + Math.Abs(got)), "run {0}", run);
            found.IsProvenComplete.Should().BeTrue();
        }
    }

    [Fact]
    public void No_crossing_in_random_dated_flows_is_missed()
    {
        var random = new Random(8);
        for (var run = 0; run < 300; run++)
        {
            var flows = Enumerable.Range(0, random.Next(2, 40)).Select(_ => (Day: random.Next(4_000), Amount: random.Amount(4) * random.Pick(-1, 1))).ToList();
            var found = Dated([.. flows]).FindRatesOfReturn().Percents;
            int Sign(double x) => Math.Sign(flows.Sum(flow => (double)flow.Amount * Math.Exp(-x * flow.Day / 365)));
            for (var x = -8.005; x < 8; x += 0.05)
            {
                var inside = found.Count(percent => Math.Log(1 + (percent / 100)) is var root && root >= x && root < x + 0.05);
                (inside % 2 == 1).Should().Be(Sign(x) != Sign(x + 0.05), "run {0} near {1}", run, x);
            }
        }
    }

    [Theory]
    [InlineData(new[] { -100.0, 220, -121 }, new[] { 10.0 }, true)]
    [InlineData(new[] { -1.0, 3, -3, 1 }, new[] { 0.0 }, false)]
    [InlineData(new[] { -1_600.0, 10_000, -10_000 }, new[] { 25.0, 400 }, false)]
    [InlineData(new[] { -100.0, 220, -121.000001 }, new double[0], false)]
    [InlineData(new[] { -100.0, 220, -120.999999 }, new[] { 9.99, 10.01 }, false)]
    [InlineData(new[] { 100.0, 60, 60 }, new double[0], false)]
    [InlineData(new[] { 0.0, 0, -100, 0, 121, 0 }, new[] { 10.0 }, false)]
    [InlineData(new[] { -1e14, 1e14 + 1 }, new[] { 1e-12 }, false)]
    public void Touching_close_and_missing_roots(double[] flows, double[] expected, bool touches)
    {
        var found = CashFlowSeries.Regular(flows.Select(flow => (decimal)flow)).FindRatesOfReturn();
        found.Percents.Should().Equal(expected, (got, wanted) => Math.Abs(got - wanted) <= 1e-11 * Math.Abs(wanted));
        found.TouchesZero.Should().Be(touches);
    }

    [Theory]
    [InlineData(1_000, 900, 3)]
    [InlineData(1_000, 5, 200)]
    [InlineData(100, 400, 1)]
    public void Deep_losses_and_huge_gains_over_days(decimal paid, decimal received, int days) =>
        Dated((days, received), (0, -paid)).FindRatesOfReturn().Percents.Should().ContainSingle()
            .Which.ShouldMatch(100 * (Math.Pow((double)(received / paid), 365.0 / days) - 1));

    [Fact]
    public void A_rate_past_a_double_is_counted_and_not_listed() =>
        Dated((0, -1), (1, 1_000)).FindRatesOfReturn().Should().Match<RatesOfReturn>(found => found.Percents.Count == 0 && found.TooLargeCount == 1);

    [Fact]
    public void Flows_on_one_day_are_netted()
    {
        Dated((365, 200), (0, -150), (0, 50), (365, -90)).FindRatesOfReturn().Percents.Should().ContainSingle().Which.ShouldMatch(10);
        Dated((0, -150), (0, 150)).FindRatesOfReturn().FirstSign.Should().Be(0);
    }

    [Fact]
    public void A_long_run_of_zeros_keeps_its_time() =>
        CashFlowSeries.Regular([-1, .. new decimal[99_998], 2], Frequency.Monthly).FindRatesOfReturn().Percents.Should().ContainSingle()
            .Which.ShouldMatch(1_200 * (Math.Pow(2, 1.0 / 99_999) - 1), 1e-9);

    [Fact]
    public void Flows_that_cancel_beyond_proof_say_so() =>
        CashFlowSeries.Regular(Enumerable.Repeat<decimal[]>([1, -1], 40).Aggregate(Multiply)).FindRatesOfReturn().IsProvenComplete.Should().BeFalse();

    [Fact]
    public void The_search_stops_when_cancelled() =>
        FluentActions.Invoking(() => CashFlowSeries.Regular([-100, 230, -132]).FindRatesOfReturn(new(canceled: true))).Should().Throw<OperationCanceledException>();

    [Fact]
    public void The_npv_is_right_to_the_cent_and_its_rows_add_up()
    {
        var random = new Random(9);
        for (var run = 0; run < 60; run++)
        {
            var percent = random.Percent(-5, 30);
            var flows = Enumerable.Range(0, random.Next(1, 25)).Select(index => (Day: index == 0 ? 0 : random.Next(2_000), Amount: random.Amount(13) * random.Pick(-1, 1))).ToArray();
            var expected = flows.Aggregate((Exact)0, (sum, flow) => sum + (flow.Amount / Exact.Growth(percent, Frequency.Annually, (Exact)flow.Day / 365))).Round();
            var (series, rate) = (Dated(flows), InterestRate.FromPercent(percent));
            series.Appraise(rate).Value.NetPresentValue.Should().Be(expected);
            series.Discount(rate).Sum(row => row.PresentValue).Should().Be(expected);
        }
    }

    [Fact]
    public void Payback_index_and_mirr()
    {
        var (series, zero, ten) = (CashFlowSeries.Regular([-100, 55, 121]), InterestRate.FromPercent(0), InterestRate.FromPercent(10));
        var appraisal = series.Appraise(ten).Value;
        appraisal.ProfitabilityIndex!.Value.ShouldMatch(1.5);
        appraisal.PaybackYears!.Value.ShouldMatch(1 + (45.0 / 121));
        appraisal.DiscountedPaybackYears!.Value.ShouldMatch(1.5);
        series.ModifiedRatePercent(zero, ten)!.Value.ShouldMatch(100 * (Math.Sqrt(1.815) - 1));

        CashFlowSeries.Regular([-100, 150, -100]).Appraise(zero).Value.PaybackYears.Should().BeNull();
        CashFlowSeries.Regular([100, 50]).Appraise(zero).Value.Should().Be(new Appraisal(150, null, null, null));
        CashFlowSeries.Regular([100, 50]).ModifiedRatePercent(ten, ten).Should().BeNull();
    }

    private static CashFlowSeries Dated(params (int Day, decimal Amount)[] flows) => CashFlowSeries.Dated(flows.Select(flow => new DatedFlow(Start.AddDays(flow.Day), flow.Amount)));

    private static decimal[] Multiply(decimal[] first, decimal[] second) =>
        [.. Enumerable.Range(0, first.Length + second.Length - 1).Select(power => first.Select((term, at) => term * second.ElementAtOrDefault(power - at)).Sum())];
}
