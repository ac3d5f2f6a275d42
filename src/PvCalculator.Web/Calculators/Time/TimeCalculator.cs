namespace PvCalculator.Web.Calculators.Time;

public sealed class TimeCalculator : Calculator
{
    public override string Slug => "time";

    public override string Name => "Time to a goal";

    public override string Question => "How long does a sum take to reach a goal?";

    public override string Example => "pv=10000&fv=25000&rate=7";

    public override IReadOnlyList<Field> InputFields { get; } = [Fields.Pv, Fields.Fv, Fields.Rate, Fields.RateUnit, Fields.Compounding];

    public override IReadOnlyList<string> ResultNames { get; } = ["years", "periods", "doublingYears", "ruleOf72Years"];

    public override IReadOnlyList<string> TableNames { get; } = ["schedule", "doubling"];

    public override Report? Calculate(Inputs inputs)
    {
        decimal present = inputs.Amount(Fields.Pv), goal = inputs.Amount(Fields.Fv);
        var rate = inputs.RateWithUnit();
        if (inputs.IsRefused)
        {
            return null;
        }

        var format = inputs.Format;
        var time = LumpSum.TimeToReach(present, goal, rate.Value);
        switch (time.Reason)
        {
            case NoAnswer.BalanceStandsStill:
                return inputs.Refuse(Fields.Rate, $"At 0%, {format.ShortMoney(present)} never changes, so it never reaches {format.ShortMoney(goal)}. Enter a rate other than 0.");
            case NoAnswer.MovesAwayFromGoal:
                return inputs.Refuse(Fields.Rate, $"At {format.Rate(rate)}, {format.ShortMoney(present)} only {(rate.Percent > 0 ? "grows" : "shrinks")}, so it never reaches "
                    + $"{format.ShortMoney(goal)}. That takes a {(rate.Percent > 0 ? "negative" : "positive")} rate.");
            case { } reason:
                return inputs.RefuseUnlinked(reason);
        }

        if (time.Value.Years > Limits.MaxYears)
        {
            inputs.Notes.Add("This is more than 1,000 years, which is where the chart and its table stop.");
        }

        var solved = new Solved(present, goal, rate, time.Value);
        return new()
        {
            Results =
            [
                new("years", "Years to the goal", Value.Number(time.Value.Years)),
                new("periods", "Compounding periods", Value.Number(time.Value.Periods)),
                new("doublingYears", "Years to double", Value.Number(rate.Value.DoublingYears), "exactly"),
                new("ruleOf72Years", "Years to double", Value.Number(rate.Value.RuleOf72Years), "by the Rule of 72"),
            ],
            Formula = present == goal ? null : $"=LN({Sheet.Term(goal)}/{Sheet.Term(present)})/({Sheet.Force(rate)})",
            Explain = () => Explain(solved, inputs),
            Exhibits = Exhibits(solved, format),
        };
    }

    private static Explanation Explain(Solved solved, Inputs inputs)
    {
        var (format, (present, goal, rate, time)) = (inputs.Format, solved);
        return new()
        {
            Sentence = present == goal
                ? $"{format.ShortMoney(present)} is at the goal already."
                : $"{format.ShortMoney(present)} reaches {format.ShortMoney(goal)} in {format.Count(time.Years, "year")} at {format.Rate(rate)}.",
            Assumptions = [new("Amount today", format.Money(present)), new("Goal", format.Money(goal)), .. Compounded.Assumptions(format, rate)],
            Working = [.. Working(solved, format)],
            Related = present == goal || time.Years > Limits.MaxYears ? [] :
            [
                inputs.LinkTo("future-value", "The balance at another time", (Fields.Pv, present), (Fields.Rate, rate.Percent), (Fields.RateUnit, rate.Per),
                    (Fields.Compounding, rate.Compounding), (Fields.Term, decimal.Round(solved.Shown.Length, 8))),
                inputs.LinkTo("interest-rate", "The rate needed in half the time", (Fields.Pv, present), (Fields.Fv, goal),
                    (Fields.Term, decimal.Round(solved.Shown.Length / 2, 2, MidpointRounding.ToPositiveInfinity)), (Fields.Compounding, rate.Compounding)),
            ],
        };
    }

    private static IEnumerable<WorkingStep> Working(Solved solved, Format format)
    {
        var (present, goal, rate, time) = solved;
        var (logRatio, years) = ($"ln({format.Money(goal)} ÷ {format.Money(present)})", format.Number(time.Years));
        yield return new("The formula", time.Periods is null ? "t = ln(FV ÷ PV) ÷ r" : "t = ln(FV ÷ PV) ÷ ln(1 + i) ÷ m");
        if (present == goal)
        {
            yield return new("Years", "FV = PV, so t = 0");
        }
        else if (time.Periods is { } periods)
        {
            yield return Compounded.PeriodicRateStep(format, rate);
            yield return new("Number of periods", $"n = {logRatio} ÷ ln(1 + {Compounded.Fraction(format, rate.Value.PeriodicPercent!.Value)}) = {format.Precise(periods)}");
            yield return new("Years", $"t = {format.Precise(periods)} ÷ {(int)rate.Compounding} = {years}");
        }
        else
        {
            yield return new("Years", $"t = {logRatio} ÷ {Compounded.Fraction(format, rate.Value.NominalPercent)} = {years}");
        }

        if (rate.Value is { RuleOf72Years: { } estimate, DoublingYears: { } exact })
        {
            yield return new("Rule of 72", $"72 ÷ {format.Precise(rate.Value.NominalPercent)} = {format.Number(estimate)}, against an exact {format.Number(exact)}");
        }
    }

    private static IEnumerable<Exhibit> Exhibits(Solved solved, Format format)
    {
        var (rate, end) = (solved.Rate, solved.Shown);
        var balances = Sensitivity.FutureValueByTerm(solved.Present, rate.Value, Steps.Through(end, rate.Compounding), format.Decimals);
        foreach (var exhibit in BalanceExhibits.Of(balances, end, TimeUnit.Year, solved.Goal))
        {
            yield return exhibit;
        }

        yield return new Table(
            "doubling",
            "Doubling time at other rates",
            [new("rate", $"Rate {rate.Per.ToFrequency().Each()}"), new("doublingYears", "Exact years"), new("ruleOf72Years", "Rule of 72")],
            rate.Neighbours(eachSide: 5).Where(other => other.Percent > 0).Select(other => new Row(
                other.Percent == rate.Percent, Value.Percent(other.Percent), Value.Number(other.Value.DoublingYears), Value.Number(other.Value.RuleOf72Years))));
    }

    private sealed record Solved(decimal Present, decimal Goal, QuotedRate Rate, TimeToGoal Time)
    {
        /// <summary>The stretch that the chart covers.</summary>
        public Term Shown => Time.AsTerm ?? Term.Years(Limits.MaxYears);
    }
}
