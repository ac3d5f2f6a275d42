namespace PvCalculator.Web.Calculators;

/// <summary>Interest on the whole loan for the whole term, shared among equal payments.</summary>
internal sealed record FlatMethod() : LoanMethod("flat", "A flat rate, on the whole loan")
{
    public override bool TakesTerm => true;

    public override bool PaymentFalls => false;

    public override bool FindsRate => true;

    public override Refusal? Check(LoanQuestion question, Format format) => question.NewRates is [var change, ..]
        ? LoanFields.NewRate.In(change.Number).Refuse(
            "A flat rate fixes all the interest at the start. Remove the changes of rate.")
        : null;

    public override Outcome<LoanPlan> Solve(LoanQuestion question) =>
        question.Loan.RepayFlat(question.Rate.Value, question.Count!.Value);

    public override Refusal WhyUnsolved(LoanQuestion question, LoanRefusals refusals) => Fields.Rate.Refuse(
        "No true rate fits the payments that this flat rate gives. Check the rate, the amount and the term.");

    public override string Sentence(LoanCase solved, LoanPhrases say) =>
        $"Borrowing {say.Amount} at a flat {solved.Format.Percent(solved.Question.Rate.Percent)} a year "
        + $"over {say.Term} costs {say.FirstPayment}, which is a loan {say.At(solved.Plan.Rate)}.";

    public override string? Verdict(LoanCase solved) => solved switch
    {
        { HasSaving: true } => "Paying a flat-rate loan early saves interest only if the lender gives it back. "
            + "This counts on that, at the true rate.",
        { Question.Rate.Percent: > 0, Rows.Count: > 1 } =>
            "A flat rate charges interest on the whole loan to the end, even on what you have repaid. "
            + "Compare other loans with the true rate.",
        _ => null,
    };

    public override string Working(LoanCase solved)
    {
        var (question, plan, format) = solved;
        var growth = $"1 + {format.Percent(question.Rate.Percent)} × {question.Count} ÷ {question.Frequency.PerYear()}";
        return $"{format.Money(plan.Loan.Principal)} × ({growth}) ÷ {question.Count} = {solved.Phrases.First}";
    }

    public override string Formula(LoanQuestion question, LoanFormulas sheet) =>
        $"{sheet.Principal}*(1+{sheet.Rate}*{question.Count}/{question.Frequency.PerYear()})/{question.Count}";
}
