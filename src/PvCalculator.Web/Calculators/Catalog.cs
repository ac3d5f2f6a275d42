namespace PvCalculator.Web.Calculators;

/// <summary>Every calculator, in the order of the navigation.</summary>
public static class Catalog
{
    public static IReadOnlyList<Calculator> All { get; } =
    [
        new PresentValue.PresentValueCalculator(),
        new ImpliedRate.InterestRateCalculator(),
        new FutureValue.FutureValueCalculator(),
        new Time.TimeCalculator(),
        new Payments.AnnuityCalculator(),
        new CashFlows.NpvCalculator(),
        new EffectiveRate.EffectiveRateCalculator(),
        new Prices.InflationCalculator(),
        new RateChoice.DiscountRateCalculator(),
    ];
}
