namespace PvCalculator.Web.Forms;

/// <summary>The inputs that pages share.</summary>
public static class Fields
{
    public static Field Pv { get; } =
        Field.Amount("pv", "amount today", "5000") with { SideName = new("with", "{0} today") };

    public static Field Fv { get; } =
        Field.Amount("fv", "future amount") with { SideName = new("with") };

    public static Field Amount { get; } =
        Field.Amount("amount", "amount") with { SideName = new("with") };

    public static Field Rate { get; } =
        Field.Percent("rate", "rate", "8") with { SideName = new("at") };

    public static Field Inflation { get; } =
        Field.Percent("inflation", "inflation rate", "3") with
        {
            SideName = new("with", "{0} inflation", "no inflation"),
        };

    public static Field Tax { get; } =
        Field.Percent("tax", "tax rate", "25") with { SideName = new("with", "{0} tax", "no tax") };

    public static Field Term { get; } =
        new("term", FieldKind.Term, "term", "5") { SideName = new("over") };

    public static Field Start { get; } = Field.Date("start", "start date");

    public static Field End { get; } = Field.Date("end", "end date") with { Sample = "2035-09-30" };

    public static Field Currency { get; } = Field.Text("currency", "ISO 4217 code of the currency", "EUR");

    public static Field Locale { get; } = Field.Text("locale", "culture whose number format to use", "de-DE");

    public static ChoiceField<TimeUnit> RateUnit { get; } = new("rateUnit", "rate's unit",
    [
        new(TimeUnit.Year, "year", "a year", Alias: "years"),
        new(TimeUnit.Month, "month", "a month", Alias: "months"),
        new(TimeUnit.Week, "week", "a week", Alias: "weeks"),
        new(TimeUnit.Day, "day", "a day", Alias: "days"),
    ]);

    public static ChoiceField<TimeUnit> TermUnit { get; } = new("termUnit", "term's unit",
    [
        new(TimeUnit.Year, "years", "years", Alias: "year"),
        new(TimeUnit.Month, "months", "months", Alias: "month"),
        new(TimeUnit.Week, "weeks", "weeks", Alias: "week"),
        new(TimeUnit.Day, "days", "days", Alias: "day"),
    ]);

    /// <summary>The choice of term that takes <see cref="Start"/> and <see cref="End"/> in place of a length.</summary>
    public static Choice BetweenDates { get; } = new("dates", "between two dates");

    public static ChoiceField<TimeUnit> TermUnitOrDates { get; } =
        TermUnit with { Choices = [.. TermUnit.Choices, BetweenDates] };

    public static ChoiceField<DayCount> DayCount { get; } = new("dayCount", "day count",
    [
        new(Core.DayCount.Actual365, "act/365", "Actual/365"),
        new(Core.DayCount.Actual360, "act/360", "Actual/360"),
        new(Core.DayCount.ActualActual, "act/act", "Actual/actual"),
        new(Core.DayCount.Thirty360, "30/360", "30/360"),
        new(Core.DayCount.Thirty360European, "30e/360", "30E/360"),
    ]);

    /// <summary>All that a term takes where it may lie between two dates.</summary>
    public static IReadOnlyList<Field> TermOrDates { get; } = [Term, TermUnitOrDates, Start, End, DayCount];

    public static ChoiceField<Frequency> PaymentFrequency { get; } = new("frequency", "frequency",
    [
        new(Frequency.Annually, "annually", "Annually", Alias: "1"),
        new(Frequency.Semiannually, "semiannually", "Twice a year", Alias: "2"),
        new(Frequency.Quarterly, "quarterly", "Quarterly", Alias: "4"),
        new(Frequency.Monthly, "monthly", "Monthly", Alias: "12"),
        new(Frequency.Biweekly, "biweekly", "Every two weeks", Alias: "26"),
        new(Frequency.Weekly, "weekly", "Weekly", Alias: "52"),
    ])
    {
        SideName = new("when", "paying {0}"),
    };

    public static ChoiceField<Compounding> Compounding { get; } = new("compounding", "compounding",
    [
        .. PaymentFrequency.Options.Select(often => new Choice<Compounding>(often.Value, often.Key, often.Label, often.Alias)),
        new(Frequency.Daily, "daily", "Daily", Alias: "365"),
        new(Core.Compounding.Continuous, "continuously", "Continuously"),
    ])
    {
        SideName = new("when", "compounding {0}"),
    };

    public static ChoiceField<Compounding> CompoundingOrSimple { get; } = new(Compounding.Name, Compounding.Noun,
        [.. Compounding.Options, new(Core.Compounding.Simple, "simple", "Simple interest")]);

    /// <summary>For one sum over a known term, which may be a bill.</summary>
    public static ChoiceField<Compounding> AnyCompounding { get; } = new(Compounding.Name, Compounding.Noun,
    [
        .. CompoundingOrSimple.Options,
        new(Core.Compounding.BankDiscount, "discount", "Bank discount") { Brings = "dayCount=act/360" },
    ]);

    /// <summary>The choice for any compounding. Daily is one choice, however long the year.</summary>
    public static Choice<Compounding> ChoiceOf(Compounding compounding) =>
        AnyCompounding[compounding.Frequency?.InUsualYear() ?? compounding];

    public static Parameter CompoundingOf(Compounding compounding) => new(Compounding.Name, ChoiceOf(compounding).Key);
}
