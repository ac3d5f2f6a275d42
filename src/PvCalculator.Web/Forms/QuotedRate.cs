using PvCalculator.Core;
using PvCalculator.Text;

namespace PvCalculator.Web.Forms;

/// <summary>A rate as the visitor quoted it, such as 1% a month, beside its value.</summary>
public readonly record struct QuotedRate(decimal Percent, TimeUnit Per, InterestRate Value)
{
    public Frequency Compounding => Value.Compounding;

    public bool IsContinuous => Compounding == Frequency.Continuously;

    /// <summary>"a month".</summary>
    public string Each => Per.ToFrequency().Each();

    /// <summary>This rate in a link.</summary>
    public Parameter[] Parameters =>
        [Fields.Rate.With(Percent), Fields.RateUnit.With(Per), Fields.Compounding.With(Compounding)];

    public static QuotedRate Of(decimal percent, Frequency compounding, TimeUnit per = TimeUnit.Year) =>
        new(percent, per, InterestRate.FromPercent(percent, compounding, per));

    /// <summary>Another figure, quoted the same way.</summary>
    public QuotedRate At(decimal percent) => Of(percent, Compounding, Per);

    /// <summary>Round rates either side of this one, and this one.</summary>
    public List<QuotedRate> Neighbours(int eachSide, int stride = 1) =>
        [.. Steps.RatesAround(Percent, Compounding, Per, eachSide, stride).Select(At)];

    /// <summary>The same quoted figure under each compounding that it is valid for.</summary>
    public IEnumerable<QuotedRate> UnderEachCompounding()
    {
        var (percent, per) = (Percent, Per);
        return from option in Fields.Compounding.Options
               where InterestRate.IsValid(percent, option.Value, per)
               select Of(percent, option.Value, per);
    }
}

public static class QuotedRatePhrases
{
    /// <summary>"8% a year, compounded monthly".</summary>
    public static string Rate(this Format format, QuotedRate rate) =>
        format.Rate(rate.Percent, rate.Per, rate.Compounding);
}
