namespace PvCalculator.Core.Tests;

public class DecisionTests
{
    private static readonly Alternative Perpetuity = new(new PaymentSeries(100, Term.Years(1)) { IsForever = true });

    [Fact]
    public void A_perpetuity_pulls_ahead_of_a_smaller_lump_sum()
    {
        // After n years it has come to 1,000 × (1 − 1.1^−n), which passes 800 at n = 16.9.
        var decision = new Decision(Lump(800), Perpetuity);
        var ranking = decision.Rank(Percent(10)).Value;
        (ranking.Best, ranking.Advantage, ranking.BreakEven?.Years).Should().Be((1, 200m, 17));
        decision.FindBreakEvenRates(0, 1).Value.Percents.ShouldMatchEach([12.5], 1e-11);
    }

    [Fact]
    public void A_tie_goes_to_the_earlier_offer()
    {
        var ranking = new Decision(Lump(1_000), Perpetuity).Rank(Percent(10)).Value;
        (ranking.Best, ranking.Advantage, ranking.BreakEven?.Years).Should().Be((0, 0m, 0));
    }

    [Fact]
    public void A_perpetuity_that_only_ties_never_catches_up() =>
        new Decision(Perpetuity, Lump(1_000)).Rank(Percent(10)).Value.BreakEven.Should().BeNull();

    [Fact]
    public void The_break_even_time_is_the_last_at_which_the_best_offer_catches_up()
    {
        var steady = new Alternative(new PaymentSeries(100) { Count = 10 });
        var lumpy = new Alternative(new PaymentSeries(150), new PaymentSeries(600, Term.Years(4)));
        new Decision(steady, lumpy).Rank(Percent(0)).Value.BreakEven!.Value.Years.Should().Be(7);
    }

    [Fact]
    public void The_lowest_cost_wins_once_the_other_has_paid_as_much()
    {
        var instalments = new Alternative(new PaymentSeries(300) { Count = 4 });
        var ranking =
            new Decision(instalments, Lump(1_000) with { TaxPercent = 20 }) { Goal = Goal.Pay }.Rank(Percent(0)).Value;
        (ranking.Best, ranking.Advantage, ranking.BreakEven?.Years).Should().Be((1, 400m, 2));
    }

    private static Alternative Lump(decimal amount) => new(new PaymentSeries(amount));
}
