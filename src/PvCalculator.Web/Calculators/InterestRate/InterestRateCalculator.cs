namespace PvCalculator.Web.Calculators;

public sealed record InterestRateCase(InterestRateQuestion Question, Growth Growth, Format Format) : ISolved
{
    internal PriceExhibits Prices => field ??= new(this);

    internal BalanceExhibits Balances => field ??= new(Question.Present, Growth.Rate, Question.Term, Format);
}

public sealed class InterestRateCalculator : Calculator<InterestRateQuestion, InterestRateCase>
{
    public override string Slug => "interest-rate";

    public override string Name => "Interest rate";

    public override string Subtitle => "What rate turns one sum into another?";

    public override string Keywords =>
        "CAGR, growth rate, annualised return, annualized return, implied rate, yield, payday loan";

    public override string Example => "pv=5000&fv=7500&term=4&compounding=quarterly";

    public override IReadOnlyList<Field> InputFields { get; } =
        [Fields.Pv, Fields.Fv, .. Fields.TermOrDates, Fields.AnyCompounding];

    protected override Outputs<InterestRateCase> Outputs { get; } = new Outputs<InterestRateCase>()
        .AllRateResults(solved => solved.Growth)
        .Chart("by-price", solved => solved.Prices.Chart())
        .Table("sensitivity", solved => solved.Prices.Table())
        .Chart("balance", solved => solved.Balances.Chart())
        .Table("schedule", solved => solved.Balances.Table());

    protected override Solution<InterestRateCase> Solve(InterestRateQuestion question, Format format)
    {
        var (present, future, term, compounding) = question;
        var rate = LumpSum.ImpliedRate(present, future, term.Value, compounding);
        var factors = rate.Reason ?? rate.Value.FactorsOver(term.Value);
        return factors.Reason switch
        {
            null => new InterestRateCase(question, new(rate.Value, term, factors.Value), format),
            NoAnswer.NothingLeft when compounding.IsBankDiscount => Fields.Pv.Refuse(
                "The amount today is too small beside the future amount to tell it from no price at all."),
            NoAnswer.ZeroFutureValue when compounding.IsBankDiscount => Fields.Fv.Refuse(
                "A bank discount is a share of the future amount. Enter one other than 0."),
            NoAnswer.NothingLeft => Fields.Fv.Refuse(
                "The future amount is too small beside the amount today to tell it from a total loss."),
            NoAnswer.ZeroTerm => term.Field.Refuse(
                "With no time between the two sums, no rate links them. Enter a term above 0."),
            NoAnswer.RateTooLarge => term.Field.Refuse(
                "Growth this fast would multiply money by more than 10^300 in a year. "
                + "Enter a longer term, or amounts closer together."),
            { } reason => SumRefusals.Unlinked(reason),
        };
    }

    protected override IEnumerable<string> Notes(InterestRateCase solved)
    {
        if (solved.Growth.Rate.NominalPercent > (double)Limits.MaxRatePercent)
        {
            yield return "This rate is above 10,000% a year, more than the other calculators take. "
                + "Check the term and its unit.";
        }

        foreach (var note in BillWords.Notes(solved.Growth))
        {
            yield return note;
        }
    }

    protected override Formulas Formulas(InterestRateCase solved) => new InterestRateFormulas(solved);

    protected override Explanation Explain(InterestRateCase solved) => new InterestRateWords(solved).Explain();
}
