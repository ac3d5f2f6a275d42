namespace PvCalculator.Web.Calculators;

/// <summary>A level payment of the rate plus a share of the loan: the German anfängliche Tilgung.</summary>
/// <param name="Share">In percent a year.</param>
internal sealed record InitialShareMethod(decimal Share = 0) : LoanMethod("repayment", "An initial repayment (Tilgung)")
{
    public override IReadOnlyList<(Field, string)> OwnFields => [(LoanFields.Share, "Initial repayment, a year")];

    public override bool TakesTerm => false;

    public override bool PaymentFalls => false;

    public override Parsed<LoanMethod> Read(Form form, Frequency frequency) =>
        from share in form.OptionalShare(LoanFields.Share).Required(LoanFields.Share)
        select (LoanMethod)new InitialShareMethod(share);

    public override Assumption[] Assumptions(Format format) => [new("Share", format.Percent(Share))];

    public override Outcome<LoanPlan> Solve(LoanQuestion question) =>
        question.Loan.RepayWithInitialShare(question.Rate.Value, Share);

    public override Refusal WhyUnsolved(LoanQuestion question, LoanRefusals refusals) =>
        refusals.RateToBlame() ?? refusals.ShareTooLow(Share);

    public override string Sentence(LoanCase solved, LoanPhrases say) =>
        $"Borrowing {say.Amount} {say.AtRates} with an initial repayment of {solved.Format.Percent(Share)} "
        + $"costs {say.FirstPayment}, and clears it {say.Ending}.";

    public override string Working(LoanCase solved)
    {
        var (question, plan, format) = solved;
        var yearly = $"{format.Percent(question.Rate.Percent)} + {format.Percent(Share)}";
        return $"{format.Money(plan.Loan.Principal)} × ({yearly}) "
            + $"÷ {question.Frequency.PerYear()} = {solved.Phrases.First}";
    }

    public override string Formula(LoanQuestion question, LoanFormulas sheet) =>
        $"{sheet.Principal}*({sheet.Rate}+{FormulaText.Input(LoanFields.Share, Share)})/{question.Frequency.PerYear()}";
}
