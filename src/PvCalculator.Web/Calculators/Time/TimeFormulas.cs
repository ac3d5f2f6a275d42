namespace PvCalculator.Web.Calculators;

internal sealed class TimeFormulas(TimeCase solved) : SumFormulas(solved.Format)
{
    private readonly TimeQuestion question = solved.Question;
    private readonly SheetRate rate = SheetRate.Given(Fields.Rate, solved.Question.Rate);

    public override string? Formula => question.Present == question.Goal
        ? null
        : YearsFor($"{FormulaText.Input(Fields.Fv, question.Goal)}/{FormulaText.Input(Fields.Pv, question.Present)}", rate);

    public override IEnumerable<SheetPart> Parts()
    {
        var rowRate = rate with { Figure = "[@rate]" };
        var endsAtGoal = Formula is not null && solved.Time.AsTerm is not null;
        string IfGrowing(string years) => $"IF({rate.Figure}>0,{years},\"none\")";
        return
        [
            Gives("years", Forwards(Formula)),
            Gives("periods", rate.Compounding.HasPeriods ? $"[:years]{FormulaText.Times(rate.Compounding)}" : null),
            Gives("doublingYears", IfGrowing(YearsFor("2", rate))),
            Gives("ruleOf72Years", IfGrowing(RuleOf72(rate))) with { Label = "The same, by the Rule of 72" },
            Fills("schedule.term", row => row.IsLast && endsAtGoal ? "[:years]" : null),
            Fills("schedule.balance", Round($"[pv]*{rate.Growth(new("[@term]"))}")),
            Fills("doubling.doublingYears", YearsFor("2", rowRate)),
            Fills("doubling.ruleOf72Years", RuleOf72(rowRate)),
        ];
    }

    private static string YearsFor(string growth, SheetRate at) =>
        at.Compounding.IsSimple ? $"({growth}-1)/({at.Nominal})" : $"LN({growth})/({at.Force})";

    private static string RuleOf72(SheetRate at) => $"0.72/({at.Nominal})";
}
