namespace PvCalculator.Web.Calculators.RateChoice;

internal static class WaccMethod
{
    private static readonly Field Equity = Field.Amount("equity", "the value of the equity", "600000");
    private static readonly Field Debt = Field.Amount("debt", "the value of the debt", "400000");
    private static readonly Field CostOfEquity = Field.Percent("costOfEquity", "the cost of equity", "11");
    private static readonly Field CostOfDebt = Field.Percent("costOfDebt", "the cost of debt", "6");

    public static Field[] InputFields => [Equity, Debt, CostOfEquity, CostOfDebt, Fields.Tax];

    public static ChosenRate? Choose(Inputs inputs)
    {
        decimal equity = Capital(inputs, Equity), debt = Capital(inputs, Debt),
            equityCost = inputs.Rate(CostOfEquity).Percent, debtCost = inputs.Rate(CostOfDebt).Percent,
            tax = inputs.OptionalShare(Fields.Tax) ?? 0;
        if (inputs.IsRefused)
        {
            return null;
        }

        var outcome = DiscountRate.Wacc(equity, debt, equityCost, debtCost, tax);
        if (outcome is not { HasValue: true, Value: var wacc })
        {
            _ = outcome.Reason == NoAnswer.NoCapital
                ? inputs.Refuse(Equity, "With no equity and no debt there is nothing to average. Enter at least one of them above 0.")
                : inputs.Refuse(CostOfEquity, "These costs average to -100%, at which everything would be lost. Enter higher ones.");
            return null;
        }

        var format = inputs.Format;
        string equityShare = format.Percent(wacc.EquityPercent, 8), debtShare = format.Percent(wacc.DebtPercent, 8), afterTax = format.Percent(wacc.DebtAfterTax.NominalPercent, 8);
        return new(wacc.Rate, wacc.DebtAfterTax, "debt after tax")
        {
            Basis = $"With {format.Percent(wacc.EquityPercent, 1)} equity and {format.Percent(wacc.DebtPercent, 1)} debt",
            Parts = [(Equity.Name, "Equity", wacc.EquityPoints), (Debt.Name, "Debt", wacc.DebtPoints)],
            Results =
            [
                new("equityWeight", "Share of equity", Value.Percent(wacc.EquityPercent)),
                new("debtWeight", "Share of debt", Value.Percent(wacc.DebtPercent)),
                new("costOfDebtAfterTax", "Cost of debt after tax", Value.Percent(wacc.DebtAfterTax.NominalPercent)),
            ],
            Formula = $"=({Sheet.Term(equity)}*{Sheet.Fraction(equityCost)}+{Sheet.Term(debt)}*{Sheet.Fraction(debtCost)}*(1-{Sheet.Fraction(tax)}))/({Sheet.Term(equity)}+{Sheet.Term(debt)})",
            Assumptions =
            [
                new("Method", "weighted average cost of capital"),
                new("Equity", $"{format.Money(equity)} at {format.Percent(equityCost)} a year"),
                new("Debt", $"{format.Money(debt)} at {format.Percent(debtCost)} a year"),
                new("Tax rate", format.Percent(tax)),
            ],
            Working =
            [
                new("The formula", "WACC = equity's share × its cost + debt's share × its cost × (1 − tax)"),
                new("Share of equity", $"{format.ShortMoney(equity)} ÷ ({format.ShortMoney(equity)} + {format.ShortMoney(debt)}) = {equityShare}"),
                new("Cost of debt after tax", $"{format.Percent(debtCost)} × (1 − {format.Percent(tax)}) = {afterTax}"),
                new("Weighted average", $"{equityShare} × {format.Percent(equityCost)} + {debtShare} × {afterTax} = {format.Percent(wacc.Rate.NominalPercent)}"),
            ],
        };
    }

    private static decimal Capital(Inputs inputs, Field field)
    {
        var amount = inputs.Amount(field);
        if (amount < 0)
        {
            inputs.Refuse(field, $"{Phrases.Capitalize(field.Noun)} cannot be negative. Enter 0 or more.");
        }

        return amount;
    }
}
