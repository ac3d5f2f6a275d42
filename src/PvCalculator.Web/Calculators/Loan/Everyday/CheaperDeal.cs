namespace PvCalculator.Web.Calculators;

public sealed class CheaperDeal() : ShortForm(new LoanCalculator(), "deals")
{
    private static readonly Field Amount = Ask.Amount("amount", "To borrow", "amount to borrow", "250000");
    private static readonly Field Years = Ask.Years("years", "Years to repay", "time to repay", "25");
    private static readonly Field RateA = Ask.Rate("rateA", "Deal A: rate", "rate of deal A", "4.2");
    private static readonly Field RateB = Ask.Rate("rateB", "Deal B: rate", "rate of deal B", "4.5");
    private static readonly Field FeeA = Ask.Fee("feeA", "Deal A: fee", "fee of deal A", "999");
    private static readonly Field FeeB = Ask.Fee("feeB", "Deal B: fee", "fee of deal B", "999");
    private static readonly Field Keep =
        Ask.Years("keep", "Years you will keep the deal", "time that you keep the deal", "5") with
        {
            SideName = new("when", "keeping it for {0}"),
        };

    private static readonly Field YearsB =
        Ask.Years("yearsB", "Deal B: years to repay", "time to repay deal B", "20").Optional();

    public static ChoiceField<bool> AddsFees { get; } = new("fees", Noun.AsIs("how the fees are paid"),
        [new(false, "now", "Paid at the start"), new(true, "added", "Added to the loan")])
    { Label = "Fees are" };

    public override string Name => "Which deal is cheaper?";

    public override string Subtitle => "Two loans or mortgages, with their fees.";

    public override string Keywords =>
        "compare mortgages, loans, offers, lenders, quotes, better, lower rate or fee, points, arrangement fee, "
        + "product fee, fixed rate, fix, versus";

    public override string Example => "amount=250000&years=25&rateA=4.2&feeA=999&rateB=4.5&keep=5";

    public override string Assumes =>
        "Each rate holds for the years that you keep the deal. The cost is interest and fees.";

    public override (string Kept, string Current) SideLetters => ("case 1", "case 2");

    public override IReadOnlyList<Field> InputFields { get; } =
        [Amount, Years, RateA, FeeA, RateB, FeeB, Keep, YearsB, AddsFees, RateKinds.OfLoan];

    protected override string[] Exhibits(Given given) => ["balance"];

    protected override Translation Translate(Given given)
    {
        Translation Deal(Field rate, Field fee, Field years) => new Translation(FullCalculator, given)
            .Carry(Amount, LoanFields.Amount)
            .Carry(rate, Fields.Rate)
            .Carry(years, Fields.Term)
            .Carry(fee, given.Choice(AddsFees) ? LoanFields.FeesAdded : LoanFields.Fees)
            .Carry(Keep, LoanFields.Horizon)
            .CarryLoanRateKind(RateKinds.OfLoan);

        var dealB = Deal(RateB, FeeB, given.Has(YearsB) ? YearsB : Years) with { Name = "Deal B" };
        return Deal(RateA, FeeA, Years) with { Name = "Deal A", Other = dealB };
    }

    protected override Solution<Retelling> Retell(Given given, Source source)
    {
        var (two, format) = (new TwoLoans(source), given.Format);
        var (a, b) = (two.First, two.Second);
        var cheaper = two.Excess.Sign < 0 ? "A" : "B";
        var label = two.Excess.Sign == 0
            ? $"The deals differ {two.Span} by"
            : $"Deal {cheaper} is cheaper {two.Span} by";
        string Terms(Field rate, Field fee) =>
            $"{given.Say(rate)} with {(given.Has(fee) ? $"a fee of {given.Say(fee)}" : "no fee")}";

        return new Retelling(
            $"{Phrases.Capitalize(two.Span)}, deal A, at {Terms(RateA, FeeA)}, "
                + $"costs {two.CostOf(a).Show(format)} in interest and fees. "
                + $"Deal B, at {Terms(RateB, FeeB)}, costs {two.CostOf(b).Show(format)}.",
            new("gap", two.Gap(label) with { LabelIsClause = true }),
            Figure("paymentA", "Deal A: each month", Value.Money(a.Plan.Payment)),
            Figure("paymentB", "Deal B: each month", Value.Money(b.Plan.Payment)),
            two.Cost("costA", "Deal A: interest and fees", a),
            two.Cost("costB", "Deal B: interest and fees", b),
            two.Owed("owedA", "Deal A: still owed then", a),
            two.Owed("owedB", "Deal B: still owed then", b))
        {
            // Over unlike terms, a deal that catches up may fall behind again.
            Verdict = two.HaveOneTerm ? CatchingUp("A", a, b) ?? CatchingUp("B", b, a) : null,
            LastStep = two.Difference,
            Notes = [two.HaveOneTerm ? null : TwoLoans.UnlikeTerms],
        };
    }

    private static Verdict? CatchingUp(string letter, LoanCase deal, LoanCase other) =>
        TwoLoans.TimeToUndercut(deal, other) is { } time
            ? new($"Deal {letter} takes {time} to make up for its higher fee.")
            : null;
}
