namespace PvCalculator.Web.Input;

/// <summary>The inputs that pages share.</summary>
public static class Fields
{
    private static readonly (Frequency Value, Choice Choice)[] Frequencies =
    [
        (Frequency.Annually, new("annually", "Annually", "1")),
        (Frequency.Semiannually, new("semiannually", "Twice a year", "2")),
        (Frequency.Quarterly, new("quarterly", "Quarterly", "4")),
        (Frequency.Monthly, new("monthly", "Monthly", "12")),
        (Frequency.Biweekly, new("biweekly", "Every two weeks", "26")),
        (Frequency.Weekly, new("weekly", "Weekly", "52")),
        (Frequency.Daily, new("daily", "Daily", "365")),
        (Frequency.Continuously, new("continuously", "Continuously")),
    ];

    public static Field Pv { get; } = Field.Amount("pv", "the amount today", "5000");

    public static Field Fv { get; } = Field.Amount("fv", "the future amount");

    public static Field Rate { get; } = Field.Percent("rate", "the rate", "8");

    public static Field Inflation { get; } = Field.Percent("inflation", "the inflation rate", "3");

    public static Field Tax { get; } = Field.Percent("tax", "the tax rate", "25");

    public static Field Term { get; } = new("term", FieldKind.Term, "the term", "5");

    public static Field Flows { get; } = new("flows", FieldKind.Text, "the cash flows", "-1000\n600\n600");

    public static Field Currency { get; } = new("currency", FieldKind.Text, "the ISO 4217 code of the currency", "EUR");

    public static Field Locale { get; } = new("locale", FieldKind.Text, "the culture whose number format to use", "de-DE");

    public static ChoiceField<TimeUnit> RateUnit { get; } = new(
        "rateUnit",
        "the rate's unit",
        (TimeUnit.Year, new("year", "a year", "years")),
        (TimeUnit.Month, new("month", "a month", "months")),
        (TimeUnit.Day, new("day", "a day", "days")));

    public static ChoiceField<TimeUnit> TermUnit { get; } = new(
        "termUnit",
        "the term's unit",
        (TimeUnit.Year, new("years", "years", "year")),
        (TimeUnit.Month, new("months", "months", "month")),
        (TimeUnit.Day, new("days", "days", "day")));

    public static ChoiceField<Frequency> Compounding { get; } = new("compounding", "the compounding", Frequencies);

    public static ChoiceField<Frequency> PaymentFrequency { get; } = new(
        "frequency", "the frequency", [.. Frequencies.Where(option => option.Value is not (Frequency.Daily or Frequency.Continuously))]);
}
