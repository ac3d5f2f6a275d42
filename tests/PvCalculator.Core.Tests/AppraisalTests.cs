namespace PvCalculator.Core.Tests;

public class AppraisalTests
{
    private static readonly CashFlowSeries Project = Regular(-100, 55, 121);
    private static readonly CashFlowSeries IncomeOnly = Regular(100, 50);

    [Fact]
    public void A_later_start_discounts_every_flow_and_leaves_payback_alone()
    {
        // -100 + 55 / 1.1 + 121 / 1.21 is 50, and two more years at 10% make that 41.32.
        var later = Project.StartingIn(2).Appraise(Percent(10)).Value;
        later.NetPresentValue.Should().Be(41.32m);
        later.PaybackYears.Should().Be(Project.Appraise(Percent(10)).Value.PaybackYears);
    }

    [Fact]
    public void Flows_before_the_date_of_valuing_are_grown_to_it() =>
        Dated((0, -100), (730, 363)).ValuedAt(new(2020, 12, 31)).Appraise(Percent(10)).Value.NetPresentValue.Should()
            .Be(220);

    [Fact]
    public void The_npv_is_right_to_the_cent_and_its_rows_add_up()
    {
        var random = new Random(9);
        for (var run = 0; run < 60; run++)
        {
            var percent = random.Percent(-5, 30);
            var flows = Enumerable.Range(0, random.Next(1, 25))
                .Select(index => (Day: index == 0 ? 0 : random.Next(2_000), Amount: random.SignedAmount(13)))
                .ToArray();
            var expected = flows
                .Select(flow => flow.Amount / Exact.Growth(percent, Frequency.Annually, (Exact)flow.Day / 365))
                .Aggregate((sum, value) => sum + value)
                .Round();

            var series = Dated(flows);
            series.Appraise(Percent(percent)).Value.NetPresentValue.Should().Be(expected);
            series.Discount(Percent(percent)).Sum(row => row.PresentValue).Should().Be(expected);
        }
    }

    [Fact]
    public void The_profitability_index_is_the_discounted_income_over_the_outlay() =>
        Project.Appraise(Percent(10)).Value.ProfitabilityIndex!.Value.ShouldMatch(1.5);

    [Fact]
    public void Payback_falls_part_way_through_a_period()
    {
        var appraisal = Project.Appraise(Percent(10)).Value;
        appraisal.PaybackYears!.Value.ShouldMatch(1 + (45.0 / 121));
        appraisal.DiscountedPaybackYears!.Value.ShouldMatch(1.5);
    }

    [Fact]
    public void A_payback_that_is_lost_again_does_not_count() =>
        Regular(-100, 150, -100).Appraise(Percent(0)).Value.PaybackYears.Should().BeNull();

    [Fact]
    public void The_modified_rate_reinvests_the_income() =>
        Project.ModifiedRatePercent(Percent(0), Percent(10))!.Value.ShouldMatch(100 * (Math.Sqrt(1.815) - 1));

    [Fact]
    public void With_no_outlay_there_is_only_a_value()
    {
        IncomeOnly.Appraise(Percent(0)).Value.Should().Be(new Appraisal(150, null, null, null));
        IncomeOnly.ModifiedRatePercent(Percent(10), Percent(10)).Should().BeNull();
    }
}
