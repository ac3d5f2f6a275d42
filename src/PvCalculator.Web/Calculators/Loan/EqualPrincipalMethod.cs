namespace PvCalculator.Web.Calculators;

/// <summary>Each payment is the period's interest, plus an equal part of the loan.</summary>
internal sealed record EqualPrincipalMethod() : LoanMethod("principal", "Equal principal: payments fall")
{
    public override bool TakesTerm => true;

    public override bool PaymentFalls => true;

    public override Outcome<LoanPlan> Solve(LoanQuestion question) =>
        question.Loan.RepayEqualPrincipal(question.Rate.Value, question.Count!.Value);

    public override string Sentence(LoanCase solved, LoanPhrases say) =>
        $"Repaying {say.Amount} in equal parts over {say.Term} {say.AtRates} begins with a payment of {say.First}"
        + (solved.HasOffset ? ", counting the offset" : "")
        + (solved.IsAhead ? $". With {say.ExtrasOrOffset}, the last is " : " and ends with one of ")
        + $"{say.Last}.";

    public override string Working(LoanCase solved) =>
        $"the period's interest + {solved.Format.Money(solved.Loan.Principal)} ÷ {solved.Question.Count}";

    public override string Formula(LoanQuestion question, LoanFormulas sheet) =>
        $"[@interest]+{sheet.Post($"{sheet.Principal}/{question.Count}")}";
}
