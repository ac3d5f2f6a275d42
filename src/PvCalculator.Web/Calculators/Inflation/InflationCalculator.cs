namespace PvCalculator.Web.Calculators;

public sealed record InflationCase(InflationQuestion Question, InflationEffect Effect, double? RealPercent, Format Format)
    : ISolved
{
    internal InflationExhibits Exhibits => field ??= new(Question, Format);
}

public sealed class InflationCalculator : Calculator<InflationQuestion, InflationCase>
{
    public override string Slug => "inflation";

    public override string Name => "Inflation";

    public override string Subtitle => "What will things cost, and what will your money buy?";

    public override string Keywords =>
        "purchasing power, buying power, cost of living, prices, CPI, real return, real terms, pay rise, worth years ago";

    public override string Example => "amount=10000&inflation=3&term=20&rate=6";

    public override IReadOnlyList<Field> InputFields { get; } =
        [InflationQuestion.Find, Fields.Amount, Fields.Inflation, .. Fields.TermOrDates, InflationQuestion.Return];

    protected override Outputs<InflationCase> Outputs { get; } = new Outputs<InflationCase>()
        .Result("futureCost", solved => new("Future cost", Value.Money(solved.Effect.FutureCost)))
        .Result("purchasingPower", solved => new Result(
            "Purchasing power",
            Value.Money(solved.Effect.PurchasingPower),
            solved.Question.Term.Dates is null ? "in today's prices" : "in the start's prices")
            .LeadsIf(solved.Question.AsksWhatItBuys))
        .Result("realRate", solved => solved.RealPercent is { } real
            ? new("Real return", Value.Percent(real).AsQuoted(), "a year, after inflation")
            : null)
        .DatedResults(solved => solved.Question.Term)
        .Chart("prices", solved => solved.Exhibits.Chart())
        .Table("schedule", solved => solved.Exhibits.Schedule());

    protected override Solution<InflationCase> Solve(InflationQuestion question, Format format)
    {
        var effect = Inflation.Effect(question.Amount, question.Inflation, question.Term.Value, format.Decimals);
        if (effect.Reason is { } reason)
        {
            return SumRefusals.PastLimit(reason, Fields.Amount, question.Term);
        }

        InterestRate? real = question.Earned is { } earned ? Inflation.RealRate(earned, question.Inflation) : null;
        return new InflationCase(question, effect.Value, real?.NominalPercent, format);
    }

    protected override Formulas Formulas(InflationCase solved) => new InflationFormulas(solved);

    protected override Explanation Explain(InflationCase solved) => new InflationWords(solved).Explain();
}
