namespace PvCalculator.Web.Calculators;

internal sealed class InflationFormulas(InflationCase solved) : SumFormulas(solved.Format)
{
    private readonly QuotedTerm term = solved.Question.Term;
    private readonly string amount = FormulaText.Input(Fields.Amount, solved.Question.Amount);
    private readonly string inflation = FormulaText.Input(Fields.Inflation, solved.Question.Inflation);

    public override string Formula => Moved(solved.Question.AsksWhatItBuys ? "PV" : "FV", SheetTerm.Given(term));

    public override IEnumerable<SheetPart> Parts() =>
    [
        Gives("futureCost", Round(Moved("FV", SheetTerm.Given(term)))),
        Gives("purchasingPower", Round(Moved("PV", SheetTerm.Given(term)))),
        Gives("realRate", $"(1+[rate])/(1+{inflation})-1"),
        .. DateParts(term),
        Fills("schedule.futureCost", Round(Moved("FV", SheetTerm.InRow(term)))),
        Fills("schedule.purchasingPower", Round(Moved("PV", SheetTerm.InRow(term)))),
    ];

    private string Moved(string function, SheetTerm over) => $"{function}({inflation},{over.Years},0,-{amount})";
}
