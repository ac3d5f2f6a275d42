namespace PvCalculator.Web.Calculators;

internal sealed class FutureValueFormulas(FutureValueCase solved) : SumFormulas(solved.Format)
{
    private readonly QuotedTerm term = solved.Question.Term;
    private readonly SheetRate rate = SheetRate.Given(Fields.Rate, solved.Question.Rate);
    private readonly string present = FormulaText.Input(Fields.Pv, solved.Question.Present);

    public override string Formula => FutureValue(SheetTerm.Given(term));

    public override IEnumerable<SheetPart> Parts() =>
    [
        Gives("futureValue", Rounded(SheetTerm.Given(term))),
        Gives("interest", Round($"[:futureValue]-{Round(present)}")),
        .. RateParts(rate, solved.Growth),
        Fills("schedule.principal", Round(present)),
        Fills("schedule.interest", Round("[@balance]-[@principal]")),
        Fills("schedule.balance", Rounded(SheetTerm.InRow(term))),
    ];

    private string Rounded(SheetTerm over) => IfPriced(rate, over, Round(FutureValue(over)));

    private string FutureValue(SheetTerm over) => rate.Compounding switch
    {
        { HasPeriods: true } => $"FV({rate.PerPeriod()},{over.Periods(rate.Compounding)},0,-{present})",
        { IsBankDiscount: true } => $"{present}/{rate.Price(over)}",
        _ => $"{present}*{rate.Growth(over)}",
    };
}
