namespace PvCalculator.Web.Calculators.Payments;

internal enum Unknown
{
    Payment,
    PresentValue,
    FutureValue,
    Rate,
    Term,
}

/// <summary>The annuity form, read. The unknown's own field is ignored, since a form sends it even while it is hidden.</summary>
internal sealed record AnnuityQuestion(Unknown Unknown, Annuity Annuity, Frequency Compounding)
{
    public static readonly Field PvField = Field.Amount("pv", "the starting amount", "300000");
    public static readonly Field FvField = Field.Amount("fv", "the amount at the end", "0");
    public static readonly Field PaymentField = Field.Amount("payment", "the payment", "1500");
    public static readonly Field GrowthField = Field.Percent("growth", "the yearly rise", "2");

    public static readonly ChoiceField<Unknown> SolveField = new(
        "solve",
        "what to find",
        (Unknown.Payment, new("payment", "Payment")),
        (Unknown.PresentValue, new("pv", "Starting sum")),
        (Unknown.FutureValue, new("fv", "Final balance")),
        (Unknown.Rate, new("rate", "Interest rate")),
        (Unknown.Term, new("term", "Term")));

    public static readonly ChoiceField<AnnuityKind> KindField = new(
        "kind", "the situation", (AnnuityKind.Loan, new("loan", "Loan or payout")), (AnnuityKind.Savings, new("savings", "Savings plan")));

    public static readonly ChoiceField<PaymentTiming> TimingField = new(
        "timing", "when payments fall", (PaymentTiming.End, new("end", "End of each period")), (PaymentTiming.Begin, new("begin", "Start of each period")));

    public decimal Present { get; private init; }

    public decimal Future { get; private init; }

    public decimal Payment { get; private init; }

    public QuotedRate Rate { get; private init; }

    public Term Term { get; private init; }

    public bool IsLoan => Annuity.Kind == AnnuityKind.Loan;

    public bool PaysFirst => Annuity.Timing == PaymentTiming.Begin;

    public string PaymentNoun => IsLoan ? "payment" : "deposit";

    public static AnnuityQuestion Read(Inputs inputs)
    {
        var kind = inputs.Choice(KindField) ?? AnnuityKind.Loan;
        var unknown = inputs.Choice(SolveField);
        if (unknown is null)
        {
            inputs.Refuse(SolveField, "Choose what to find: payment, pv, fv, rate or term.");
        }

        var frequency = inputs.Choice(Fields.PaymentFrequency) ?? Frequency.Monthly;
        var compounding = inputs.Choice(Fields.Compounding) ?? frequency;
        var annuity = new Annuity
        {
            Kind = kind,
            Frequency = frequency,
            Timing = inputs.Choice(TimingField) ?? PaymentTiming.End,
            GrowthPercent = inputs.OptionalRate(GrowthField)?.Percent ?? 0,
            Decimals = inputs.Format.Decimals,
        };

        decimal Amount(Field field, Unknown part) => unknown == part ? 0 : inputs.OptionalAmount(field) ?? 0;
        return new(unknown ?? default, annuity, compounding)
        {
            Present = Amount(PvField, Unknown.PresentValue),
            Payment = Amount(PaymentField, Unknown.Payment),
            Future = Amount(FvField, Unknown.FutureValue),
            Rate = unknown is Unknown.Rate or null ? default : inputs.Rate(Fields.Rate, compounding),
            Term = unknown is Unknown.Term or null ? default : ReadTerm(inputs),
        };
    }

    public Outcome<AnnuitySolution> Solve() => Unknown switch
    {
        Unknown.Payment => Annuity.SolvePayment(Present, Future, Rate.Value, Term),
        Unknown.PresentValue => Annuity.SolvePresentValue(Payment, Future, Rate.Value, Term),
        Unknown.FutureValue => Annuity.SolveFutureValue(Present, Payment, Rate.Value, Term),
        Unknown.Rate => Annuity.SolveRate(Present, Payment, Future, Term, Compounding),
        _ => Annuity.SolveTerm(Present, Payment, Future, Rate.Value),
    };

    private static Term ReadTerm(Inputs inputs)
    {
        if (inputs.Text(Fields.Term)?.Replace(" ", "").Equals("forever", StringComparison.OrdinalIgnoreCase) != true)
        {
            return inputs.TermWithUnit().Term;
        }

        inputs.Link?.Add(Fields.Term, "forever");
        return Term.Forever;
    }
}
