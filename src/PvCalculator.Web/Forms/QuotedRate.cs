namespace PvCalculator.Web.Forms;

/// <summary>A rate as the visitor quoted it, such as 1% a month, beside its value.</summary>
/// <param name="DayCount">Says how many days a year has, for a rate that is quoted or compounded by the day.</param>
public readonly record struct QuotedRate(decimal Percent, TimeUnit Per, InterestRate Value, DayCount DayCount)
{
    public Compounding Compounding => Value.Convention;

    public bool IsContinuous => Compounding.IsContinuous;

    /// <summary>How often the quoted figure comes.</summary>
    public Frequency QuotedPer => DayCount.Adjust(Per.ToFrequency());

    /// <summary>Whether the day count has a say in it.</summary>
    public bool CountsDays => Per == TimeUnit.Day || Compounding.IsDaily();

    /// <summary>"a month".</summary>
    public string Each => QuotedPer.Each();

    /// <summary>This rate in a link.</summary>
    public Parameter[] Parameters =>
    [
        Fields.Rate.With(Percent),
        Fields.RateUnit.With(Per),
        Fields.CompoundingOf(Compounding),
        .. CountsDays ? QuotedTerm.DayCountParameters(DayCount) : [],
    ];

    /// <summary>Null where the figure is out of range.</summary>
    public static QuotedRate? Of(decimal percent, Compounding compounding, TimeUnit per, DayCount dayCount)
    {
        var yearly = Limits.IsAmount(percent) ? percent * dayCount.Adjust(per.ToFrequency()).PerYear() : percent;
        var adjusted = dayCount.Adjust(compounding);
        return InterestRate.IsValid(yearly, adjusted)
            ? new(percent, per, InterestRate.FromPercent(yearly, adjusted), dayCount)
            : null;
    }

    /// <summary>Other figures, quoted the same way. Those out of range are left out.</summary>
    public List<QuotedRate> At(IEnumerable<decimal> percents)
    {
        var (compounding, per, dayCount) = (Compounding, Per, DayCount);
        return [.. percents.Select(percent => Of(percent, compounding, per, dayCount)).OfType<QuotedRate>()];
    }

    /// <summary>Round rates either side of this one, and this one.</summary>
    public List<QuotedRate> Neighbours(int eachSide, int stride = 1) =>
        At(Steps.RatesAround(Percent, Compounding, Per, eachSide, stride).Union([Percent]).Order());

    /// <summary>The same quoted figure under each compounding that it is valid for.</summary>
    public IEnumerable<QuotedRate> UnderEachCompounding()
    {
        var (percent, per, dayCount) = (Percent, Per, DayCount);
        var choices = Compounding switch
        {
            { IsBankDiscount: true } => Fields.AnyCompounding,
            { IsSimple: true } => Fields.CompoundingOrSimple,
            _ => Fields.Compounding,
        };
        return choices.Options.Select(option => Of(percent, option.Value, per, dayCount)).OfType<QuotedRate>();
    }
}

public static class QuotedRatePhrases
{
    /// <summary>"8% a year, compounded monthly".</summary>
    public static string Rate(this Format format, QuotedRate rate) =>
        format.Rate(rate.Percent, rate.Per, rate.Compounding);

    public static bool IsDaily(this Frequency frequency) => frequency.InUsualYear() == Frequency.Daily;

    public static bool IsDaily(this Compounding compounding) => compounding.Frequency?.IsDaily() == true;
}
