namespace PvCalculator.Web.Calculators;

internal sealed class PresentValueFormulas(PresentValueCase solved) : SumFormulas(solved.Format)
{
    private readonly PresentValueQuestion question = solved.Question;
    private readonly SheetRate rate = SheetRate.Given(Fields.Rate, solved.Question.Rate);
    private readonly SheetTerm term = SheetTerm.Given(solved.Question.Term);

    public override string Formula => PresentValue(rate, term);

    public override IEnumerable<SheetPart> Parts()
    {
        var (rowRate, rowTerm) = (rate with { Figure = "[@rate]" }, SheetTerm.InRow(question.Term));
        SheetRate Compounded(SheetRow row) => rate with { Compounding = CompoundingOf(row, question.Rate.DayCount) };
        return
        [
            Gives("presentValue", Rounded(rate, term)),
            Gives("futureValue", Round(Amount(term))),
            Gives("discount", Round("[:futureValue]-[:presentValue]")),
            Gives("advantage", Round($"[:presentValue]-{Round("[offer]")}")),
            Gives("breakEvenRate", solved.Comparison?.BreakEvenRate is null
                ? null
                : FormulaText.RateFor($"{Amount(term)}/[offer]", term, rate.Compounding)),
            .. RateParts(rate, solved.Growth),
            Fills("sensitivity.presentValue", Rounded(rowRate, term)),
            Fills("sensitivity.change", Round("[@presentValue]-[:presentValue]")),
            Fills("schedule.futureValue", Round(Amount(rowTerm))),
            Fills("schedule.rate", rate.Figure),
            Fills("schedule.discountFactor", IfPriced(rate, rowTerm, $"1/{rate.Growth(rowTerm)}")),
            Fills("schedule.presentValue", Rounded(rate, rowTerm)),
            Fills("grid.presentValue", Rounded(rowRate, rowTerm)),
            Fills("compounding.effectiveAnnualRate", row => IfPriced(Compounded(row), term, Compounded(row).EffectiveOver(term))),
            Fills("compounding.presentValue", row => Rounded(Compounded(row), term)),
        ];
    }

    private string Rounded(SheetRate at, SheetTerm over) => IfPriced(at, over, Round(PresentValue(at, over)));

    private string PresentValue(SheetRate at, SheetTerm over) => at.Compounding switch
    {
        { HasPeriods: true } => $"PV({at.PerPeriod()},{over.Periods(at.Compounding)},0,-{Amount(over)})",
        { IsBankDiscount: true } => $"{Amount(over)}*{at.Price(over)}",
        _ => $"{Amount(over)}/{at.Growth(over)}",
    };

    private string Amount(SheetTerm over)
    {
        var future = question.Future;
        var inflation = FormulaText.Input(Fields.Inflation, future.InflationPercent);
        var amount = FormulaText.Input(Fields.Fv, future.Amount)
            + (future.InflationPercent == 0 ? "" : $"*(1+{inflation})^({over.Years})")
            + (future.TaxPercent == 0 ? "" : $"*(1-{FormulaText.Input(Fields.Tax, future.TaxPercent)})")
            + (future.Fees == 0 ? "" : $"-{FormulaText.Input(PresentValueQuestion.Fees, future.Fees)}");
        return question.IsAdjusted ? $"({amount})" : amount;
    }
}
