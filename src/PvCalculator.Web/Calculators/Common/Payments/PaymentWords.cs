namespace PvCalculator.Web.Calculators;

/// <summary>How rows of payments stand in sentences, the working, tables and charts.</summary>
public static class PaymentWords
{
    /// <summary>"$4,000 every year, 10 times, starting in 5 years".</summary>
    public static string Series(this Format format, PaymentSeries series)
    {
        var amount = series.IsUnknown ? (series.Amount < 0 ? "-?" : "?") : format.ShortMoney(series.Amount);
        if (series is { Count: 1, IsForever: false })
        {
            return $"{amount} {format.When(series.At)}";
        }

        var times = series.IsForever ? " for ever" : $", {format.Count(series.Count, "time")}";
        return $"{amount} every {Phrases.Interval(series.Every)}{times}, starting {format.When(series.At)}"
            + format.Rising(series.Rise);
    }

    /// <summary>"today", "in 18 months", "on 5 March 2026".</summary>
    public static string When(this Format format, Moment moment) =>
        moment.Date is { } date ? $"on {Phrases.Spell(date)}"
        : moment.Time.Length == 0 ? "today"
        : $"in {format.Term(moment.Time)}";

    public static string When(this Format format, Instant instant) =>
        instant.Date is { } date ? $"on {Phrases.Spell(date)}"
        : instant.Years == 0 ? "today"
        : $"in {format.Duration(instant.Years)}";

    /// <summary>The moment of valuing, in the visitor's own unit where they gave one.</summary>
    public static string When(this Format format, Moment? given, Instant found) =>
        given is { } moment ? format.When(moment) : format.When(found);

    public static Assumption[] Assumptions(this PaymentTerms terms, bool hasDates) =>
        hasDates || terms.DayCount != DayCount.Actual365
            ? [RateWords.Assume(terms.Compounding), RateWords.Assume(terms.DayCount)]
            : [RateWords.Assume(terms.Compounding)];

    /// <summary>The steps that say what a payment's factor is.</summary>
    public static WorkingStep[] FactorSteps(Format format, InterestRate rate)
    {
        var factor = rate.Convention.HasPeriods ? "1 ÷ (1 + i)^{t × m}" : "1 ÷ e^{r × t}";
        var formula = new WorkingStep("The formula", $"value = Σ payment × factor, where factor = {factor}");
        return rate.Convention.HasPeriods ? [formula, RateWords.PeriodicRateStep(format, rate)] : [formula];
    }

    /// <summary>"$4,000.00 × 4.54643 = $18,185.72, where 4.54643 is the sum of 10 factors".</summary>
    /// <param name="first">The first payment, as it stands in a sum.</param>
    public static string Valued(this Format format, PaymentSeries series, string first, SeriesValue worth)
    {
        var value = worth.Value is { } amount ? format.Money(amount) : "over 10^{15}";
        if (worth.Factor is not { } factor)
        {
            return value;
        }

        var count = series.IsForever ? "all its" : $"its {format.Number((decimal)series.Count)}";
        var meaning = series is { Count: 1, IsForever: false }
            ? ""
            : $", by the sum of {count} factors{(series.Rise.Size == 0 ? "" : " with their rises")}";
        return $"{first} × {format.Precise(factor)} = {value}{meaning}";
    }

    public static Axis TimeAxis(bool hasDates) => hasDates ? Axis.Date() : Axis.Number("Years from now");

    public static double Position(this Instant instant) => instant.Date is { } date ? Point.DayOf(date) : instant.Years;

    private static string Rising(this Format format, Rise rise)
    {
        var size = rise.AddsAmount ? format.ShortMoney(Math.Abs(rise.Size)) : format.Percent(Math.Abs(rise.Size));
        return rise.Size == 0
            ? ""
            : $" and {(rise.Size > 0 ? "rising" : "falling")} {size} {(rise.IsYearly ? "a year" : "each time")}";
    }
}
