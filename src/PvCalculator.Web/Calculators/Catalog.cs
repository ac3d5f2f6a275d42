namespace PvCalculator.Web.Calculators;

/// <summary>Every calculator and everyday question, as the navigation groups them.</summary>
public static class Catalog
{
    public static Menu Menu { get; } = new(
        new MenuGroup(
            "One sum",
            new PresentValueCalculator(),
            new FutureValueCalculator(),
            new InterestRateCalculator(),
            new TimeCalculator(),
            new InflationCalculator(),
            new LateInterest()),
        new MenuGroup(
            "Borrowing",
            new LoanCalculator(),
            new HowMuchToBorrow(),
            new Overpaying(),
            new CheaperDeal(),
            new Refinancing(),
            new EveryTwoWeeks(),
            new TrueRate(),
            new ClearingACard()),
        new MenuGroup(
            "Saving",
            new AnnuityCalculator(),
            new RetirementCalculator(),
            new CompareCalculator(),
            new RegularSaving(),
            new SavingsGoal(),
            new RegularSaverAccount(),
            new HowLongMoneyLasts(),
            new LumpSumOrPension(),
            new PensionStart()),
        new MenuGroup(
            "Investing",
            new NpvCalculator(),
            new ReturnsCalculator(),
            new BondCalculator(),
            new TimelineCalculator(),
            new PolicyReturn(),
            new TreasuryBill(),
            new LeaseLiability()),
        new MenuGroup(
            "Rates",
            new EffectiveRateCalculator(),
            new DiscountRateCalculator()))
    {
        MostAsked = ["loan/overpay", "annuity/grow", "retirement/last", "loan/borrow"],
    };

    /// <summary>The calculators, which have an API. <see cref="Menu.Pages"/> has the everyday questions too.</summary>
    public static IReadOnlyList<Calculator> All => Menu.Calculators;
}
