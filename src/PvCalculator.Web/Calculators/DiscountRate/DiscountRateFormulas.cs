namespace PvCalculator.Web.Calculators;

internal sealed class DiscountRateFormulas(ChosenRate chosen) : Formulas(chosen.Format)
{
    public override string Formula => chosen.Formula;

    public override IEnumerable<SheetPart> Parts() =>
    [
        Gives("discountRate", Formula),
        .. chosen.OtherFormulas,
        Fills("parts.rate", row => row.IsLast ? "[:discountRate]" : chosen.Parts[row.Index].Formula),
        Fills("risk.safeValue", ValueAt(chosen.Wacc is null ? "[:safeRate]" : "[:costOfDebtAfterTax]")),
        Fills("risk.presentValue", ValueAt("[:discountRate]")),
        Fills("risk.cost", Round("[@safeValue]-[@presentValue]")),
        new TablePart("risk", Relabelled(DiscountRateExhibits.RiskTable(chosen))),
    ];

    // The page's headings name the rates, which change here.
    private static Table Relabelled(Table risk) => risk with
    {
        Columns =
        [
            risk.Columns[0],
            risk.Columns[1] with { Label = "At the safer rate" },
            risk.Columns[2] with { Label = "At your rate" },
            risk.Columns[3],
        ],
    };

    private string ValueAt(string rate) =>
        Round($"PV({rate},[@term],0,-{FormulaText.Number(DiscountRateExhibits.SampleSum)})");
}
