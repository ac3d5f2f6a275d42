namespace PvCalculator.Web.Calculators;

internal static class AnnuityFields
{
    public static Field Pv { get; } =
        Field.Amount("pv", "starting balance", "300000") with
        {
            SideName = new("with", "{0} at the start", "nothing at the start"),
        };

    public static Field Fv { get; } =
        Field.Amount("fv", "final balance", "0") with
        {
            SideName = new("with", "{0} at the end", "nothing at the end"),
        };

    public static Field Payment { get; } =
        Field.Amount("payment", "payment", "1500") with
        {
            SideName = new("with", "a payment of {0}", "no payment"),
        };

    public static Field Growth { get; } =
        Field.Percent("growth", "yearly rise", "2") with { SideName = new("with", "a {0} rise", "no rise") };

    /// <summary>Each key is also the name of a field, which is hidden while it is the one to find.</summary>
    public static ChoiceField<AnnuityPart> Solve { get; } = new("solve", Noun.AsIs("what to find"),
    [
        new(AnnuityPart.Payment, "payment", "Payment"),
        new(AnnuityPart.PresentValue, "pv", "Starting balance"),
        new(AnnuityPart.FutureValue, "fv", "Final balance"),
        new(AnnuityPart.Rate, "rate", "Interest rate"),
        new(AnnuityPart.Term, "term", "Term"),
    ]);

    public static ChoiceField<AnnuityKind> Kind { get; } = new("kind", "situation",
    [
        new(AnnuityKind.Loan, "loan", "Pension, loan"),
        new(AnnuityKind.Savings, "savings", "Savings plan"),
    ]);

    public static ChoiceField<PaymentTiming> Timing { get; } = new("timing", Noun.AsIs("when payments fall"),
    [
        new(PaymentTiming.End, "end", "End of each period"),
        new(PaymentTiming.Begin, "begin", "Start of each period"),
    ]);

    public static IReadOnlyList<Field> All { get; } =
    [
        Kind, Solve, Pv, Payment, Fv, Fields.Rate, Fields.Term, Fields.TermUnit,
        Fields.PaymentFrequency, Fields.Compounding, Timing, Growth, Fields.Inflation,
    ];
}
