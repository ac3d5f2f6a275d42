using static PvCalculator.Web.Calculators.RateWords;

namespace PvCalculator.Web.Calculators;

internal sealed class InterestRateWords(InterestRateCase solved)
{
    private readonly Format format = solved.Format;
    private readonly decimal present = solved.Question.Present;
    private readonly decimal future = solved.Question.Future;
    private readonly InterestRate rate = solved.Growth.Rate;
    private readonly QuotedTerm term = solved.Growth.Term;

    private string Factor => format.Precise(solved.Growth.Factors.Growth);

    private WorkingStep FactorStep =>
        new("Growth factor", $"FV ÷ PV = {format.Money(future)} ÷ {format.Money(present)} = {Factor}");

    public Explanation Explain() => new()
    {
        Sentence = $"{format.ShortMoney(present)}{(term.Dates is null ? "" : $" {term.Start()}")} "
            + $"becomes {format.ShortMoney(future)} {format.End(term)} at {format.Rate(rate)}.",
        Assumptions =
        [
            new("Amount today", format.Money(present)),
            new("Future amount", format.Money(future)),
            .. Assumptions(format, term),
            Assume(rate.Convention),
        ],
        Working = rate.PeriodicPercent is { } periodic ? PeriodicWorking(periodic)
            : rate.Convention.IsBankDiscount ? BillWorking()
            : WorkingWithoutPeriods(),
        Related = rate.AsEntry() is { } percent ? [.. Related(percent)] : [],
    };

    private WorkingStep[] BillWorking()
    {
        var (price, percent) = (format.Precise(solved.Growth.Factors.Discount), format.Percent(rate.NominalPercent));
        return
        [
            new("The formula", "r = (1 − PV ÷ FV) ÷ t"),
            new("Discount factor", $"PV ÷ FV = {format.Money(present)} ÷ {format.Money(future)} = {price}"),
            .. RateWords.DateSteps(format, term),
            new("Bank discount rate", $"r = (1 − {price}) ÷ {format.Years(term)} = {percent}"),
            .. BillWords.YieldSteps(format, solved.Growth),
        ];
    }

    private WorkingStep[] WorkingWithoutPeriods()
    {
        string Gain(string factor) => rate.IsSimple ? $"({factor} − 1)" : $"ln({factor})";
        return
        [
            new("The formula", $"r = {Gain("FV ÷ PV")} ÷ t"),
            FactorStep,
            .. RateWords.DateSteps(format, term),
            new("Yearly rate", $"r = {Gain(Factor)} ÷ {format.Years(term)} = {format.Percent(rate.NominalPercent)}"),
        ];
    }

    private WorkingStep[] PeriodicWorking(double periodic)
    {
        var (perYear, fraction) = (rate.Convention.PeriodsPerYear, format.Fraction(periodic));
        var root = Raised($"1 ÷ {format.Periods(solved.Growth)}");
        var effective = format.Percent(rate.EffectiveAnnualPercent);
        return
        [
            new("The formula", "r = m × ((FV ÷ PV)^{1 ÷ n} − 1)"),
            FactorStep,
            .. RateWords.DateSteps(format, term),
            PeriodsStep(format, solved.Growth),
            new($"Rate per {rate.Convention.PeriodNoun()}", $"i = {Factor}{root} − 1 = {format.Precise(periodic / 100)}"),
            new("Nominal yearly rate", $"r = {perYear} × {fraction} = {format.Percent(rate.NominalPercent)}"),
            new("Effective yearly rate", $"(1 + {fraction}){Raised(perYear)} − 1 = {effective}"),
        ];
    }

    private IEnumerable<RelatedLink> Related(decimal percent)
    {
        Parameter[] quoted = [Fields.Rate.With(percent), Fields.CompoundingOf(rate.Convention)];
        yield return new(
            "Discount at this rate", "present-value", [Fields.Fv.With(future), .. quoted, .. term.Parameters]);
        if (CanConvert(rate.Convention))
        {
            yield return new("This rate at other frequencies", "effective-rate", quoted);
        }
    }
}
