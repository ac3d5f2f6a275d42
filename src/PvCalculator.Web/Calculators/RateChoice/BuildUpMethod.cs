namespace PvCalculator.Web.Calculators.RateChoice;

internal static class BuildUpMethod
{
    private static readonly Field RiskFree = Field.Percent("riskFree", "the risk-free rate", "4");
    private static readonly Field Premium = Field.Percent("premium", "the risk premium", "3");
    private static readonly Field DefaultRisk = Field.Percent("defaultRisk", "the chance of default", "2");

    public static Field[] InputFields => [RiskFree, Fields.Inflation, Premium, DefaultRisk];

    public static ChosenRate? Choose(Inputs inputs)
    {
        decimal riskFree = inputs.Rate(RiskFree).Percent,
            inflation = inputs.OptionalRate(Fields.Inflation)?.Percent ?? 0,
            premium = inputs.OptionalRate(Premium)?.Percent ?? 0,
            defaultRisk = inputs.OptionalShare(DefaultRisk) ?? 0;
        if (defaultRisk == 100)
        {
            inputs.Refuse(DefaultRisk, "No rate makes up for a certain loss. Enter a chance of default below 100%.");
        }

        if (inputs.IsRefused)
        {
            return null;
        }

        if (DiscountRate.BuildUp(riskFree, inflation, premium, defaultRisk) is not { HasValue: true, Value: var built })
        {
            inputs.Refuse(Premium, "These parts add up to -100% or less, at which everything would be lost. Enter a higher premium.");
            return null;
        }

        var format = inputs.Format;
        var safe = format.Percent(built.SafeRate.NominalPercent, 8);
        return new(built.Rate, built.SafeRate, "the safe rate")
        {
            Basis = $"From a safe {format.Percent(built.SafeRate.NominalPercent)} and the risks you have allowed for",
            Parts =
            [
                (RiskFree.Name, "Risk-free", (double)riskFree),
                (Fields.Inflation.Name, "Inflation", built.InflationPoints),
                (Premium.Name, "Premium", (double)premium),
                (DefaultRisk.Name, "Default", built.DefaultPoints),
            ],
            Results = [new("safeRate", "Safe rate", Value.Percent(built.SafeRate.NominalPercent), "with inflation, before risk")],
            Formula = $"=((1+{Sheet.Fraction(riskFree)})*(1+{Sheet.Fraction(inflation)})+{Sheet.Fraction(premium)})/(1-{Sheet.Fraction(defaultRisk)})-1",
            Assumptions =
            [
                new("Method", "build-up"),
                new("Risk-free rate", $"{format.Percent(riskFree)} a year"),
                new("Inflation added", $"{format.Percent(inflation)} a year"),
                new("Risk premium", $"{format.Percent(premium)} a year"),
                new("Chance of default", $"{format.Percent(defaultRisk)} a year"),
            ],
            Working =
            [
                new("The formula", "r = ((1 + risk-free) × (1 + inflation) + premium) ÷ (1 − default) − 1"),
                new("Safe rate", $"(1 + {format.Percent(riskFree)}) × (1 + {format.Percent(inflation)}) − 1 = {safe}"),
                new("With the premium and the chance of default", $"(1 + {safe} + {format.Percent(premium)}) ÷ (1 − {format.Percent(defaultRisk)}) − 1 = {format.Percent(built.Rate.NominalPercent)}"),
            ],
        };
    }
}
