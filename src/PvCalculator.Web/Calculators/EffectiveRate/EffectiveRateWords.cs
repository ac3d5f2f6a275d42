using static PvCalculator.Web.Calculators.RateWords;

namespace PvCalculator.Web.Calculators;

internal sealed class EffectiveRateWords(EffectiveRateCase solved)
{
    private const decimal SampleSum = 1_000;

    private readonly Format format = solved.Format;
    private readonly QuotedRate rate = solved.Quoted;
    private readonly InterestRate equivalent = solved.Equivalent;
    private readonly Compounding to = solved.To;

    public Explanation Explain() => new()
    {
        Sentence = Sentence(),
        Assumptions = [.. Assumptions(format, rate, "Quoted rate"), new("Converted to compounding", to.Adverb())],
        Working = to == Frequency.Annually ? EffectiveSteps() : [.. EffectiveSteps(), ConversionStep()],
        Related = equivalent.AsEntry() is { } percent ? [.. Related(percent)] : [],
    };

    private string Sentence()
    {
        var quoted = $"{format.Percent(rate.Percent)} {rate.Each}, compounded {rate.Compounding.Adverb()},";
        var percent = format.ShortPercent(equivalent.NominalPercent, rate.Value.NominalPercent);
        return to == Frequency.Annually
            ? $"{quoted} comes to {percent} over a year. That is its APY, or its APR in the UK and the EU."
            : $"{quoted} is the same as {percent} a year, compounded {to.Adverb()}.";
    }

    private WorkingStep[] EffectiveSteps()
    {
        var effective = format.Percent(rate.Value.EffectiveAnnualPercent);
        if (rate.Value.PeriodicPercent is not { } periodic)
        {
            var power = Raised(format.Fraction(rate.Value.NominalPercent));
            return [new("The formula", "EAR = e^{r} − 1"), new("Effective yearly rate", $"EAR = e{power} − 1 = {effective}")];
        }

        var growth = $"(1 + {format.Fraction(periodic)}){Raised(rate.Compounding.PeriodsPerYear)}";
        return
        [
            new("The formula", "EAR = (1 + r ÷ m)^{m} − 1"),
            PeriodicRateStep(format, rate.Value),
            new("Effective yearly rate", $"EAR = {growth} − 1 = {effective}"),
        ];
    }

    private WorkingStep ConversionStep()
    {
        var growth = $"(1 + {format.Fraction(rate.Value.EffectiveAnnualPercent)})";
        var conversion = to.IsContinuous
            ? $"ln{growth}"
            : $"{to.PeriodsPerYear} × ({growth}{Raised($"1 ÷ {to.PeriodsPerYear}")} − 1)";
        return new($"Compounded {to.Adverb()}", $"{conversion} = {format.Percent(equivalent.NominalPercent)}");
    }

    private IEnumerable<RelatedLink> Related(decimal percent)
    {
        yield return new("Convert it back", "effective-rate",
            [Fields.Rate.With(percent), Fields.Compounding.With(to), EffectiveRateQuestion.ToField.With(rate.Compounding)]);
        if (LumpSum.FutureValue(SampleSum, rate.Value, Term.Years(1), format.Decimals).HasValue)
        {
            yield return new("What a year at this rate does to a sum", "future-value",
                [Fields.Pv.With(SampleSum), Fields.Term.With(1), .. rate.Parameters]);
        }
    }
}
