namespace PvCalculator.Web.Input;

/// <summary>Reads rates of interest, and holds them to the range that Core takes.</summary>
public static class RateFields
{
    /// <summary>Reads <c>rate</c> with its <c>rateUnit</c> and <c>compounding</c>.</summary>
    public static QuotedRate RateWithUnit(this Inputs inputs)
    {
        // The choices are read after the rate, so that the link lists them in that order.
        var per = inputs.Peek(Fields.RateUnit) ?? TimeUnit.Year;
        var rate = inputs.Rate(Fields.Rate, inputs.Peek(Fields.Compounding) ?? per.ToFrequency(), per);
        _ = (inputs.Choice(Fields.RateUnit), inputs.Choice(Fields.Compounding));
        return rate;
    }

    public static QuotedRate Rate(this Inputs inputs, Field field, Frequency compounding = Frequency.Annually, TimeUnit per = TimeUnit.Year) =>
        inputs.OptionalRate(field, compounding, per) ?? QuotedRate.Of(inputs.Missing(field), compounding, per);

    public static QuotedRate? OptionalRate(this Inputs inputs, Field field, Frequency compounding = Frequency.Annually, TimeUnit per = TimeUnit.Year)
    {
        if (inputs.OptionalPercent(field, per) is not { } percent)
        {
            return null;
        }

        if (InterestRate.IsValid(percent, compounding, per))
        {
            return QuotedRate.Of(percent, compounding, per);
        }

        var period = compounding == Frequency.Continuously ? Frequency.Daily : compounding;
        inputs.Refuse(field, percent > 0
            ? $"{Phrases.Capitalize(field.Noun)} is too high. It can be up to {inputs.Format.Percent(Limits.MaxRatePercent)} a year."
            : $"{Phrases.Capitalize(field.Noun)} must be above -100% a {period.PeriodNoun()}, at which everything would be lost.");
        return null;
    }

    /// <summary>A solved rate as it can be typed into another calculator; null where it is out of their range.</summary>
    public static decimal? AsEntry(this InterestRate rate) =>
        Math.Abs(rate.NominalPercent) < 1e9 && decimal.Round((decimal)rate.NominalPercent, 12) is var percent && InterestRate.IsValid(percent, rate.Compounding)
            ? percent
            : null;
}
