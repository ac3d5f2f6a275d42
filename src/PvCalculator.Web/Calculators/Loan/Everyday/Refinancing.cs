namespace PvCalculator.Web.Calculators;

public sealed class Refinancing() : ShortForm(new LoanCalculator(), "refinance")
{
    private static readonly Field NewRate = Ask.Rate("newRate", "New rate", "new rate", "5.5");
    private static readonly Field NewYears =
        Ask.Years("newYears", "New loan's years", "term of the new loan", "30").Optional();
    private static readonly Field Costs = Ask.Fee("costs", "Cost of switching", "cost of switching", "4000");
    private static readonly Field Keep =
        Ask.Years("keep", "Years until you move or repay", "time that you keep the loan", "7").Optional() with
        {
            SideName = new("when", "keeping it for {0}", "keeping it to the end"),
        };

    public override string Name => "Should I refinance?";

    public override string Subtitle => "What a new loan saves on the one you have, after its costs.";

    public override string Keywords =>
        "refi, remortgage, switch lender, mortgage, closing costs, break even, early repayment charge, lower rate, "
        + "Umschuldung";

    public override string Example => "owed=250000&rate=6.5&years=25&newRate=5.5&costs=4000";

    public override string Assumes => "Both rates stay the same, and you pay the cost of switching at the start.";

    public override IReadOnlyList<Field> InputFields { get; } =
        [LoanAsks.Owed, LoanAsks.Rate, LoanAsks.YearsLeft, NewRate, NewYears, Costs, Keep, RateKinds.OfLoan];

    protected override string[] Exhibits(Given given) => ["balance"];

    protected override Translation Translate(Given given)
    {
        var present = new Translation(FullCalculator, given) { Name = "Your loan" }
            .CarryLoanOwed()
            .Carry(Keep, LoanFields.Horizon);
        return new Translation(FullCalculator, given) { Name = "New loan", Other = present }
            .Carry(LoanAsks.Owed, LoanFields.Amount)
            .Carry(NewRate, Fields.Rate)
            .Carry(given.Has(NewYears) ? NewYears : LoanAsks.YearsLeft, Fields.Term)
            .CarryLoanRateKind(RateKinds.OfLoan)
            .Carry(Costs, LoanFields.Fees)
            .Carry(Keep, LoanFields.Horizon);
    }

    protected override Solution<Retelling> Retell(Given given, Source source)
    {
        var (two, format) = (new TwoLoans(source), given.Format);
        var (fresh, present) = (two.First, two.Second);
        var label = two.Excess.Sign > 0 ? $"Extra cost of refinancing, {two.Span}" : $"Refinancing saves, {two.Span}";
        return new Retelling(
            $"{Phrases.Capitalize(two.Span)}, your loan at {given.Say(LoanAsks.Rate)} "
                + $"costs {two.CostOf(present).Show(format)} in interest. "
                + $"The new one at {given.Say(NewRate)} costs {two.CostOf(fresh).Show(format)}"
                + $"{(given.Has(Costs) ? ", with the cost of switching" : "")}.",
            new("gap", two.Gap(label, firstWinsTie: true)),
            Figure("payment", "Your loan: each month", Value.Money(present.Plan.Payment)),
            Figure("newPayment", "New loan: each month", Value.Money(fresh.Plan.Payment)),
            two.Cost("cost", "Your loan: interest", present),
            two.Cost("newCost", "New loan: interest and costs", fresh))
        {
            Verdict = two.Excess.Sign < 0 ? WhereItSaves(two) : WhereItDoesNot(two),
            LastStep = two.Difference,
            Notes = [two.HaveOneTerm ? null : TwoLoans.UnlikeTerms],
        };
    }

    private static Verdict WhereItSaves(TwoLoans two)
    {
        var (fresh, present) = (two.First, two.Second);
        if (fresh.Question.Rate.Percent >= present.Question.Rate.Percent)
        {
            return new("Not for its rate. "
                + "The saving comes from paying more each month, and overpaying your own loan would do that.");
        }

        var (ifKept, madeUp) = TwoLoans.TimeToUndercut(fresh, present) is { } time
            ? ($", if you keep the new loan for at least {time}", " By then it has made up for the cost of switching.")
            : (", on these figures", "");
        return fresh.Plan.TotalCost > present.Plan.TotalCost
                ? new("Only if you do move or repay then. Kept to its end, the new loan would cost more than yours.")
            : fresh.Question.Count < present.Question.Count
                ? new("It costs less, but some or all of that comes from repaying sooner, "
                    + "which overpaying your own loan would do too.")
            : new($"Yes{ifKept}.{madeUp}", Tone.Good);
    }

    private static Verdict WhereItDoesNot(TwoLoans two)
    {
        var (fresh, present) = (two.First, two.Second);
        var catchesUpLater = fresh.Plan.PaymentsToUndercut(present.Plan) > fresh.Horizon?.Position.Payments;
        return two.Excess.Sign == 0 ? new("It makes no difference.")
            : catchesUpLater && TwoLoans.TimeToUndercut(fresh, present) is { } time
                ? new($"No. It would take {time} to make up for the cost of switching.", Tone.Bad)
            : fresh.Plan.Payment < present.Plan.Payment
                ? new("You would pay less each month, but it would cost you more.", Tone.Bad)
            : new("No, on these figures.", Tone.Bad);
    }
}
