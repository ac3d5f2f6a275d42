namespace PvCalculator.Core.Tests;

public class InvestmentTests
{
    private static readonly DateOnly Start = new(2021, 1, 1);

    // At 10%: 1,000 grows to 1,100 and 500 is added; 1,760 less 260 leaves 1,500, which grows to 1,650.
    private static readonly Investment AtTenPercent =
        Investment.Measure([Flow(730, 260), Flow(0, -1000), Flow(365, -500)], Flow(1095, 1650)).Value;

    [Fact]
    public void The_totals_and_the_return_count_what_is_still_held()
    {
        (AtTenPercent.PaidIn, AtTenPercent.TakenOut, AtTenPercent.Value, AtTenPercent.Gain).Should()
            .Be((1500, 260, 1650, 410));
        AtTenPercent.YearlyPercent.Should().BeApproximately(10, 1e-10);
        AtTenPercent.Years.Should().Be(3);
    }

    [Fact]
    public void The_history_grows_steadily_to_the_gain()
    {
        var stages = AtTenPercent.History(4);
        stages.Select(stage => (stage.PaidIn, stage.TakenOut)).Should()
            .Equal((1000, 0), (1500, 0), (1500, 260), (1500, 260));
        stages.Select(stage => Math.Round(stage.SteadyGain!.Value, 6)).Should().Equal(0, 100, 260, 410);
    }

    [Fact]
    public void A_total_loss_has_no_rate()
    {
        var lost = Investment.Measure([Flow(0, -1000), Flow(400, -50)], holding: null).Value;
        lost.YearlyPercent.Should().BeNull();
        lost.Gain.Should().Be(-1050);
    }

    [Theory]
    [InlineData(364, true)]
    [InlineData(365, false)]
    public void Under_a_year_is_told_apart(int days, bool isUnder) =>
        Investment.Measure([Flow(0, -1)], Flow(days, 2)).Value.IsUnderAYear.Should().Be(isUnder);

    [Fact]
    public void Totals_past_the_limit_have_no_answer() =>
        Investment.Measure([Flow(0, -1e15m), Flow(1, -1)], holding: null).Reason.Should().Be(NoAnswer.AmountTooLarge);

    [Fact]
    public void The_most_flows_leave_room_for_the_holding() =>
        Investment.Measure(Enumerable.Repeat(Flow(0, -1), Limits.MaxCashFlows), Flow(365, 110_000))
            .Value.YearlyPercent.Should().BeApproximately(10, 1e-10);

    [Fact]
    public void A_value_from_before_the_last_flow_is_a_mistake() =>
        FluentActions.Invoking(() => Investment.Measure([Flow(5, -1)], Flow(4, 2)))
            .Should().Throw<ArgumentOutOfRangeException>();

    private static DatedFlow Flow(int day, decimal amount) => new(Start.AddDays(day), amount);
}
