namespace PvCalculator.Web.Calculators;

public sealed record EffectiveRateCase(QuotedRate Quoted, InterestRate Equivalent, Format Format) : ISolved
{
    public Compounding To => Equivalent.Convention;
}

public sealed class EffectiveRateCalculator : Calculator<EffectiveRateQuestion, EffectiveRateCase>
{
    public override string Slug => "effective-rate";

    public override string Name => "APR and APY";

    public override string Subtitle => "What does a quoted rate really come to in a year?";

    public override string Keywords =>
        "APY, AER, EAR, APR to APY, nominal, convert a rate, monthly rate, compounding, Effektivzins";

    public override string Example => "rate=18&compounding=monthly";

    public override IReadOnlyList<Field> InputFields { get; } = [Fields.Rate, Fields.RateUnit, Fields.Compounding, EffectiveRateQuestion.ToField];

    protected override Outputs<EffectiveRateCase> Outputs { get; } = new Outputs<EffectiveRateCase>()
        .EffectiveRate(solved => RateResults.Effective(solved.Quoted.Value))
        .Result("equivalentRate", Equivalent)
        .NominalRate(solved => RateResults.Nominal(solved.Quoted.Value).RepeatsIf(solved.Quoted.Per == TimeUnit.Year))
        .PeriodicRate(solved => RateResults.Periodic(solved.Quoted.Value, solved.Quoted))
        .Chart("by-frequency", solved => EffectiveRateExhibits.Chart(solved.Quoted))
        .Table("compounding", solved => EffectiveRateExhibits.Table(solved.Quoted));

    protected override Solution<EffectiveRateCase> Solve(EffectiveRateQuestion question, Format format) =>
        new EffectiveRateCase(question.Rate, question.Rate.Value.EquivalentTo(question.To), format);

    protected override Formulas Formulas(EffectiveRateCase solved) => new EffectiveRateFormulas(solved);

    protected override Explanation Explain(EffectiveRateCase solved) => new EffectiveRateWords(solved).Explain();

    private static Result Equivalent(EffectiveRateCase solved) =>
        new($"Equivalent rate, compounded {solved.To.Adverb()}", Value.Percent(solved.Equivalent.NominalPercent))
        {
            Basis = new() { Compounding = solved.To },
            Place = solved.To == Frequency.Annually ? Place.Repeated : Place.Lead,
        };
}
