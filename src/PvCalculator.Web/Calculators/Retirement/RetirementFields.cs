namespace PvCalculator.Web.Calculators;

internal static class RetirementFields
{
    /// <summary>Each key is also the name of a field, which is hidden while it is the one to find.</summary>
    public static ChoiceField<RetirementUnknown> Solve { get; } = new("solve", Noun.AsIs("what to find"),
    [
        new(RetirementUnknown.Income, "income", "What can I live on?"),
        new(RetirementUnknown.Saving, "saving", "What must I save?"),
        new(RetirementUnknown.Until, "until", "How long will it last?"),
    ]);

    public static Field Age { get; } =
        new("age", FieldKind.Term, Noun.AsIs("your age now"), "40") { SideName = new("when", "starting at {0}"), Label = "age now" };

    public static Field RetireAt { get; } =
        new("retireAt", FieldKind.Term, "age at which you retire", "65") { SideName = new("when", "retiring at {0}"), Label = "retire at" };

    public static Field Until { get; } =
        new("until", FieldKind.Term, "age that the money must last to", "95") { SideName = new("when", "planning to {0}"), Label = "last to age" };

    public static Field PensionAt { get; } =
        new("pensionAt", FieldKind.Term, "age at which the pension starts", "67")
        {
            SideName = new("with", "a pension from {0}"),
        };

    public static Field Pot { get; } =
        Field.Amount("pot", "amount saved so far", "80000") with { SideName = new("with", "{0} saved", "nothing saved"), Label = "saved so far" };

    public static Field Saving { get; } =
        Field.Amount("saving", "monthly saving", "600") with { SideName = new("when", "saving {0}", "saving nothing") };

    public static Field Income { get; } =
        Field.Amount("income", "monthly income", "2500") with { SideName = new("when", "spending {0}") };

    public static Field Pension { get; } =
        Field.Amount("pension", "monthly pension", "1200") with { SideName = new("with", "a {0} pension", "no pension") };

    public static Field Rate { get; } = Field.Percent("rate", "yearly return", "6") with { SideName = new("at"), Label = "return" };

    public static Field RateAfter { get; } =
        Field.Percent("rateAfter", "return once retired", "4") with { SideName = new("with", "{0} once retired") };

    public static IReadOnlyList<Field> All { get; } =
        [Solve, Age, RetireAt, Until, Pot, Saving, Income, Rate, Fields.Inflation, Pension, PensionAt, RateAfter];
}
