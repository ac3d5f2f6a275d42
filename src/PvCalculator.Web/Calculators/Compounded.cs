namespace PvCalculator.Web.Calculators;

/// <summary>The results, working and refusals that every calculator of one compounding sum shares.</summary>
public static class Compounded
{
    public static IReadOnlyList<string> RateResultNames { get; } =
        ["nominalRate", "effectiveAnnualRate", "periodicRate", "periods", "discountFactor", "growthFactor"];

    public static Result Nominal(InterestRate rate) => new("nominalRate", "Nominal yearly rate", Value.Percent(rate.NominalPercent));

    public static Result Effective(InterestRate rate) => new("effectiveAnnualRate", "Effective yearly rate", Value.Percent(rate.EffectiveAnnualPercent));

    public static Result[] RateResults(InterestRate rate, Term term, Factors factors) =>
    [
        Nominal(rate),
        Effective(rate),
        new("periodicRate", "Rate per period", Value.Percent(rate.PeriodicPercent)),
        new("periods", "Periods", Value.Number(term.PeriodsAt(rate.Compounding))),
        new("discountFactor", "Discount factor", Value.Factor(factors.Discount), "value today of 1 then"),
        new("growthFactor", "Growth factor", Value.Factor(factors.Growth), "what 1 today grows to"),
    ];

    public static Assumption[] Assumptions(Format format, QuotedRate rate, string label = "Rate") =>
        [new(label, $"{format.Percent(rate.Percent)} {rate.Per.ToFrequency().Each()}"), Assume(rate.Compounding)];

    public static Assumption Assume(Frequency compounding) => new("Compounding", compounding.Adverb());

    /// <summary>The steps from a rate and a term to the growth factor.</summary>
    public static WorkingStep[] GrowthSteps(Format format, QuotedRate rate, Term term, Factors factors)
    {
        if (rate.Value.PeriodicPercent is not { } periodic)
        {
            return [new("Growth factor", $"e^{{r × t}} = e^{{{Fraction(format, rate.Value.NominalPercent)} × {format.Precise(term.TotalYears)}}} = {format.Precise(factors.Growth)}")];
        }

        var periods = format.Precise(term.PeriodsAt(rate.Compounding)!.Value);
        return
        [
            PeriodicRateStep(format, rate),
            new("Number of periods", $"n = t × m = {Years(format, term)} × {(int)rate.Compounding} = {periods}"),
            new("Growth factor", $"(1 + i)^{{n}} = (1 + {Fraction(format, periodic)})^{{{periods}}} = {format.Precise(factors.Growth)}"),
        ];
    }

    public static WorkingStep PeriodicRateStep(Format format, QuotedRate rate) => new(
        $"Rate per {rate.Compounding.PeriodNoun()}",
        $"i = r ÷ m = {format.Percent(rate.Value.NominalPercent, 10)} ÷ {(int)rate.Compounding} = {format.Precise(rate.Value.PeriodicPercent!.Value / 100)}");

    /// <summary>A percentage written as the fraction that a formula takes, bracketed where it is negative.</summary>
    public static string Fraction(Format format, double percent) => percent < 0 ? $"({format.Precise(percent / 100)})" : format.Precise(percent / 100);

    /// <summary>A term in years as it stands in a formula: "5", "(18 ÷ 12)".</summary>
    public static string Years(Format format, Term term) =>
        term.Unit == Frequency.Annually ? format.Number(term.Length) : $"({format.Number(term.Length)} ÷ {(int)term.Unit})";

    public static string TermHeading(TimeUnit unit) => Phrases.Capitalize(Fields.TermUnit.KeyOf(unit));

    /// <summary>Refuses an answer that would pass a limit.</summary>
    public static Report? RefuseTooLarge(this Inputs inputs, NoAnswer reason, Field amount) => reason == NoAnswer.FactorTooLarge
        ? inputs.Refuse(Fields.Term, "Over a term this long, the rate would multiply or divide money by more than 10^300. Shorten the term, or bring the rate nearer zero.")
        : inputs.Refuse(amount, $"The answer would be more than {NumberFields.AmountLimit}, the largest amount this calculator gives. Try a smaller amount, a shorter term or a rate nearer zero.");

    /// <summary>Refuses two sums that no rate or time can link.</summary>
    public static Report? RefuseUnlinked(this Inputs inputs, NoAnswer reason) => reason switch
    {
        NoAnswer.ZeroPresentValue => inputs.Refuse(Fields.Pv, "Nothing grows from zero. Enter an amount today other than 0."),
        NoAnswer.ZeroFutureValue => inputs.Refuse(Fields.Fv, "A sum can shrink towards zero, but reaches it only at a rate of -100%. Enter a future amount other than 0."),
        _ => inputs.Refuse(Fields.Fv, "Interest cannot turn a positive sum negative, or the reverse. Give both amounts the same sign."),
    };
}
