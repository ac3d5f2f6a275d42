namespace PvCalculator.Web.Calculators;

/// <summary>How a rate is quoted, in the words of an everyday question. The first choice is the usual one.</summary>
public static class RateKinds
{
    public static ChoiceField<Compounding> OfLoan { get; } = Choice(
        customs => customs.CompoundsMortgagesTwiceAYear ? "semiannually" : null,
        new(Frequency.Monthly, "monthly", "A mortgage rate or a US APR"),
        new(Frequency.Annually, "annually", "A UK or EU APR"),
        new(Frequency.Semiannually, "semiannually", "A Canadian mortgage rate"));

    public static ChoiceField<Compounding> OfCard { get; } = Choice(
        customs => customs.QuotesCompoundApr ? "annually" : null,
        new(Frequency.Monthly, "monthly", "A US APR: a twelfth each month"),
        new(Frequency.Annually, "annually", "A UK or EU APR"));

    public static ChoiceField<Compounding> OfSavings { get; } = Choice(
        custom: null,
        new(Frequency.Annually, "annually", "An AER, APY or yearly return"),
        new(Frequency.Monthly, "monthly", "Compounded monthly"));

    /// <summary>A loan compounds with each payment unless it is told otherwise, so the usual choice is left out.</summary>
    public static Translation CarryLoanRateKind(this Translation translation, ChoiceField<Compounding> kind) =>
        translation.If(translation.Given.Choice(kind) != Frequency.Monthly, loan => loan.Carry(kind, Fields.Compounding));

    private static ChoiceField<Compounding> Choice(Func<Customs, string?>? custom, params Choice<Compounding>[] kinds) =>
        new(Fields.Compounding.Name, "kind of rate", kinds) { Label = "The rate is", LocalCustom = custom };
}
