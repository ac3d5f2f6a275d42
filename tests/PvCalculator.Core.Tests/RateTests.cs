namespace PvCalculator.Core.Tests;

public class RateTests
{
    [Theory]
    [InlineData(12, Frequency.Monthly, 12.682503013196972)]
    [InlineData(10, Frequency.Quarterly, 10.3812890625)]
    [InlineData(100, Frequency.Continuously, 171.82818284590452)]
    [InlineData(-150, Frequency.Semiannually, -93.75)]
    [InlineData(1e-12, Frequency.Daily, 1.000000000000005e-12)]
    public void The_effective_rate_includes_compounding(decimal nominal, Frequency compounding, double effective) =>
        InterestRate.FromPercent(nominal, compounding).EffectiveAnnualPercent.Should().BeApproximately(effective, 1e-14 * Math.Abs(effective));

    [Fact]
    public void One_percent_a_month_is_a_nominal_twelve_a_year()
    {
        var rate = InterestRate.FromPercent(1, Frequency.Monthly, TimeUnit.Month);
        (rate.NominalPercent, rate.PeriodicPercent, rate.PercentPer(TimeUnit.Month)).Should().Be((12, 1, 1));
    }

    [Theory]
    [InlineData(-100, Frequency.Annually, false)]
    [InlineData(-99.999, Frequency.Annually, true)]
    [InlineData(-1199, Frequency.Monthly, true)]
    [InlineData(-1200, Frequency.Monthly, false)]
    [InlineData(10_000, Frequency.Continuously, true)]
    [InlineData(10_000.01, Frequency.Annually, false)]
    public void A_rate_is_above_minus_100_a_period_and_up_to_10000_a_year(decimal percent, Frequency compounding, bool isValid)
    {
        InterestRate.IsValid(percent, compounding).Should().Be(isValid);
        (Record.Exception(() => InterestRate.FromPercent(percent, compounding)) is ArgumentOutOfRangeException).Should().Be(!isValid);
    }

    [Fact]
    public void An_equivalent_rate_grows_money_alike()
    {
        var random = new Random(1);
        for (var run = 0; run < 200; run++)
        {
            var (percent, from, to) = (random.Percent(-50, 300), random.Compounding(), random.Compounding());
            var equivalent = (decimal)InterestRate.FromPercent(percent, from).EquivalentTo(to).NominalPercent;
            Exact.Growth(equivalent, to, 1).ToDouble().ShouldMatch(Exact.Growth(percent, from, 1).ToDouble());
        }
    }

    [Fact]
    public void Doubling_times_exist_only_at_positive_rates()
    {
        InterestRate.FromPercent(8).DoublingYears!.Value.ShouldMatch(9.006468342000588);
        InterestRate.FromPercent(8).RuleOf72Years.Should().Be(9);
        InterestRate.FromPercent(0).DoublingYears.Should().BeNull();
        InterestRate.FromPercent(-1).RuleOf72Years.Should().BeNull();
    }

    [Fact]
    public void A_built_up_rate_is_the_sum_of_its_parts()
    {
        // (1.02 × 1.03 + 0.04) / 0.95 − 1 = 0.148
        var built = DiscountRate.BuildUp(2, 3, 4, 5).Value;
        built.Rate.NominalPercent.ShouldMatch(14.8);
        built.SafeRate.NominalPercent.ShouldMatch(5.06);
        (2 + built.InflationPoints + 4 + built.DefaultPoints).ShouldMatch(14.8);
        DiscountRate.BuildUp(-60, 0, -60).Reason.Should().Be(NoAnswer.NoRateFits);
    }

    [Fact]
    public void Wacc_weights_the_costs_and_takes_tax_off_the_debt()
    {
        DiscountRate.Wacc(600, 400, 11, 6, 25).Value.Rate.NominalPercent.ShouldMatch((0.6 * 11) + (0.4 * 4.5));
        DiscountRate.Wacc(0, 0, 11, 6).Reason.Should().Be(NoAnswer.NoCapital);
    }

    [Fact]
    public void Risk_costs_the_difference_between_two_present_values() =>
        DiscountRate.CostOfRisk(10_000, InterestRate.FromPercent(0), InterestRate.FromPercent(25)).Should().HaveCount(30)
            .And.Contain(row => row.Years == 2 && row.RiskyValue == 6_400 && row.Cost == 3_600);

    [Fact]
    public void Inflation_raises_costs_and_lowers_buying_power()
    {
        Inflation.Effect(1_210, 10, Term.Years(2)).Value.Should().Match<InflationEffect>(effect => effect.FutureCost == 1_464.10m && effect.PurchasingPower == 1_000);
        Inflation.RealRate(21, 10).NominalPercent.ShouldMatch(10);
        Inflation.RealRate(3, 3).NominalPercent.Should().Be(0);
    }
}
