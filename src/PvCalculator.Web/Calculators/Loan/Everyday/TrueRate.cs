namespace PvCalculator.Web.Calculators;

public sealed class TrueRate() : ShortForm(new LoanCalculator(), "true-rate")
{
    private static readonly Field Price = Ask.Amount("price", "Cash price, or loan", "cash price", "20000");
    private static readonly Field Deposit = Ask.Amount("deposit", "Deposit", "deposit", "2000").Optional();
    private static readonly Field Payment = Ask.Monthly("payment", "Each month", "monthly payment", "500");
    private static readonly Field Flat = Ask.Rate("flat", "Flat rate", "flat rate", "5");
    private static readonly Field Months = Ask.Months("months", "Number of months", "number of months", "48");
    private static readonly Field Final = Ask.Amount("final", "Final payment", "final payment", "8000").Optional();
    private static readonly Field Fees = Ask.Fee("fees", "Fees at the start", "fees", "200");

    private static readonly ChoiceField<bool> IsFlat = new("quoted", Noun.AsIs("what you were quoted"),
        [new(false, "payment", "A monthly payment"), new(true, "flat", "A flat rate")])
    { Label = "I was quoted" };

    public override string Name => "What is the true rate of instalments or car finance?";

    public override string Subtitle => "The APR behind a monthly payment or a flat rate.";

    public override string Keywords =>
        "APR, PCP, hire purchase, HP, installments, flat rate, add-on interest, reducing balance, balloon, "
        + "buy now pay later, BNPL, dealer, phone, pay monthly, real interest rate";

    public override string Example => "price=20000&payment=500&flat=5&months=48";

    public override string Assumes =>
        "The first payment is due after a month. A final payment is made with the last monthly one.";

    public override IReadOnlyList<Field> InputFields { get; } =
        [IsFlat, Price, Deposit, Payment, Flat, Months, Final, Fees];

    protected override string[] Exhibits(Given given) => ["balance", "schedule"];

    public override bool Takes(Field field, Entries entries) =>
        IsFlat.ChosenIn(entries) ? field != Payment && field != Final : field != Flat;

    protected override Refusal? Check(Given given) => given.Number(Deposit) >= given.Number(Price)
        ? Deposit.Refuse("The deposit covers the whole price, so nothing is borrowed. Enter a smaller one.")
        : null;

    protected override Translation Translate(Given given) => new Translation(FullCalculator, given)
        .Set(given.Choice(IsFlat) ? LoanFields.Method.With(new FlatMethod()) : LoanFields.Solve.With(LoanUnknown.Rate))
        .From(Price, LoanFields.Amount.With(given.Number(Price) - given.Number(Deposit)))
        .Carry(Payment, LoanFields.Payment)
        .Carry(Flat, Forms.Fields.Rate)
        .Carry(Months, Forms.Fields.Term)
        .Carry(Final, LoanFields.Balloon)
        .Carry(Fees, LoanFields.Fees);

    protected override Solution<Retelling> Retell(Given given, Source source)
    {
        var (solved, format) = (source.Case<LoanCase>(), given.Format);
        var nominal = Figure("apr", "True rate (US APR)", Value.Percent(solved.Plan.AprPercent).AsQuoted());
        var compound = Figure("aprc", "True rate (UK and EU APR)", Value.Percent(solved.Plan.AprcPercent).AsQuoted());
        var (local, other) = format.Customs.QuotesCompoundApr ? (compound, nominal) : (nominal, compound);
        if (local.Item.Value.IsNone)
        {
            return (given.Choice(IsFlat) ? Flat : Payment).Refuse(
                "No rate fits these payments. Check them, the price and the months.");
        }

        var final = given.Has(Final) ? $" and a final {given.Say(Final)}" : "";
        var fees = given.Has(Fees) ? $", with fees of {given.Say(Fees)}," : "";
        return new Retelling(
            $"Paying {format.ShortMoney(solved.Plan.Payment!.Value)} a month for {given.Say(Months)}{final}{fees} "
                + $"to borrow {format.ShortMoney(solved.Loan.Amount)} "
                + $"is a loan at {local.Item.Value.Show(format)} a year.",
            local,
            Figure("amount", "You borrow", Value.Money(solved.Loan.Amount)),
            source.Pick("payment"),
            source.Pick("totalCost", "Cost of borrowing", "on top of the price"),
            other with { Item = other.Item.FoldedIf(true) })
        {
            Verdict = source.Words.Verdict,
            Notes = [NoteOn(solved)],
        };
    }

    private static string? NoteOn(LoanCase solved)
    {
        var interest = solved.Plan.Schedule.TotalInterest!.Value;
        var isOnlyRounding = Money.Round(interest / solved.Rows.Count / 2, solved.Format.Decimals) == 0;
        return interest == 0 ? null
            : isOnlyRounding ? "There is no interest here, apart from the rounding of the payment."
            : interest < 0 && solved.Finds(LoanUnknown.Rate)
                ? "The payments come to less than you borrow. Is a deposit or a final payment missing?"
            : null;
    }
}
