namespace PvCalculator.Web.Input;

/// <summary>A rate as the visitor quoted it, such as 1% a month, beside its value.</summary>
public readonly record struct QuotedRate(decimal Percent, TimeUnit Per, InterestRate Value)
{
    public static QuotedRate Of(decimal percent, Frequency compounding, TimeUnit per = TimeUnit.Year) =>
        new(percent, per, InterestRate.FromPercent(percent, compounding, per));

    public Frequency Compounding => Value.Compounding;

    /// <summary>Round rates either side of this one, quoted the same way, and this one.</summary>
    public List<QuotedRate> Neighbours(int eachSide, int stride = 1)
    {
        var (compounding, per) = (Compounding, Per);
        return [.. Steps.RatesAround(Percent, compounding, per, eachSide, stride).Select(percent => Of(percent, compounding, per))];
    }

    /// <summary>The same quoted figure under each compounding that it is valid for.</summary>
    public IEnumerable<QuotedRate> UnderEachCompounding()
    {
        var (percent, per) = (Percent, Per);
        return Fields.Compounding.Options.Where(option => InterestRate.IsValid(percent, option.Value, per)).Select(option => Of(percent, option.Value, per));
    }
}

public static class QuotedRatePhrases
{
    public static string Rate(this Format format, QuotedRate rate) => format.Rate(rate.Percent, rate.Per, rate.Compounding);
}
