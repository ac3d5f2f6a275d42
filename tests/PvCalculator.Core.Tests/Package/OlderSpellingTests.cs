namespace PvCalculator.Core.Tests.Package;

public class OlderSpellingTests
{
    [Theory]
    [InlineData(Frequencies.Simple)]
    [InlineData(Frequency.Continuously)]
    public void A_way_of_compounding_is_refused_as_a_frequency_of_payments(Frequency frequency)
    {
        Func<object>[] uses =
        [
            () => new Annuity { Frequency = frequency },
            () => new Loan(1_200) { Frequency = frequency }.SolveTerm(InterestRate.FromPercent(5), 100),
            () => CashFlowSeries.Regular([-5, 6], frequency),
            () => Bond.WithCoupons(5, 2, frequency),
        ];

        uses.Should().AllSatisfy(use => use.Should().Throw<ArgumentOutOfRangeException>());
    }
}
