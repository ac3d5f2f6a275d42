namespace PvCalculator.Web.Calculators;

/// <summary>The five figures of an annuity. Any four give the fifth.</summary>
public enum AnnuityPart
{
    Payment,
    PresentValue,
    FutureValue,
    Rate,
    Term,
}

/// <summary>The annuity form, read. The unknown's own part is left at its default.</summary>
public sealed record AnnuityQuestion(AnnuityPart Unknown, Annuity Annuity, Compounding Compounding)
    : IQuestion<AnnuityQuestion>
{
    private static readonly Refusal NothingToFind =
        AnnuityFields.Solve.Refuse("Choose what to find: payment, pv, fv, rate or term.");

    public decimal Present { get; private init; }

    public decimal Future { get; private init; }

    public decimal Payment { get; private init; }

    public QuotedRate Rate { get; private init; }

    public Term Term { get; private init; }

    /// <summary>The unit that the form is set to, in which a term that is found goes back into it.</summary>
    public TimeUnit TermUnit { get; private init; }

    /// <summary>Yearly, in percent; null unless it was given for savings.</summary>
    public decimal? Inflation { get; private init; }

    public Frequency Frequency => Annuity.Frequency;

    public bool IsLoan => Annuity.Kind == AnnuityKind.Loan;

    public bool PaysFirst => Annuity.Timing == PaymentTiming.Begin;

    public bool Rises => Annuity.GrowthPercent != 0;

    /// <summary>Such a term is a whole number of payments, found by a search, and the last of them is cut.</summary>
    public bool FindsRisingTerm => Rises && Unknown == AnnuityPart.Term;

    public string PaymentNoun => IsLoan ? "payment" : "deposit";

    public static Parsed<AnnuityQuestion> Read(Form form) =>
        from kind in form.Choice(AnnuityFields.Kind, AnnuityKind.Loan)
        from unknown in form.Choice(AnnuityFields.Solve).RefuseIf(part => part is null, NothingToFind)
        from frequency in form.Choice(Fields.PaymentFrequency, Frequency.Monthly)
        from compounding in form.Choice(Fields.Compounding, frequency)
        from timing in form.Choice(AnnuityFields.Timing, PaymentTiming.End)
        from growth in form.YearlyPercent(AnnuityFields.Growth)
        let annuity = new Annuity
        {
            Kind = kind,
            Frequency = frequency,
            Timing = timing,
            GrowthPercent = growth,
            Decimals = form.Format.Decimals,
        }
        from question in ReadParts(form, unknown, annuity, compounding)
        from inflation in ReadInflation(form, kind)
        select question with { Inflation = inflation };

    public Outcome<AnnuitySolution> Solve() => Unknown switch
    {
        AnnuityPart.Payment => Annuity.SolvePayment(Present, Future, Rate.Value, Term),
        AnnuityPart.PresentValue => Annuity.SolvePresentValue(Payment, Future, Rate.Value, Term),
        AnnuityPart.FutureValue => Annuity.SolveFutureValue(Present, Payment, Rate.Value, Term),
        AnnuityPart.Rate => Annuity.SolveRate(Present, Payment, Future, Term, Compounding),
        _ => Annuity.SolveTerm(Present, Payment, Future, Rate.Value),
    };

    // A loan ignores it, since a form sends it even while it is hidden.
    private static Parsed<decimal?> ReadInflation(Form form, AnnuityKind kind) => kind == AnnuityKind.Savings
        ? form.OptionalRate(Fields.Inflation, Frequency.Annually).Select(rate => rate?.Percent)
        : Parsed.Absent<decimal>();

    // The unknown's own field is ignored, since a form sends it even while it is hidden.
    private static Parsed<AnnuityQuestion> ReadParts(
        Form form, AnnuityPart? unknown, Annuity annuity, Compounding compounding)
    {
        Parsed<decimal> Amount(AnnuityPart part, Field field, Frequency? paid = null) =>
            unknown == part ? Parsed.Of(0m) : form.OptionalAmount(field, paid).Or(0);

        // With no unknown chosen, nobody can say that the rate or the term is missing.
        bool IsNeeded(AnnuityPart part) => unknown is not null && unknown != part;

        return
            from present in Amount(AnnuityPart.PresentValue, AnnuityFields.Pv)
            from payment in Amount(AnnuityPart.Payment, AnnuityFields.Payment, annuity.Frequency)
            from future in Amount(AnnuityPart.FutureValue, AnnuityFields.Fv)
            from rate in IsNeeded(AnnuityPart.Rate) ? form.Rate(Fields.Rate, compounding) : Parsed.Of(default(QuotedRate))
            from term in IsNeeded(AnnuityPart.Term) ? form.TermOrForever() : Parsed.Of(default(Term))
            select new AnnuityQuestion(unknown ?? default, annuity, compounding)
            {
                Present = present,
                Payment = payment,
                Future = future,
                Rate = rate,
                Term = term,
                TermUnit = form.Choice(Fields.TermUnit, TimeUnit.Year).Value,
            };
    }
}
