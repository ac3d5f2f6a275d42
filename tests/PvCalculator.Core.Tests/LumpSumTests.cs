namespace PvCalculator.Core.Tests;

public class LumpSumTests
{
    [Theory]
    [InlineData(10_000, 8, 5, Frequency.Annually, 6_805.83)]
    [InlineData(20_000, 8, 5, Frequency.Monthly, 13_424.21)]
    [InlineData(50_000, 10, 3, Frequency.Quarterly, 37_177.79)]
    [InlineData(10_000, 7, 1.5, Frequency.Annually, 9_034.92)]
    [InlineData(-10_000, 8, 5, Frequency.Annually, -6_805.83)]
    [InlineData(10_000, 0, 5, Frequency.Annually, 10_000)]
    [InlineData(10_000, 12, 1_000, Frequency.Annually, 0)]
    [InlineData(674_718, 100, 4, Frequency.Annually, 42_169.88)]
    public void The_present_value_is_the_textbook_one(
        decimal future, decimal percent, decimal years, Frequency compounding, decimal expected)
    {
        var valuation = LumpSum.PresentValue(future, Percent(percent, compounding), Term.Years(years)).Value;
        valuation.PresentValue.Should().Be(expected);
    }

    [Theory]
    [InlineData(1_000, 5, 3, 2, 1_157.63)]
    [InlineData(-1_000, 5, 3, 2, -1_157.63)]
    [InlineData(10, 5, 1, 0, 11)]
    [InlineData(0.05, 21, 0.5, 2, 0.06)]
    [InlineData(0.01, 5, 1, 3, 0.011)]
    public void An_exact_half_rounds_away_from_zero(
        decimal present, decimal percent, decimal years, int decimals, decimal expected)
    {
        var valuation = LumpSum.FutureValue(present, Percent(percent), Term.Years(years), decimals).Value;
        valuation.FutureValue.Should().Be(expected);
    }

    [Fact]
    public void Just_under_a_half_rounds_down() =>
        LumpSum.FutureValue(999.9999999999999999999m, Percent(5), Term.Years(3))
            .Value.FutureValue.Should().Be(1_157.62m);

    [Fact]
    public void There_is_no_negative_zero()
    {
        var valuation = LumpSum.PresentValue(-0.001m, Percent(5), Term.Years(3)).Value;
        decimal[] zeros = [valuation.PresentValue, valuation.Interest, Money.Round(-0.001m)];
        zeros.Should().OnlyContain(amount => amount == 0 && !decimal.IsNegative(amount));
    }

    [Fact]
    public void Amounts_of_any_size_are_right_to_the_last_unit()
    {
        var random = new Random(2);
        for (var run = 0; run < 600; run++)
        {
            var amount = random.Amount(15);
            var percent = random.Percent(0, 30);
            var compounding = random.Compounding();
            var days = random.Next(20_000);
            var decimals = random.Pick(0, 2, 3);
            var future = new FutureSum(amount)
            {
                TaxPercent = random.Pick(0, random.Percent(0, 60)),
                Fees = random.Pick(0, random.Amount(3)),
                InflationPercent = random.Pick(0, -random.Percent(0, 3)),
            };

            var years = (Exact)days / 365;
            var inflated = amount * Exact.Growth(future.InflationPercent, Frequency.Annually, years);
            var received = (inflated * (100 - future.TaxPercent) / 100) - future.Fees;
            var discounted = received / Exact.Growth(percent, compounding, years);

            var rate = Percent(percent, compounding);
            var valuation = LumpSum.PresentValue(future, rate, Term.Days(days), decimals).Value;
            valuation.PresentValue.Should().Be(discounted.Round(decimals));
            valuation.FutureValue.Should().Be(received.Round(decimals));
        }
    }

    [Fact]
    public void Exact_ties_are_found_at_every_size()
    {
        const decimal HalfACent = 0.005m;
        var random = new Random(3);
        for (var run = 0; run < 2_000; run++)
        {
            // Working back from a half cent by exact multiplication gives a future sum whose present value is a tie.
            var tie = random.Amount(12) + HalfACent;
            var percent = random.Next(1, 60);
            var years = random.Next(1, 5);
            var future = Enumerable.Repeat(1 + (percent / 100m), years).Aggregate(tie, (sum, growth) => sum * growth);

            var valuation = LumpSum.PresentValue(future, Percent(percent), Term.Years(years)).Value;
            valuation.PresentValue.Should().Be(tie + HalfACent);
        }
    }

    [Fact]
    public void A_rate_gives_a_value_that_gives_the_rate_and_the_term_back()
    {
        const decimal Future = 1e12m;
        var random = new Random(4);
        for (var run = 0; run < 2_000; run++)
        {
            var percent = random.Percent(1, 15) * random.Pick(-1, 1);
            var term = Term.Months(random.Next(6, 360));
            var rate = Percent(percent, random.Compounding());
            var present = LumpSum.PresentValue(Future, rate, term).Value.PresentValue;

            var impliedRate = LumpSum.ImpliedRate(present, Future, term, rate.Compounding).Value;
            impliedRate.NominalPercent.ShouldMatch((double)percent, 1e-10);
            LumpSum.TimeToReach(present, Future, rate).Value.Years.ShouldMatch(term.TotalYears, 1e-10);
        }
    }

    [Fact]
    public void A_tiny_gain_keeps_its_digits() =>
        LumpSum.ImpliedRate(999_999_999_999_999.99m, 1e15m, Term.Years(1))
            .Value.NominalPercent.Should().BeApproximately(1e-15, 1e-28);

    [Theory]
    [InlineData(0, 100, 1, NoAnswer.ZeroPresentValue)]
    [InlineData(100, 0, 1, NoAnswer.ZeroFutureValue)]
    [InlineData(100, -50, 1, NoAnswer.OppositeSigns)]
    [InlineData(100, 200, 0, NoAnswer.ZeroTerm)]
    [InlineData(1, 1e15, 0.001, NoAnswer.RateTooLarge)]
    public void No_rate_has_a_reason(decimal present, decimal future, decimal years, NoAnswer reason) =>
        LumpSum.ImpliedRate(present, future, Term.Years(years)).Reason.Should().Be(reason);

    [Fact]
    public void An_amount_may_reach_its_limit_but_not_pass_it()
    {
        LumpSum.FutureValue(1e15m, Percent(1), Term.Years(1)).Reason.Should().Be(NoAnswer.AmountTooLarge);
        LumpSum.FutureValue(1e15m, Percent(0), Term.Years(1), decimals: 4).Value.FutureValue.Should().Be(1e15m);
    }

    [Fact]
    public void A_factor_may_reach_its_limit_but_not_pass_it()
    {
        LumpSum.PresentValue(1, Percent(900), Term.Years(300)).Value.Factors.Growth.ShouldMatch(1e300);
        LumpSum.PresentValue(1, Percent(900), Term.Years(301)).Reason.Should().Be(NoAnswer.FactorTooLarge);
    }

    [Fact]
    public void A_sum_that_moves_away_from_its_goal_never_reaches_it() =>
        LumpSum.TimeToReach(100, 50, Percent(5)).Reason.Should().Be(NoAnswer.MovesAwayFromGoal);

    [Fact]
    public void An_offer_has_an_advantage_and_a_break_even_rate()
    {
        var comparison = LumpSum.CompareWithOffer(1_440, 1_000, Percent(0), Term.Years(2)).Value;
        comparison.Advantage.Should().Be(440);
        comparison.BreakEvenRate!.Value.NominalPercent.ShouldMatch(20);
    }

    [Fact]
    public void An_offer_of_the_other_sign_has_no_break_even_rate() =>
        LumpSum.CompareWithOffer(1_440, -5, Percent(0), Term.Years(2)).Value.BreakEvenRate.Should().BeNull();

    [Fact]
    public void Steps_of_rate_are_round_and_hold_the_given_one() =>
        Steps.RatesAround(7.3m, Frequency.Annually, TimeUnit.Year, eachSide: 2).Should().Equal(6, 7, 7.3m, 8, 9);

    [Fact]
    public void Steps_of_rate_stay_above_minus_100() =>
        Steps.RatesAround(-95, Frequency.Annually, TimeUnit.Year, eachSide: 2).Should().Equal(-95, -90, -80);

    [Fact]
    public void Steps_of_time_are_round_and_end_at_the_term() =>
        Steps.Through(Term.Years(2.5m), Frequency.Annually).Select(term => term.TotalYears)
            .Should().Equal(0, 1, 2, 2.5);

    [Fact]
    public void Steps_through_a_long_term_are_few() =>
        Steps.Through(Term.Years(1_000), Frequency.Daily).Should().HaveCount(51).And.EndWith(Term.Years(1_000));

    [Fact]
    public void A_sensitivity_table_leaves_out_a_row_past_a_limit() =>
        Sensitivity.PresentValueByRate(1e15m, [Percent(-1), Percent(25)], Term.Years(1))
            .Should().ContainSingle().Which.Answer.PresentValue.Should().Be(8e14m);
}
