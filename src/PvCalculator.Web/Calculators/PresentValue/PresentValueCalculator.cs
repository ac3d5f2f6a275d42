namespace PvCalculator.Web.Calculators;

/// <param name="Comparison">With the offer, where there is one.</param>
public sealed record PresentValueCase(
    PresentValueQuestion Question, Valuation Valuation, OfferComparison? Comparison, Format Format) : ISolved
{
    public Growth Growth => new(Question.Rate.Value, Question.Term, Valuation.Factors, Question.Rate);

    internal PresentValueExhibits Exhibits => field ??= new(this);
}

public sealed class PresentValueCalculator : Calculator<PresentValueQuestion, PresentValueCase>
{
    public override string Slug => "present-value";

    public override string Name => "Present value";

    public override string Subtitle => "What is a future sum worth today?";

    public override string Keywords =>
        "PV, discounting, discount factor, worth today, money now or later, settlement offer, Barwert, valeur actuelle";

    public override string Example => "fv=10000&rate=8&term=5";

    public override IReadOnlyList<Field> InputFields { get; } =
    [
        Fields.Fv, Fields.Rate, Fields.RateUnit, .. Fields.TermOrDates, Fields.AnyCompounding,
        Fields.Inflation, Fields.Tax, PresentValueQuestion.Fees, PresentValueQuestion.OfferField,
    ];

    protected override Outputs<PresentValueCase> Outputs { get; } = new Outputs<PresentValueCase>()
        .Result("presentValue", solved => new("Present value", Value.Money(solved.Valuation.PresentValue)))
        .Result("advantage", solved => solved.Comparison is { } comparison
            ? new("Gain from waiting", Value.Money(comparison.Advantage))
            : null)
        .Result("breakEvenRate", solved => solved.Comparison is { } comparison
            ? new(
                "Break-even yearly rate",
                Value.Percent(comparison.BreakEvenRate?.NominalPercent).AsQuoted(solved.Question.Rate.Value.NominalPercent))
            : null)
        .Result("futureValue", solved => solved.Question.IsAdjusted
            ? new("Amount received", Value.Money(solved.Valuation.FutureValue))
            : new("Future amount", Value.Money(solved.Valuation.FutureValue)) { Place = Place.Repeated })
        .Result("discount", solved => new("Discount", Value.Money(solved.Valuation.Interest), "what waiting costs"))
        .AllRateResults(solved => solved.Growth)
        .Chart("by-rate", solved => solved.Exhibits.RateChart())
        .Table("sensitivity", solved => solved.Exhibits.RateTable())
        .Chart("by-time", solved => solved.Exhibits.TimeChart())
        .Table("schedule", solved => solved.Exhibits.Schedule())
        .Table("grid", solved => solved.Exhibits.Grid())
        .Table("compounding", solved => solved.Exhibits.CompoundingTable());

    protected override Solution<PresentValueCase> Solve(PresentValueQuestion question, Format format)
    {
        var (future, rate, term) = (question.Future, question.Rate.Value, question.Term.Value);
        var valuation = LumpSum.PresentValue(future, rate, term, format.Decimals);
        if (valuation.Reason is { } reason)
        {
            return SumRefusals.Unmoved(reason, Fields.Fv, question.Rate, question.Term);
        }

        if (question.Offer is not { } offer)
        {
            return new PresentValueCase(question, valuation.Value, Comparison: null, format);
        }

        var comparison = LumpSum.CompareWithOffer(future, offer, rate, term, format.Decimals);
        return !comparison.HasValue
            ? SumRefusals.TooLarge(PresentValueQuestion.OfferField)
            : new PresentValueCase(question, valuation.Value, comparison.Value, format);
    }

    protected override IEnumerable<string> Notes(PresentValueCase solved) => BillWords.Notes(solved.Growth);

    protected override Formulas Formulas(PresentValueCase solved) => new PresentValueFormulas(solved);

    protected override Explanation Explain(PresentValueCase solved) => new PresentValueWords(solved).Explain();
}
