using PvCalculator.Core;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>A rate at work over a term.</summary>
public sealed record Growth(InterestRate Rate, Term Term, Factors Factors);

/// <summary>The results that describe a rate, which read the same on every page that has them.</summary>
public static class RateResults
{
    /// <summary>The six "rate results" of docs/calculators.md.</summary>
    public static Outputs<T> AllRateResults<T>(this Outputs<T> outputs, Func<T, Growth> growth) => outputs
        .NominalRate(solved => Nominal(growth(solved).Rate))
        .EffectiveRate(solved => growth(solved).Rate)
        .PeriodicRate(solved => Periodic(growth(solved).Rate))
        .Result("periods", solved => Periods(growth(solved)))
        .Result("discountFactor", solved =>
            new("Discount factor", Value.Factor(growth(solved).Factors.Discount), "value today of 1 then"))
        .Result("growthFactor", solved =>
            new("Growth factor", Value.Factor(growth(solved).Factors.Growth), "what 1 today grows to"));

    public static Outputs<T> NominalRate<T>(this Outputs<T> outputs, Func<T, Result> make) =>
        outputs.Result("nominalRate", make);

    public static Outputs<T> PeriodicRate<T>(this Outputs<T> outputs, Func<T, Result> make) =>
        outputs.Result("periodicRate", make);

    public static Outputs<T> EffectiveRate<T>(this Outputs<T> outputs, Func<T, InterestRate> rate) => outputs.Result(
        "effectiveAnnualRate",
        solved => new("Effective yearly rate", Value.Percent(rate(solved).EffectiveAnnualPercent)));

    public static Result Nominal(InterestRate rate) => new("Nominal yearly rate", Value.Percent(rate.NominalPercent));

    public static Result Periodic(InterestRate rate) => new("Rate per period", Value.Percent(rate.PeriodicPercent));

    private static Result Periods(Growth growth) =>
        new("Periods", Value.Number(growth.Term.PeriodsAt(growth.Rate.Compounding)));
}
