namespace PvCalculator.Web.Calculators;

public sealed record TimeCase(TimeQuestion Question, TimeToGoal Time, Format Format) : ISolved
{
    public InterestRate Rate => Question.Rate.Value;

    /// <summary>The stretch that the chart covers.</summary>
    public Term Shown => Time.AsTerm ?? Term.Years(Limits.MaxYears);

    internal BalanceExhibits Balances => field ??= new(Question.Present, Rate, new(Shown, TimeUnit.Year), Format);
}

public sealed class TimeCalculator : Calculator<TimeQuestion, TimeCase>
{
    public override string Slug => "time";

    public override string Name => "Time to a goal";

    public override string Subtitle => "How long does a sum take to reach a goal?";

    public override string Keywords => "how long, double, doubling, rule of 72, years to reach, NPER";

    public override string Example => "pv=10000&fv=25000&rate=7";

    public override IReadOnlyList<Field> InputFields { get; } =
        [Fields.Pv, Fields.Fv, Fields.Rate, Fields.RateUnit, Fields.CompoundingOrSimple, Fields.DayCount];

    protected override Outputs<TimeCase> Outputs { get; } = new Outputs<TimeCase>()
        .Result("years", solved => new("Years to the goal", Value.Number(solved.Time.Years)))
        .Result("periods", solved => new Result("Periods", Value.Number(solved.Time.Periods)).Under(solved.Rate)
            .FoldedIf(solved.Rate.Convention == Frequency.Annually || solved.Time.Periods is null))
        .Result("doublingYears", solved => new("Years to double", Value.Number(solved.Rate.DoublingYears), "exactly"))
        .Result("ruleOf72Years", solved => solved.Rate.IsSimple
            ? new("Years to double", Value.Number(solved.Rate.RuleOf72Years), "if it compounded, by the Rule of 72")
            : new("Years to double", Value.Number(solved.Rate.RuleOf72Years), "by the Rule of 72"))
        .Chart("balance", solved => solved.Balances.Chart(solved.Question.Goal))
        .Table("schedule", solved => solved.Balances.Table())
        .Table("doubling", solved => DoublingTable(solved.Question.Rate));

    protected override Solution<TimeCase> Solve(TimeQuestion question, Format format)
    {
        var time = LumpSum.TimeToReach(question.Present, question.Goal, question.Rate.Value);
        return time.Reason is { } reason ? Refuse(question, reason, format) : new TimeCase(question, time.Value, format);
    }

    protected override IEnumerable<string> Notes(TimeCase solved) => solved.Time.Years > Limits.MaxYears
        ? ["This is more than 1,000 years, which is where the chart and its table stop."]
        : [];

    protected override Formulas Formulas(TimeCase solved) => new TimeFormulas(solved);

    protected override Explanation Explain(TimeCase solved) => new TimeWords(solved).Explain();

    private static Refusal Refuse(TimeQuestion question, NoAnswer reason, Format format)
    {
        var (start, goal) = (format.ShortMoney(question.Present), format.ShortMoney(question.Goal));
        var (moves, needed) = question.Rate.Percent > 0 ? ("grows", "negative") : ("shrinks", "positive");
        return reason switch
        {
            NoAnswer.BalanceStandsStill => Fields.Rate.Refuse(
                $"At 0%, {start} never changes, so it never reaches {goal}. Enter a rate other than 0."),
            NoAnswer.MovesAwayFromGoal => Fields.Rate.Refuse(
                $"At {format.Rate(question.Rate)}, {start} only {moves}, so it never reaches {goal}. "
                + $"That takes a {needed} rate."),
            _ => SumRefusals.Unlinked(reason),
        };
    }

    private static Table DoublingTable(QuotedRate yours) => new(
        "Doubling time at other rates",
        [new("rate", $"Rate {yours.Each}"), new("doublingYears", "Exact years"), new("ruleOf72Years", "Rule of 72")],
        yours.Neighbours(eachSide: 5).Where(rate => rate.Percent > 0).Select(rate => new Row(
            Value.Percent(rate.Percent),
            Value.Number(rate.Value.DoublingYears),
            Value.Number(rate.Value.RuleOf72Years))
        {
            IsYours = rate.Percent == yours.Percent,
        }));
}
