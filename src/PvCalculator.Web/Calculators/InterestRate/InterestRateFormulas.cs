namespace PvCalculator.Web.Calculators;

internal sealed class InterestRateFormulas(InterestRateCase solved) : SumFormulas(solved.Format)
{
    private readonly InterestRateQuestion question = solved.Question;

    public override string Formula => RateFrom(FormulaText.Input(Fields.Pv, question.Present));

    public override IEnumerable<SheetPart> Parts()
    {
        var rate = new SheetRate("[:nominalRate]", question.Compounding);
        return
        [
            .. RateParts(rate, solved.Growth),
            Gives("nominalRate", Formula),
            Fills("sensitivity.rate", RateFrom("[@presentValue]")),
            Fills("schedule.balance", Round($"[pv]*{rate.Growth(SheetTerm.InRow(question.Term))}")),
        ];
    }

    private string RateFrom(string present) => FormulaText.RateFor(
        $"{FormulaText.Input(Fields.Fv, question.Future)}/{present}", SheetTerm.Given(question.Term), question.Compounding);
}
