namespace PvCalculator.Web.Calculators;

/// <summary>How a rate and a term stand in the assumptions and in the working.</summary>
public static class RateWords
{
    public static Assumption[] Assumptions(Format format, QuotedRate rate, string label = "Rate") =>
        [new(label, $"{format.Percent(rate.Percent)} {rate.Each}"), Assume(rate.Compounding)];

    public static Assumption Assume(Compounding compounding) => new("Compounding", compounding switch
    {
        { IsSimple: true } => "none: simple interest",
        { IsBankDiscount: true } => "none: bank discount, taken off the future amount",
        { Frequency: Frequencies.Daily360 } => "daily, 360 times a year",
        _ => compounding.Adverb(),
    });

    public static Assumption Assume(DayCount dayCount) => new("Day count", Fields.DayCount[dayCount].Label);

    public static Assumption[] Assumptions(Format format, QuotedTerm term, string label = "Term") => term switch
    {
        { Dates: { } span } =>
            [new("From", Phrases.Spell(span.Start)), new("To", Phrases.Spell(span.End)), Assume(span.DayCount)],
        { DayCount: not DayCount.Actual365 } => [new(label, format.Term(term.Value)), Assume(term.DayCount)],
        _ => [new(label, format.Term(term.Value))],
    };

    /// <summary>Whether the effective-rate page, which has no term and no day count, takes this compounding.</summary>
    public static bool CanConvert(Compounding compounding) => compounding.Compounds && compounding != Frequencies.Daily360;

    /// <summary>The growth factor in symbols. A bank discount is told by its price instead.</summary>
    public static string GrowthSymbols(Compounding compounding) => compounding switch
    {
        { IsSimple: true } => "(1 + r × t)",
        { IsContinuous: true } => "e^{r × t}",
        _ => "(1 + i)^{n}",
    };

    /// <summary>The step from two dates to a time in years; none for a term that is a length.</summary>
    public static WorkingStep[] DateSteps(Format format, QuotedTerm term)
    {
        if (term.Dates is not { } span)
        {
            return [];
        }

        var days = $"{Phrases.Spell(span.Start)} to {Phrases.Spell(span.End)} is {format.Count(span.Days, "day")}";
        var years = $"t = {format.Years(term)} = {format.Precise(span.Years)}";
        return [new($"Time, by {Fields.DayCount[span.DayCount].Label}", $"{days}; {years}")];
    }

    /// <summary>The steps from a rate and a term to the growth factor.</summary>
    public static WorkingStep[] GrowthSteps(Format format, Growth growth)
    {
        var (rate, term) = (growth.Rate, growth.Term);
        var factor = format.Precise(growth.Factors.Growth);
        if (rate.PeriodicPercent is not { } periodic)
        {
            var power = $"{format.Fraction(rate.NominalPercent)} × {format.Precise(term.Value.TotalYears)}";
            var sum = rate.IsSimple
                ? $"1 + r × t = 1 + {format.Fraction(rate.NominalPercent)} × {format.Years(term)}"
                : $"e^{{r × t}} = e{Raised(power)}";
            return [.. DateSteps(format, term), new("Growth factor", $"{sum} = {factor}")];
        }

        var periods = format.Periods(growth);
        return
        [
            .. DateSteps(format, term),
            PeriodicRateStep(format, rate),
            PeriodsStep(format, growth),
            new("Growth factor", $"(1 + i)^{{n}} = (1 + {format.Fraction(periodic)}){Raised(periods)} = {factor}"),
        ];
    }

    /// <summary>The steps from a bank discount and a term to the price of 1.</summary>
    public static WorkingStep[] PriceSteps(Format format, Growth growth)
    {
        var sum = $"1 − {format.Fraction(growth.Rate.NominalPercent)} × {format.Years(growth.Term)}";
        return
        [
            .. DateSteps(format, growth.Term),
            new("Discount factor", $"1 − r × t = {sum} = {format.Precise(growth.Factors.Discount)}"),
        ];
    }

    /// <summary>For a compounding that has periods.</summary>
    public static WorkingStep PeriodicRateStep(Format format, InterestRate rate)
    {
        var yearly = format.Percent(rate.NominalPercent, decimals: 10);
        var periodic = format.Precise(rate.PeriodicPercent!.Value / 100);
        return new(
            $"Rate per {rate.Convention.PeriodNoun()}",
            $"i = r ÷ m = {yearly} ÷ {rate.Convention.PeriodsPerYear} = {periodic}");
    }

    public static WorkingStep PeriodsStep(Format format, Growth growth) => new(
        "Number of periods",
        $"n = t × m = {format.Years(growth.Term)} × {growth.Rate.Convention.PeriodsPerYear} = {format.Periods(growth)}");

    /// <summary>A power, as <see cref="WorkingStep.Math"/> marks it.</summary>
    public static string Raised(object power) => $"^{{{power}}}";

    /// <summary>A percentage written as the fraction that a formula takes, bracketed where it is negative.</summary>
    public static string Fraction(this Format format, double percent) =>
        percent < 0 ? $"({format.Precise(percent / 100)})" : format.Precise(percent / 100);

    /// <summary>A term in years as it stands in a formula: "5", "(18 ÷ 12)".</summary>
    public static string Years(this Format format, Term term) => term.Unit == Frequency.Annually
        ? format.Number(term.Length)
        : $"({format.Number(term.Length)} ÷ {term.UnitsPerYear})";

    /// <summary>Under actual/actual, the days of leap years and of other years are two sums.</summary>
    public static string Years(this Format format, QuotedTerm term) => term.Dates switch
    {
        { LeapYearDays: > 0 and var leap, Days: var days } =>
            $"({format.Number((decimal)days - leap)} ÷ 365 + {format.Number((decimal)leap)} ÷ 366)",
        { DayCount: DayCount.ActualActual, Days: var days } => format.Years(Term.Days(days)),
        _ => format.Years(term.Value),
    };

    public static string Periods(this Format format, Growth growth) =>
        format.Precise(growth.Term.Value.PeriodsAt(growth.Rate.Convention)!.Value);
}
