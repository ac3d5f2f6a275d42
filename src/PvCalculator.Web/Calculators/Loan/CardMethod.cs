namespace PvCalculator.Web.Calculators;

/// <summary>A card's minimum payment, of either kind.</summary>
internal sealed record CardMethod(string Key, string Label, CardMinimum Minimum) : LoanMethod(Key, Label)
{
    public static CardMethod ShareOnly => new("minimum", "Card minimum: % of the balance", new(0, 0));

    public static CardMethod InterestAndShare =>
        new("minimum-plus-interest", "Card minimum: interest + %", new(0, 0) { AddsInterest = true });

    public static Field Floor { get; } =
        Field.Amount("floor", "least payment", "25") with { SideName = new("with", "a least payment of {0}") };

    public override IReadOnlyList<(Field, string)> OwnFields =>
        [(LoanFields.Share, "Of the balance"), (Floor, "But at least")];

    public override bool TakesTerm => false;

    public override bool PaymentFalls => true;

    public override bool LeadsWithTime => true;

    public override Parsed<LoanMethod> Read(Form form, Frequency frequency) =>
        from share in form.OptionalShare(LoanFields.Share).Required(LoanFields.Share)
        from floor in form.OptionalSum(Floor, frequency).Required(Floor)
        select (LoanMethod)(this with { Minimum = Minimum with { SharePercent = share, Floor = floor } });

    public override Assumption[] Assumptions(Format format) =>
        [new("Share", format.Percent(Minimum.SharePercent)), new("Least payment", format.Money(Minimum.Floor))];

    public override Refusal? Check(LoanQuestion question, Format format) =>
        Money.Round(Minimum.Floor, format.Decimals) == 0
            ? Floor.Refuse(
                "A share alone never clears the last of a balance. Enter a least payment above 0, such as 25.")
            : null;

    public override Outcome<LoanPlan> Solve(LoanQuestion question) =>
        question.Loan.RepayMinimum(question.Rate.Value, Minimum);

    public override Refusal WhyUnsolved(LoanQuestion question, LoanRefusals refusals) =>
        refusals.RateToBlame() ?? refusals.ShareTooLow(
            Minimum.SharePercent,
            Minimum.AddsInterest ? "" : " If your card adds the interest to it, choose that kind of minimum.");

    public override string Sentence(LoanCase solved, LoanPhrases say) =>
        $"Paying the minimum on {say.Amount} {say.AtRates} starts at {say.FirstPayment}, and clears it {say.Ending}.";

    public override string? Verdict(LoanCase solved)
    {
        // A higher rate can lift a later minimum above the first, and nobody may pay less than the minimum.
        var (first, say) = (solved.Plan.Payment!.Value, solved.Phrases);
        return !solved.HasSaving && solved.Rows.All(row => row.Payment <= first)
            && solved.Loan.SolveTerm(solved.Plan.Rate, first) is { HasValue: true, Value.Schedule.Rows: var rows }
            && rows.Count < solved.Rows.Count
                ? $"The minimum falls as the balance does. Keep paying {say.First} instead, "
                    + $"and it clears in {say.FromStart(rows.Count)}."
                : null;
    }

    public override string Working(LoanCase solved)
    {
        var share = solved.Format.Percent(Minimum.SharePercent);
        var due = Minimum.AddsInterest
            ? $"the period's interest + {share} × the balance"
            : $"{share} × (the balance + the period's interest)";
        return $"{due}, or {solved.Format.Money(Minimum.Floor)} if that is more, and never more than is owed";
    }

    public override string Formula(LoanQuestion question, LoanFormulas sheet)
    {
        var share = FormulaText.Input(LoanFields.Share, Minimum.SharePercent);
        var due = Minimum.AddsInterest
            ? $"[@interest]+{sheet.Post($"{share}*[^balance]")}"
            : sheet.Post($"{share}*([^balance]+[@interest])");
        return $"MAX({FormulaText.Input(Floor, Minimum.Floor)},{due})";
    }
}
