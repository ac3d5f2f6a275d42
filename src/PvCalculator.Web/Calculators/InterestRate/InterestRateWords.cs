using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;
using static PvCalculator.Web.Calculators.RateWords;

namespace PvCalculator.Web.Calculators;

internal sealed class InterestRateWords(InterestRateCase solved)
{
    private readonly Format format = solved.Format;
    private readonly decimal present = solved.Question.Present;
    private readonly decimal future = solved.Question.Future;
    private readonly InterestRate rate = solved.Growth.Rate;
    private readonly Term term = solved.Growth.Term;

    private string Factor => format.Precise(solved.Growth.Factors.Growth);

    private WorkingStep FactorStep =>
        new("Growth factor", $"FV ÷ PV = {format.Money(future)} ÷ {format.Money(present)} = {Factor}");

    public Explanation Explain() => new()
    {
        Sentence = $"{format.ShortMoney(present)} becomes {format.ShortMoney(future)} "
            + $"in {format.Term(term)} at {format.Rate(rate)}.",
        Assumptions =
        [
            new("Amount today", format.Money(present)),
            new("Future amount", format.Money(future)),
            new("Term", format.Term(term)),
            Assume(rate.Compounding),
        ],
        Working = rate.PeriodicPercent is { } periodic ? PeriodicWorking(periodic) : ContinuousWorking(),
        Related = rate.AsEntry() is { } percent ? Related(percent) : [],
    };

    private WorkingStep[] ContinuousWorking() =>
    [
        new("The formula", "r = ln(FV ÷ PV) ÷ t"),
        FactorStep,
        new("Yearly rate", $"r = ln({Factor}) ÷ {format.Years(term)} = {format.Percent(rate.NominalPercent)}"),
    ];

    private WorkingStep[] PeriodicWorking(double periodic)
    {
        var (perYear, fraction) = ((int)rate.Compounding, format.Fraction(periodic));
        var root = Raised($"1 ÷ {format.Periods(solved.Growth)}");
        var effective = format.Percent(rate.EffectiveAnnualPercent);
        return
        [
            new("The formula", "r = m × ((FV ÷ PV)^{1 ÷ n} − 1)"),
            FactorStep,
            PeriodsStep(format, solved.Growth),
            new($"Rate per {rate.Compounding.PeriodNoun()}", $"i = {Factor}{root} − 1 = {format.Precise(periodic / 100)}"),
            new("Nominal yearly rate", $"r = {perYear} × {fraction} = {format.Percent(rate.NominalPercent)}"),
            new("Effective yearly rate", $"(1 + {fraction}){Raised(perYear)} − 1 = {effective}"),
        ];
    }

    private RelatedLink[] Related(decimal percent)
    {
        Parameter[] quoted = [Fields.Rate.With(percent), Fields.Compounding.With(rate.Compounding)];
        return
        [
            new("Discount at this rate", "present-value",
                [Fields.Fv.With(future), .. quoted, .. solved.Question.Term.Parameters]),
            new("This rate at other frequencies", "effective-rate", quoted),
        ];
    }
}
