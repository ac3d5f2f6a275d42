using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal sealed class InterestRateSheet(InterestRateCase solved) : SumSheet(solved.Format)
{
    private readonly InterestRateQuestion question = solved.Question;

    public override string Formula => RateFrom(Sheet.Input(Fields.Pv, question.Present));

    public override IEnumerable<SheetPart> Parts()
    {
        var rate = new SheetRate("[:nominalRate]", question.Compounding);
        return
        [
            .. RateParts(rate, question.Term),
            Gives("nominalRate", Formula),
            Fills("sensitivity.rate", RateFrom("[@presentValue]")),
            Fills("schedule.balance", Round($"[pv]*{rate.Growth(SheetTerm.InRow(question.Term))}")),
        ];
    }

    private string RateFrom(string present) => Sheet.RateFor(
        $"{Sheet.Input(Fields.Fv, question.Future)}/{present}", SheetTerm.Given(question.Term), question.Compounding);
}
