using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>Every calculator, in the order of the navigation.</summary>
public static class Catalog
{
    public static IReadOnlyList<Calculator> All { get; } =
    [
        new PresentValueCalculator(),
        new InterestRateCalculator(),
        new FutureValueCalculator(),
        new TimeCalculator(),
        new AnnuityCalculator(),
        new NpvCalculator(),
        new EffectiveRateCalculator(),
        new InflationCalculator(),
        new DiscountRateCalculator(),
    ];
}
