namespace PvCalculator.Web.Calculators;

/// <summary>What a firm's owners and lenders expect, weighted by what each has put in.</summary>
internal sealed record WaccMethod(decimal Equity, decimal Debt, decimal CostOfEquity, decimal CostOfDebt, decimal Tax)
    : IRateMethod
{
    private static readonly Field EquityField = Field.Amount("equity", "value of the equity", "600000");
    private static readonly Field DebtField = Field.Amount("debt", "value of the debt", "400000");
    private static readonly Field EquityCostField = Field.Percent("costOfEquity", "cost of equity", "11");
    private static readonly Field DebtCostField = Field.Percent("costOfDebt", "cost of debt", "6");

    public static Field[] InputFields => [EquityField, DebtField, EquityCostField, DebtCostField, Fields.Tax];

    public static Parsed<IRateMethod> Read(Form form) =>
        from equity in Capital(form, EquityField)
        from debt in Capital(form, DebtField)
        from equityCost in form.Rate(EquityCostField)
        from debtCost in form.Rate(DebtCostField)
        from tax in form.Share(Fields.Tax)
        select (IRateMethod)new WaccMethod(equity, debt, equityCost.Percent, debtCost.Percent, tax);

    public Solution<ChosenRate> Choose(Format format)
    {
        var wacc = DiscountRate.Wacc(Equity, Debt, CostOfEquity, CostOfDebt, Tax);
        return wacc.Reason switch
        {
            null => Describe(wacc.Value, format),
            NoAnswer.NoCapital => EquityField.Refuse(
                "With no equity and no debt there is nothing to average. Enter at least one of them above 0."),
            _ => EquityCostField.Refuse(
                "These costs average to -100%, at which everything would be lost. Enter higher ones."),
        };
    }

    private static Parsed<decimal> Capital(Form form, Field field) => form.Amount(field)
        .RefuseIf(amount => amount < 0, field.Refuse($"{field.Subject} cannot be negative. Enter 0 or more."));

    private ChosenRate Describe(WeightedRate wacc, Format format) => new(wacc.Rate, format)
    {
        Wacc = wacc,
        SafeRate = wacc.DebtAfterTax,
        SafeRateName = "debt after tax",
        Basis = $"With {format.Percent(wacc.EquityPercent, decimals: 1)} equity "
            + $"and {format.Percent(wacc.DebtPercent, decimals: 1)} debt",
        Parts =
        [
            new(EquityField, "Equity", wacc.EquityPoints, "[:equityWeight]*[costOfEquity]"),
            new(DebtField, "Debt", wacc.DebtPoints, "[:debtWeight]*[:costOfDebtAfterTax]"),
        ],
        Formula = Formula(),
        OtherFormulas =
        [
            new("equityWeight", "[equity]/([equity]+[debt])"),
            new("debtWeight", "[debt]/([equity]+[debt])"),
            new("costOfDebtAfterTax", DebtCost()),
        ],
        Assumptions =
        [
            new("Method", "weighted average cost of capital"),
            new("Equity", $"{format.Money(Equity)} at {format.Percent(CostOfEquity)} a year"),
            new("Debt", $"{format.Money(Debt)} at {format.Percent(CostOfDebt)} a year"),
            new("Tax rate", format.Percent(Tax)),
        ],
        Working = Working(wacc, format),
    };

    private string Formula()
    {
        var (equity, debt) = (FormulaText.Input(EquityField, Equity), FormulaText.Input(DebtField, Debt));
        return $"({equity}*{FormulaText.Input(EquityCostField, CostOfEquity)}+{debt}*{DebtCost()})/({equity}+{debt})";
    }

    private string DebtCost() => $"{FormulaText.Input(DebtCostField, CostOfDebt)}*(1-{FormulaText.Input(Fields.Tax, Tax)})";

    private WorkingStep[] Working(WeightedRate wacc, Format format)
    {
        string Fine(double percent) => format.Percent(percent, decimals: 8);
        var (equity, debt) = (format.ShortMoney(Equity), format.ShortMoney(Debt));
        var (equityShare, afterTax) = (Fine(wacc.EquityPercent), Fine(wacc.DebtAfterTax.NominalPercent));
        var average = $"{equityShare} × {format.Percent(CostOfEquity)} + {Fine(wacc.DebtPercent)} × {afterTax}";
        return
        [
            new("The formula", "WACC = equity's share × its cost + debt's share × its cost × (1 − tax)"),
            new("Share of equity", $"{equity} ÷ ({equity} + {debt}) = {equityShare}"),
            new("Cost of debt after tax", $"{format.Percent(CostOfDebt)} × (1 − {format.Percent(Tax)}) = {afterTax}"),
            new("Weighted average", $"{average} = {format.Percent(wacc.Rate.NominalPercent)}"),
        ];
    }
}
