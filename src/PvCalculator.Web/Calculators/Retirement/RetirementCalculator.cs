namespace PvCalculator.Web.Calculators;

public sealed class RetirementCalculator : Calculator<RetirementQuestion, RetirementCase>
{
    public override string Slug => "retirement";

    public override string Name => "Retirement";

    public override string Subtitle => "What can I live on, what must I save, and how long will it last?";

    public override string Keywords =>
        "retire, pension pot, nest egg, 401k, IRA, superannuation, FIRE, income in retirement, enough to retire, Rente";

    public override string Example => "age=40&retireAt=65&until=95&pot=80000&saving=600&rate=6&inflation=2.5";

    public override IReadOnlyList<Field> InputFields => RetirementFields.All;

    protected override Outputs<RetirementCase> Outputs { get; } = new Outputs<RetirementCase>()
        .Result("income", solved => solved.Finds(RetirementUnknown.Income)
            ? new($"Monthly income{InTodaysMoney(solved)}", solved.Found)
            : null)
        .Result("saving", solved => solved.Finds(RetirementUnknown.Saving)
            ? new($"Monthly saving{InTodaysMoney(solved)}", solved.Found)
            : null)
        .Result("lastsUntil", solved => solved.Finds(RetirementUnknown.Until)
            ? new(solved.RunsOut ? "The money lasts to" : "The money lasts", solved.Found) { LabelIsClause = true }
            : null)
        .Result("lastSaving", solved => solved.Finds(RetirementUnknown.Saving) && solved.Plan.Saving != 0
            ? InMoneyOfTheDay(solved, "Last month's saving", solved.Plan.LastSaving)
            : null)
        .Result("firstIncome", solved => InMoneyOfTheDay(solved, "First month's income", solved.Plan.FirstIncome))
        .Result("potAtRetirement", solved => new(
            "Pot at retirement",
            Value.Money(solved.Plan.PotAtRetirement),
            solved.Question.PricesMoveFirst ? "at the prices then" : null))
        .Result("potInTodaysMoney", solved =>
            new Result("That pot in today's money", Value.Money(solved.Plan.PotInTodaysMoney))
                .FoldedIf(!solved.Question.PricesMoveFirst))
        .Chart("pot", solved => new RetirementExhibits(solved).Chart())
        .Table("sensitivity", solved => new RetirementExhibits(solved).AtOtherReturns())
        .Table("years", solved => new RetirementExhibits(solved).YearByYear(solved.Plan.Years));

    protected override Solution<RetirementCase> Solve(RetirementQuestion question, Format format)
    {
        var plan = question.Solve(format.Decimals);
        return plan.Reason is { } reason
            ? RetirementRefusals.For(reason, question)
            : new RetirementCase(question, plan.Value, format);
    }

    protected override IEnumerable<string> Notes(RetirementCase solved) => RetirementNotes.On(solved);

    protected override Formulas Formulas(RetirementCase solved) => new RetirementFormulas(solved);

    protected override Explanation Explain(RetirementCase solved) => new RetirementWords(solved).Explain();

    protected override IEnumerable<Refill> Refills(RetirementCase solved) =>
        [new(RetirementFields.Solve[solved.Question.Unknown].Key, () => FoundEntry(solved))];

    private static string InTodaysMoney(RetirementCase solved) =>
        solved.Question.Inflation == 0 ? "" : ", in today's money";

    private static Result? InMoneyOfTheDay(RetirementCase solved, string label, decimal? amount) =>
        solved.Question.PricesMoveFirst ? new(label, Value.Money(amount), "at the prices then") : null;

    private static string FoundEntry(RetirementCase solved) => solved.Question.Unknown switch
    {
        RetirementUnknown.Income => FoundEntries.Amount(solved.Plan.Income, solved.Format),
        RetirementUnknown.Saving => FoundEntries.Amount(solved.Plan.Saving, solved.Format),
        _ => $"{Math.Max((int)solved.Plan.EndAge, solved.Ages.RetireAt + 1)}",
    };
}
