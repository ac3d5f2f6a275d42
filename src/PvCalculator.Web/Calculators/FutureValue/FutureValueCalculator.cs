namespace PvCalculator.Web.Calculators;

public sealed record FutureValueCase(FutureValueQuestion Question, Valuation Grown, Format Format) : ISolved
{
    public Growth Growth => new(Question.Rate.Value, Question.Term, Grown.Factors, Question.Rate);

    internal FutureValueExhibits Exhibits => field ??= new(Question, Format);
}

public sealed class FutureValueCalculator : Calculator<FutureValueQuestion, FutureValueCase>
{
    public override string Slug => "future-value";

    public override string Name => "Future value";

    public override string Subtitle => "What will a sum grow to with interest?";

    public override string Keywords =>
        "FV, compound interest, simple interest, grow, deposit, fixed deposit, FD, CD, certificate of deposit, "
        + "lump sum, Zinseszins";

    public override string Example => "pv=10000&rate=6&term=20&compounding=monthly";

    public override IReadOnlyList<Field> InputFields { get; } =
        [Fields.Pv, Fields.Rate, Fields.RateUnit, .. Fields.TermOrDates, Fields.AnyCompounding];

    protected override Outputs<FutureValueCase> Outputs { get; } = new Outputs<FutureValueCase>()
        .Result("futureValue", solved => new("Future value", Value.Money(solved.Grown.FutureValue)))
        .Result("interest", solved => new("Interest", Value.Money(solved.Grown.Interest)))
        .AllRateResults(solved => solved.Growth)
        .Chart("growth", solved => solved.Exhibits.Chart())
        .Table("schedule", solved => solved.Exhibits.Schedule());

    protected override Solution<FutureValueCase> Solve(FutureValueQuestion question, Format format)
    {
        var grown = LumpSum.FutureValue(question.Present, question.Rate.Value, question.Term.Value, format.Decimals);
        return grown.Reason is { } reason
            ? SumRefusals.Unmoved(reason, Fields.Pv, question.Rate, question.Term)
            : new FutureValueCase(question, grown.Value, format);
    }

    protected override IEnumerable<string> Notes(FutureValueCase solved) => BillWords.Notes(solved.Growth);

    protected override Formulas Formulas(FutureValueCase solved) => new FutureValueFormulas(solved);

    protected override Explanation Explain(FutureValueCase solved) => new FutureValueWords(solved).Explain();
}
