namespace PvCalculator.Core.Tests;

public class BondTests
{
    [Fact]
    public void A_price_is_the_sum_of_its_discounted_payments_less_accrued_interest()
    {
        // Settled 76 days into a period of 180, with 5 coupons of 3 to come.
        var bond = Bond.Dated(6, new(Day("2026-03-31"), Day("2028-07-15"), DayCount.Thirty360)) with { Face = 1e12m };
        var (toNext, growth) = ((Exact)104 / 180, (Exact)1.035m);
        var dirty = Enumerable.Range(0, 5)
            .Aggregate((Exact)0, (sum, k) => sum + ((k == 4 ? 103 : 3) / growth.Pow(toNext + k)));

        var quote = bond.PriceAt(7).Value;
        quote.Accrued.ShouldMatch(3 * 76 / 180.0);
        quote.Price.ShouldMatch(dirty.ToDouble() - (3 * 76 / 180.0));
        quote.Cost.Should().Be((dirty * 1e10m).Round()).And.Be(quote.Payments.Sum(payment => payment.PresentValue));
    }

    [Fact]
    public void The_yield_of_a_price_gives_that_price_back()
    {
        var random = new Random(9);
        for (var draw = 0; draw < 500; draw++)
        {
            var start = Day("2024-01-01").AddDays(random.Next(800));
            var life =
                new DateSpan(start, start.AddDays(random.Next(20, 12_000)), random.Pick(Enum.GetValues<DayCount>()));
            var frequency = random.Pick(Frequency.Annually, Frequency.Semiannually, Frequency.Quarterly);
            var (bond, yield) = (Bond.Dated(random.Percent(0, 12), life, frequency), random.Percent(-2, 20));
            bond.YieldAt((decimal)bond.PriceAt(yield).Value.Price).Value.Yield.NominalPercent
                .Should().BeApproximately((double)yield, 1e-8);
        }
    }

    [Fact]
    public void Coupons_keep_to_the_ends_of_months_where_maturity_is_one() =>
        Bond.Dated(4, new(Day("2027-03-01"), Day("2029-02-28")))
            .PriceAt(4).Value.Payments.Select(payment => payment.Date)
            .Should().Equal(Day("2027-08-31"), Day("2028-02-29"), Day("2028-08-31"), Day("2029-02-28"));

    [Fact]
    public void A_lone_last_payment_earns_simple_interest() =>
        Bond.Dated(0, new(Day("2026-04-15"), Day("2026-07-15"), DayCount.Thirty360)).PriceAt(8).Value.Price
            .ShouldMatch(100 / 1.02);

    [Fact]
    public void A_zero_coupon_bond_s_duration_is_its_term()
    {
        var quote = Bond.WithCoupons(0, count: 14).PriceAt(10).Value;
        quote.Duration.ShouldMatch(7);
        quote.ModifiedDuration.ShouldMatch(7 / 1.05);
    }
}
