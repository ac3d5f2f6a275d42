namespace PvCalculator.Web.Calculators;

internal sealed class TimeWords(TimeCase solved)
{
    private readonly Format format = solved.Format;
    private readonly decimal present = solved.Question.Present;
    private readonly decimal goal = solved.Question.Goal;
    private readonly QuotedRate rate = solved.Question.Rate;
    private readonly TimeToGoal time = solved.Time;

    public Explanation Explain() => new()
    {
        Sentence = present == goal
            ? $"{format.ShortMoney(present)} is at the goal already."
            : $"{format.ShortMoney(present)} reaches {format.ShortMoney(goal)} "
                + $"in {format.Count(time.Years, "year")} at {format.Rate(rate)}.",
        Assumptions =
        [
            new("Amount today", format.Money(present)),
            new("Goal", format.Money(goal)),
            .. RateWords.Assumptions(format, rate),
        ],
        Working =
        [
            new("The formula", $"t = {Gain("FV ÷ PV")} ÷ {(time.Periods is null ? "r" : "ln(1 + i) ÷ m")}"),
            .. YearsSteps(),
            .. RuleOf72Steps(),
        ],
        Related = present == goal || time.Years > Limits.MaxYears ? [] : Related(),
    };

    private string Gain(string ratio) => rate.Value.IsSimple ? $"({ratio} − 1)" : $"ln({ratio})";

    private WorkingStep[] YearsSteps()
    {
        if (present == goal)
        {
            return [new("Years", "FV = PV, so t = 0")];
        }

        var gain = Gain($"{format.Money(goal)} ÷ {format.Money(present)}");
        var years = format.Number(time.Years);
        if (time.Periods is not { } periods)
        {
            return [new("Years", $"t = {gain} ÷ {format.Fraction(rate.Value.NominalPercent)} = {years}")];
        }

        var logGrowth = $"ln(1 + {format.Fraction(rate.Value.PeriodicPercent!.Value)})";
        return
        [
            RateWords.PeriodicRateStep(format, rate.Value),
            new("Number of periods", $"n = {gain} ÷ {logGrowth} = {format.Precise(periods)}"),
            new("Years", $"t = {format.Precise(periods)} ÷ {rate.Compounding.PeriodsPerYear} = {years}"),
        ];
    }

    private IEnumerable<WorkingStep> RuleOf72Steps()
    {
        if (rate.Value is { IsSimple: false, RuleOf72Years: { } estimate, DoublingYears: { } exact })
        {
            var rule = $"72 ÷ {format.Precise(rate.Value.NominalPercent)} = {format.Number(estimate)}";
            yield return new("Rule of 72", $"{rule}, against an exact {format.Number(exact)}");
        }
    }

    private RelatedLink[] Related()
    {
        var years = decimal.Round(solved.Shown.Length, 8);
        var half = decimal.Round(solved.Shown.Length / 2, 2, MidpointRounding.ToPositiveInfinity);
        var start = Fields.Pv.With(present);
        return
        [
            new("The balance at another time", "future-value", [start, .. rate.Parameters, Fields.Term.With(years)]),
            new("The rate needed in half the time", "interest-rate",
                [start, Fields.Fv.With(goal), Fields.Term.With(half), Fields.CompoundingOf(rate.Compounding)]),
        ];
    }
}
