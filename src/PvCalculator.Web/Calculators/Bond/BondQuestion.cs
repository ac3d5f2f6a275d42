namespace PvCalculator.Web.Calculators;

/// <summary>The bond form, read. One of the price and the yield is given.</summary>
public sealed record BondQuestion(
    decimal CouponPercent, Frequency Frequency, QuotedTerm Term, decimal RedemptionPrice, decimal FaceValue)
    : IQuestion<BondQuestion>
{
    public static ChoiceField<bool> FindsYield { get; } =
        new("solve", Noun.AsIs("what to find"), [new(false, "price", "Price"), new(true, "yield", "Yield")]);

    public static Field Coupon { get; } =
        Field.Percent("coupon", "coupon", "5") with { SideName = new("with", "a {0} coupon") };

    public static Field YieldField { get; } =
        Field.Percent("yield", "yield", "6") with { SideName = new("at", "a yield of {0}") };

    public static Field PriceField { get; } =
        new("price", FieldKind.Number, "price per 100", "98.5") { SideName = new("at", "a price of {0}") };

    public static Field Redemption { get; } = new("redemption", FieldKind.Number, "redemption per 100", "100");

    public static Field Face { get; } = Field.Amount("face", "face value", "1000");

    public static ChoiceField<Frequency> CouponFrequency { get; } = new(
        Fields.PaymentFrequency.Name,
        Noun.AsIs("how often coupons are paid"),
        [.. Fields.PaymentFrequency.Options.Where(option => option.Value <= Frequency.Quarterly)]);

    public decimal? Price { get; private init; }

    public decimal? Yield { get; private init; }

    public static Parsed<BondQuestion> Read(Form form) =>
        from findsYield in form.Choice(FindsYield, false)
        from coupon in form.Rate(Coupon)
            .RefuseIf(rate => rate.Percent < 0, Coupon.Refuse("The coupon cannot be negative. Enter 0 or more."))
        from frequency in form.Choice(CouponFrequency, Frequency.Semiannually)
        from price in findsYield ? PerHundred(form, PriceField).Required(PriceField) : Parsed.Of(0m)
        from yield in findsYield ? Parsed.Of(default(QuotedRate)) : form.Rate(YieldField, frequency)
        from term in ReadTerm(form).Check(term => FaultIn(term, frequency, form.Format))
        from redemption in PerHundred(form, Redemption).Or(100)
        from face in form.OptionalAmount(Face).Or(1_000)
            .RefuseIf(amount => amount <= 0, Face.Refuse("Enter a face value above 0."))
        select new BondQuestion(coupon.Percent, frequency, term, redemption, face)
        {
            Price = findsYield ? price : null,
            Yield = findsYield ? null : yield.Percent,
        };

    public Outcome<BondQuote> Solve(int decimals)
    {
        var plain = Term.Dates is { } life
            ? Bond.Dated(CouponPercent, life, Frequency)
            : Bond.WithCoupons(CouponPercent, Interval.Of(Frequency).CountIn(Term.Value)!.Value, Frequency);
        var bond = plain with { Redemption = RedemptionPrice, Face = FaceValue, Decimals = decimals };
        return Yield is { } yield ? bond.PriceAt(yield) : bond.YieldAt(Price!.Value);
    }

    private static Parsed<QuotedTerm> ReadTerm(Form form)
    {
        var dayCount = form.Choice(Fields.DayCount, DayCount.Thirty360);
        var term = form.AsksForDates()
            ? form.Span(dayCount.Value).Select(QuotedTerm.Of)
            : form.TermWithUnit(Fields.TermUnitOrDates);
        return form.AsksForDates() || dayCount.IsRefused ? term.With(dayCount.Findings) : term;
    }

    private static Refusal? FaultIn(QuotedTerm term, Frequency frequency, Format format) => term switch
    {
        { Dates: { } life } when life.End == life.Start => Fields.End.Refuse(
            "The bond matures on the day of settlement, so no payment is left. Enter a later maturity."),
        { Dates.Start.Year: 1 } =>
            Fields.Start.Refuse("The last coupon would be before the year 1. Enter a later date."),
        { Dates: null } when Interval.Of(frequency).CountIn(term.Value) is null or 0 => Fields.Term.Refuse(
            $"{format.Term(term.Value)} is not one or more whole coupon periods. "
            + "For a bond between coupons, choose “between two dates”."),
        _ => null,
    };

    private static Parsed<decimal?> PerHundred(Form form, Field field)
    {
        var text = form.Entries.Text(field);
        var number = text is { IsRefused: false, Value: { } quote } && ThirtySeconds.Read(quote) is { } dealt
            ? Parsed.Of<decimal?>(dealt).With(field.With(dealt))
                .WithNote($"{Phrases.Quote(quote)} was read in 32nds, as {form.Format.Number(dealt)}.")
            : TypedNumber.Read(form, field).IfGiven(typed => typed.AcceptUnless(Problem(typed)));
        return number.RefuseIf(value => value <= 0, field.Refuse($"{field.Subject} must be above 0."));
    }

    // Prices often have three decimals, so one that reads as thousands is more likely a slip.
    private static string? Problem(TypedNumber typed) => typed switch
    {
        { WasReadAsThousands: true, Affixes.Currency: null } =>
            $"{typed.Quoted} could mean {typed.Format.Number(typed.Reading.Value)} or {NumberText.Plain(typed.Value)}. "
            + "Write it as one of those.",
        _ when typed.Affixes.Unit is not null || !Limits.IsAmount(typed.Value) =>
            $"{typed.Quoted} is not a price. Enter it per 100 of face value, such as {typed.Field.Sample}.",
        _ => null,
    };
}
