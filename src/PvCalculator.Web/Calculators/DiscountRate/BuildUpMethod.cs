namespace PvCalculator.Web.Calculators;

/// <summary>A safe rate, with more added for each risk. Every figure is a yearly percentage.</summary>
internal sealed record BuildUpMethod(decimal RiskFree, decimal Inflation, decimal Premium, decimal DefaultRisk)
    : IRateMethod
{
    private static readonly Field RiskFreeField = Field.Percent("riskFree", "risk-free rate", "4");
    private static readonly Field PremiumField = Field.Percent("premium", "risk premium", "3");
    private static readonly Field DefaultField = Field.Percent("defaultRisk", "chance of default", "2");

    private static readonly Refusal CertainLoss =
        DefaultField.Refuse("No rate makes up for a certain loss. Enter a chance of default below 100%.");

    public static Field[] InputFields => [RiskFreeField, Fields.Inflation, PremiumField, DefaultField];

    public static Parsed<IRateMethod> Read(Form form) =>
        from riskFree in form.Rate(RiskFreeField)
        from inflation in form.YearlyPercent(Fields.Inflation)
        from premium in form.YearlyPercent(PremiumField)
        from defaultRisk in form.Share(DefaultField).RefuseIf(percent => percent == 100, CertainLoss)
        select (IRateMethod)new BuildUpMethod(riskFree.Percent, inflation, premium, defaultRisk);

    public Solution<ChosenRate> Choose(Format format)
    {
        if (DiscountRate.BuildUp(RiskFree, Inflation, Premium, DefaultRisk) is not { HasValue: true, Value: var built })
        {
            return PremiumField.Refuse(
                "These parts add up to -100% or less, at which everything would be lost. Enter a higher premium.");
        }

        return new ChosenRate(built.Rate, format)
        {
            SafeRate = built.SafeRate,
            SafeRateName = "the safe rate",
            Basis = $"From a safe {format.ShortPercent(built.SafeRate.NominalPercent, built.Rate.NominalPercent)} "
                + "and the risks you have allowed for",
            Parts =
            [
                new(RiskFreeField, "Risk-free", (double)RiskFree, "[riskFree]"),
                new(Fields.Inflation, "Inflation", built.InflationPoints, "[:safeRate]-[riskFree]"),
                new(PremiumField, "Premium", (double)Premium, PremiumInput),
                new(DefaultField, "Default", built.DefaultPoints, $"[:discountRate]-[:safeRate]-{PremiumInput}"),
            ],
            Formula = $"({SafeGrowth}+{PremiumInput})/(1-{FormulaText.Input(DefaultField, DefaultRisk)})-1",
            OtherFormulas = [new("safeRate", $"{SafeGrowth}-1")],
            Assumptions =
            [
                new("Method", "build-up"),
                new("Risk-free rate", $"{format.Percent(RiskFree)} a year"),
                new("Inflation added", $"{format.Percent(Inflation)} a year"),
                new("Risk premium", $"{format.Percent(Premium)} a year"),
                new("Chance of default", $"{format.Percent(DefaultRisk)} a year"),
            ],
            Working = Working(built.SafeRate, built.Rate, format),
        };
    }

    private string PremiumInput => FormulaText.Input(PremiumField, Premium);

    private string SafeGrowth =>
        $"(1+{FormulaText.Input(RiskFreeField, RiskFree)})*(1+{FormulaText.Input(Fields.Inflation, Inflation)})";

    private WorkingStep[] Working(InterestRate safeRate, InterestRate rate, Format format)
    {
        var safe = format.Percent(safeRate.NominalPercent, decimals: 8);
        var withRisks = $"(1 + {safe} + {format.Percent(Premium)}) ÷ (1 − {format.Percent(DefaultRisk)}) − 1";
        return
        [
            new("The formula", "r = ((1 + risk-free) × (1 + inflation) + premium) ÷ (1 − default) − 1"),
            new("Safe rate", $"(1 + {format.Percent(RiskFree)}) × (1 + {format.Percent(Inflation)}) − 1 = {safe}"),
            new("With the premium and the chance of default", $"{withRisks} = {format.Percent(rate.NominalPercent)}"),
        ];
    }
}
