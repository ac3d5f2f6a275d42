namespace PvCalculator.Web.Calculators;

/// <param name="Inflation">Yearly, in percent.</param>
/// <param name="Earned">The visitor's yearly return, in percent.</param>
public sealed record InflationQuestion(decimal Amount, decimal Inflation, QuotedTerm Term, decimal? Earned)
    : IQuestion<InflationQuestion>
{
    internal static readonly Field Return = Field.Percent("rate", "return", "6");

    public static ChoiceField<bool> Find { get; } = new("find", Noun.AsIs("which result leads"),
        [new(false, "cost", "Future cost"), new(true, "power", "What it will buy")]);

    /// <summary>Whether the page leads with purchasing power. Both results are given either way.</summary>
    public bool AsksWhatItBuys { get; private init; }

    public static Parsed<InflationQuestion> Read(Form form) =>
        from asksWhatItBuys in form.RareChoice(Find)
        from amount in form.Amount(Fields.Amount)
        from inflation in form.Rate(Fields.Inflation)
        from term in form.TermOrDates()
        from earned in form.OptionalRate(Return, Frequency.Annually)
        select new InflationQuestion(amount, inflation.Percent, term, earned?.Percent) { AsksWhatItBuys = asksWhatItBuys };
}
