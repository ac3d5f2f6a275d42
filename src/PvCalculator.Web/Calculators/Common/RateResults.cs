namespace PvCalculator.Web.Calculators;

/// <summary>A rate at work over a term.</summary>
/// <param name="Quoted">The rate as the visitor gave it; null where it was found.</param>
public sealed record Growth(InterestRate Rate, QuotedTerm Term, Factors Factors, QuotedRate? Quoted = null)
{
    /// <summary>Null unless the rate is a bank discount.</summary>
    public BillYield? Bill => !Rate.Convention.IsBankDiscount ? null
        : Term.Dates is { } span ? BillYield.Of(Rate, span).Value
        : BillYield.Of(Rate, Term.Value).Value;
}

/// <summary>The results that describe a rate, which read the same on every page that has them.</summary>
public static class RateResults
{
    /// <summary>
    /// The six "rate results" of docs/calculators/single-sums.md, and those of a bill and of a term between dates. Any that
    /// repeats another figure is folded away.
    /// </summary>
    public static Outputs<T> AllRateResults<T>(this Outputs<T> outputs, Func<T, Growth> growth)
        where T : ISolved => outputs
        .NominalRate(solved => Nominal(growth(solved).Rate).RepeatsIf(growth(solved).Quoted?.Per == TimeUnit.Year))
        .Result("investmentRate", solved => BillWords.InvestmentRate(growth(solved)))
        .Result("simpleYield", solved => BillWords.SimpleYield(growth(solved)))
        .EffectiveRate(solved => Effective(growth(solved)))
        .DatedResults(solved => growth(solved).Term)
        .PeriodicRate(solved => Periodic(growth(solved).Rate, growth(solved).Quoted))
        .Result("periods", solved => Periods(growth(solved)))
        .Result("discountFactor", solved => new(
            "Discount factor",
            Value.Factor(growth(solved).Factors.Discount),
            $"today's value of each {solved.Format.ShortMoney(1)}"))
        .Result("growthFactor", solved => new(
            "Growth factor",
            Value.Factor(growth(solved).Factors.Growth),
            $"what each {solved.Format.ShortMoney(1)} grows to"));

    public static Outputs<T> NominalRate<T>(this Outputs<T> outputs, Func<T, Result?> make) =>
        outputs.Result("nominalRate", make);

    public static Outputs<T> EffectiveRate<T>(this Outputs<T> outputs, Func<T, Result> make) =>
        outputs.Result("effectiveAnnualRate", make);

    public static Outputs<T> PeriodicRate<T>(this Outputs<T> outputs, Func<T, Result> make) =>
        outputs.Result("periodicRate", make);

    public static Result Nominal(InterestRate rate) => rate.Convention switch
    {
        { IsSimple: true } => new Result("Simple yearly rate", Value.Percent(rate.NominalPercent)).Under(rate),
        { IsBankDiscount: true } => new Result("Bank discount rate", Value.Percent(rate.NominalPercent)).Under(rate),
        _ => new("Nominal yearly rate", Value.Percent(rate.NominalPercent), "US APR"),
    };

    public static Result Effective(InterestRate rate) =>
        new("Effective yearly rate", Value.Percent(rate.EffectiveAnnualPercent), "APY; UK or EU APR");

    public static Result Periodic(InterestRate rate, QuotedRate? quoted)
    {
        var isAsQuoted = quoted?.QuotedPer == rate.Convention;
        var period = rate.PeriodicPercent is null ? null : $"a {rate.Convention.PeriodNoun()}";
        return new Result("Rate per period", Value.Percent(rate.PeriodicPercent), period).Under(rate)
            .FoldedIf(isAsQuoted || IsYearly(rate) || period is null);
    }

    /// <summary>For a result that means something else under another compounding.</summary>
    public static Result Under(this Result result, InterestRate rate) =>
        result with { Basis = new() { Compounding = rate.Convention } };

    private static Result Effective(Growth growth) => !growth.Rate.Convention.Compounds
        ? new(
            "Effective yearly rate",
            Value.Percent(growth.Rate.EffectiveAnnualPercentOver(growth.Term.Value)),
            "compound, over this term")
        : Effective(growth.Rate).FoldedIf(IsYearly(growth.Rate));

    private static bool IsYearly(InterestRate rate) => rate.Convention == Frequency.Annually;

    private static Result Periods(Growth growth)
    {
        var periods = growth.Term.Value.PeriodsAt(growth.Rate.Convention);
        return new Result("Periods", Value.Number(periods)).Under(growth.Rate)
            .FoldedIf(periods is null || growth.Term.Value.Unit == growth.Rate.Convention.Frequency);
    }
}
