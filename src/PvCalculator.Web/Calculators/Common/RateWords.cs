using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>How a rate and a term stand in the assumptions and in the working.</summary>
public static class RateWords
{
    public static Assumption[] Assumptions(Format format, QuotedRate rate, string label = "Rate") =>
        [new(label, $"{format.Percent(rate.Percent)} {rate.Each}"), Assume(rate.Compounding)];

    public static Assumption Assume(Frequency compounding) => new("Compounding", compounding.Adverb());

    /// <summary>The steps from a rate and a term to the growth factor.</summary>
    public static WorkingStep[] GrowthSteps(Format format, Growth growth)
    {
        var (rate, term) = (growth.Rate, growth.Term);
        var factor = format.Precise(growth.Factors.Growth);
        if (rate.PeriodicPercent is not { } periodic)
        {
            var power = $"{format.Fraction(rate.NominalPercent)} × {format.Precise(term.TotalYears)}";
            return [new("Growth factor", $"e^{{r × t}} = e{Raised(power)} = {factor}")];
        }

        var periods = format.Periods(growth);
        return
        [
            PeriodicRateStep(format, rate),
            PeriodsStep(format, growth),
            new("Growth factor", $"(1 + i)^{{n}} = (1 + {format.Fraction(periodic)}){Raised(periods)} = {factor}"),
        ];
    }

    /// <summary>For any compounding but continuous.</summary>
    public static WorkingStep PeriodicRateStep(Format format, InterestRate rate)
    {
        var yearly = format.Percent(rate.NominalPercent, decimals: 10);
        var periodic = format.Precise(rate.PeriodicPercent!.Value / 100);
        return new(
            $"Rate per {rate.Compounding.PeriodNoun()}",
            $"i = r ÷ m = {yearly} ÷ {(int)rate.Compounding} = {periodic}");
    }

    public static WorkingStep PeriodsStep(Format format, Growth growth) => new(
        "Number of periods",
        $"n = t × m = {format.Years(growth.Term)} × {(int)growth.Rate.Compounding} = {format.Periods(growth)}");

    /// <summary>A power, as <see cref="WorkingStep.Math"/> marks it.</summary>
    public static string Raised(object power) => $"^{{{power}}}";

    /// <summary>A percentage written as the fraction that a formula takes, bracketed where it is negative.</summary>
    public static string Fraction(this Format format, double percent) =>
        percent < 0 ? $"({format.Precise(percent / 100)})" : format.Precise(percent / 100);

    /// <summary>A term in years as it stands in a formula: "5", "(18 ÷ 12)".</summary>
    public static string Years(this Format format, Term term) => term.Unit == Frequency.Annually
        ? format.Number(term.Length)
        : $"({format.Number(term.Length)} ÷ {(int)term.Unit})";

    public static string Periods(this Format format, Growth growth) =>
        format.Precise(growth.Term.PeriodsAt(growth.Rate.Compounding)!.Value);
}
