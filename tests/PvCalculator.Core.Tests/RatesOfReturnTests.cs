namespace PvCalculator.Core.Tests;

public class RatesOfReturnTests
{
    [Fact]
    public void Flows_built_from_rates_give_those_rates_back()
    {
        static bool IsClose(double found, decimal wanted) =>
            Math.Abs(found - (double)wanted) < 1e-9 * (1 + Math.Abs(found));

        var random = new Random(7);
        for (var run = 0; run < 3_000; run++)
        {
            var percents = DrawRates(random);
            var found = Regular(DrawFlowsWithRoots(random, percents)).FindRatesOfReturn();
            found.Percents.Should().Equal(percents.Distinct().Order(), IsClose, "run {0}", run);
            found.IsProvenComplete.Should().BeTrue();
        }
    }

    [Fact]
    public void No_crossing_in_random_dated_flows_is_missed()
    {
        const double Step = 0.05;
        var random = new Random(8);
        for (var run = 0; run < 300; run++)
        {
            var flows = Enumerable.Range(0, random.Next(2, 40))
                .Select(_ => (Day: random.Next(4_000), Amount: random.SignedAmount(4)))
                .ToArray();
            var percents = Dated(flows).FindRatesOfReturn().Percents;

            // The scan is over continuous rates, which cover deep losses and huge gains evenly.
            var roots = percents.Select(percent => Math.Log(1 + (percent / 100))).ToList();
            for (var from = -8.005; from < 8; from += Step)
            {
                var rootsInside = roots.Count(root => root >= from && root < from + Step);
                var changesSign = SignOfValue(flows, from) != SignOfValue(flows, from + Step);
                int.IsOddInteger(rootsInside).Should().Be(changesSign, "run {0} near {1}", run, from);
            }
        }
    }

    [Fact]
    public void A_double_root_touches_zero() => ExpectRates(Regular(-100, 220, -121), [10], touchesZero: true);

    [Fact]
    public void A_triple_root_crosses_zero() => ExpectRates(Regular(-1, 3, -3, 1), [0]);

    [Fact]
    public void Two_roots_far_apart_are_found() => ExpectRates(Regular(-1_600, 10_000, -10_000), [25, 400]);

    [Fact]
    public void Two_roots_close_together_are_found() => ExpectRates(Regular(-100, 220, -120.999999m), [9.99, 10.01]);

    [Fact]
    public void A_near_miss_is_no_root() => ExpectRates(Regular(-100, 220, -121.000001m), []);

    [Fact]
    public void Flows_of_one_sign_have_no_root() => ExpectRates(Regular(100, 60, 60), []);

    [Fact]
    public void Zeros_at_the_ends_change_nothing() => ExpectRates(Regular(0, 0, -100, 0, 121, 0), [10]);

    [Fact]
    public void A_tiny_rate_keeps_its_digits() => ExpectRates(Regular(-1e14m, 1e14m + 1), [1e-12]);

    [Theory]
    [InlineData(1_000, 900, 3)]
    [InlineData(1_000, 5, 200)]
    [InlineData(100, 400, 1)]
    public void Deep_losses_and_huge_gains_over_days(decimal paid, decimal received, int days)
    {
        var yearlyGrowth = Math.Pow((double)(received / paid), 365.0 / days);
        var found = Dated((days, received), (0, -paid)).FindRatesOfReturn();
        found.Percents.Should().ContainSingle().Which.ShouldMatch(100 * (yearlyGrowth - 1));
    }

    [Fact]
    public void A_rate_past_a_double_is_counted_and_not_listed()
    {
        var found = Dated((0, -1), (1, 1_000)).FindRatesOfReturn();
        found.Percents.Should().BeEmpty();
        found.TooLargeCount.Should().Be(1);
    }

    [Fact]
    public void Flows_on_one_day_are_netted()
    {
        var found = Dated((365, 200), (0, -150), (0, 50), (365, -90)).FindRatesOfReturn();
        found.Percents.Should().ContainSingle().Which.ShouldMatch(10);
    }

    [Fact]
    public void Flows_that_net_to_nothing_have_no_sign() =>
        Dated((0, -150), (0, 150)).FindRatesOfReturn().FirstSign.Should().Be(0);

    [Fact]
    public void A_long_run_of_zeros_keeps_its_time()
    {
        const int Months = 99_999;
        var found = CashFlowSeries.Regular([-1, .. new decimal[Months - 1], 2], Frequency.Monthly).FindRatesOfReturn();
        var monthlyGrowth = Math.Pow(2, 1.0 / Months);
        found.Percents.Should().ContainSingle().Which.ShouldMatch(1_200 * (monthlyGrowth - 1), 1e-9);
    }

    [Fact]
    public void Flows_that_cancel_beyond_proof_say_so()
    {
        var fortyRootsAtZero = Enumerable.Repeat(FactorWithRoot(0), 40).Aggregate(Multiply);
        Regular(fortyRootsAtZero).FindRatesOfReturn().IsProvenComplete.Should().BeFalse();
    }

    [Fact]
    public void The_search_stops_when_cancelled()
    {
        var search = () => Regular(-100, 230, -132).FindRatesOfReturn(new(canceled: true));
        search.Should().Throw<OperationCanceledException>();
    }

    private static void ExpectRates(CashFlowSeries flows, double[] percents, bool touchesZero = false)
    {
        var found = flows.FindRatesOfReturn();
        found.Percents.ShouldMatchEach(percents, relative: 1e-11);
        found.TouchesZero.Should().Be(touchesZero);
    }

    private static int SignOfValue((int Day, decimal Amount)[] flows, double continuousRate) =>
        Math.Sign(flows.Sum(flow => (double)flow.Amount * Math.Exp(-continuousRate * flow.Day / 365)));

    /// <summary>One to four rates, some of them the same as the last or a tenth of a point above it.</summary>
    private static List<decimal> DrawRates(Random random)
    {
        var percents = new List<decimal>();
        for (var count = random.Next(1, 5); count > 0; count--)
        {
            var crowdsTheLast = percents.Count > 0 && random.Next(3) == 0;
            percents.Add(crowdsTheLast ? percents[^1] + random.Pick(0, 0.1m) : random.Next(-95, 400));
        }

        return percents;
    }

    private static decimal[] DrawFlowsWithRoots(Random random, List<decimal> percents)
    {
        decimal[] outlay = [-1_000];
        var flows = percents.Select(FactorWithRoot).Aggregate(outlay, Multiply);

        // A factor with no negative coefficient adds flows but no root.
        var coefficients = Enumerable.Range(0, random.Next(25)).Select(_ => (decimal)random.Next(4));
        return Multiply(flows, [1, .. coefficients]);
    }

    /// <summary>The polynomial 1 − (1 + r)v in the discount factor v.</summary>
    private static decimal[] FactorWithRoot(decimal percent) => [1, -1 - (percent / 100)];

    private static decimal[] Multiply(decimal[] first, decimal[] second)
    {
        var product = new decimal[first.Length + second.Length - 1];
        for (var i = 0; i < first.Length; i++)
        {
            for (var j = 0; j < second.Length; j++)
            {
                product[i + j] += first[i] * second[j];
            }
        }

        return product;
    }
}
