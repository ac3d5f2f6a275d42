namespace PvCalculator.Web.Calculators;

/// <summary>What the everyday questions about saving each month have in common.</summary>
public static class SavingAsks
{
    public static Field Years { get; } = Ask.Years("years", "Years of saving", "time to save", "10");

    public static Field Rate { get; } = Ask.Rate("rate", "Interest or return", "interest or return", "5");

    public static Field Saved { get; } = Ask.Amount("saved", "Saved so far", "amount saved so far", "5000").Optional();

    public static Field Rise { get; } = Ask.YearlyRise("rise", "Raise the saving by", "yearly rise", "3");

    public static ChoiceField<PaymentTiming> Timing { get; } = new("timing", Noun.AsIs("when you pay in"),
    [
        new(PaymentTiming.End, "end", "At the end of each month"),
        new(PaymentTiming.Begin, "begin", "At the start of each month"),
    ])
    { Label = "I pay in" };

    public const string Assumes = "The rate stays the same, and tax and charges are not counted.";

    public static Translation CarrySavings(this Translation translation, AnnuityPart unknown) => translation
        .Set(AnnuityFields.Kind.With(AnnuityKind.Savings), AnnuityFields.Solve.With(unknown))
        .Carry(Saved, AnnuityFields.Pv)
        .Carry(Rate, Fields.Rate)
        .Carry(Years, Fields.Term)
        .Set(Fields.Compounding.With(translation.Given.Choice(RateKinds.OfSavings)))
        .Carry(Timing, AnnuityFields.Timing)
        .Carry(Rise, AnnuityFields.Growth);

    /// <summary>It names the timing, which is folded away on the form but changes the answer.</summary>
    internal static Named<Result>? PaidIn(Given given, Source source) => source.Pick(
        "totalPaid",
        "You pay in",
        given.Choice(Timing) == PaymentTiming.End ? "at each month's end" : "at each month's start");

    /// <summary>The full page would take part of a payment, as a spreadsheet does, but nobody saves that way.</summary>
    public static Refusal? PartOfAMonth(Given given) => Interval.Month.CountIn(given.Length(Years)!.Value) is null
        ? Years.Refuse($"{given.Say(Years)} is not a whole number of months. Enter one such as 10 or 18 months.")
        : null;
}
