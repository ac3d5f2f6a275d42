namespace PvCalculator.Web.Calculators;

/// <summary>The same payment each time. It alone can find another figure than the payment.</summary>
internal sealed record LevelMethod() : LoanMethod("level", "The same payment each time")
{
    public override string? Brings => null;

    public override bool TakesTerm => true;

    public override bool PaymentFalls => false;

    public override Outcome<LoanPlan> Solve(LoanQuestion question) => question.Unknown switch
    {
        LoanUnknown.Payment => question.Loan.SolvePayment(question.Rate.Value, question.Count!.Value),
        LoanUnknown.Amount => question.Loan.SolveAmount(question.Rate.Value, question.Payment, question.Count!.Value),
        LoanUnknown.Term => question.Loan.SolveTerm(question.Rate.Value, question.Payment),
        _ => question.Loan.SolveRate(question.Payment, question.Count!.Value, question.Compounding),
    };

    public override Refusal WhyUnsolved(LoanQuestion question, LoanRefusals refusals) =>
        question.FindsRate ? refusals.NoRateFitsPayment() : refusals.PaymentTooLow();

    public override string Sentence(LoanCase solved, LoanPhrases say)
    {
        var hasBalloon = solved.Loan.Balloon != 0;
        var given = say.Payments(solved.Question.Payment, hasBalloon);

        // A term that is found counts the extras, and they may leave no balloon to pay.
        string Posted(decimal payment) => say.Payments(payment, hasBalloon && solved.Rows[^1].Payment > payment);
        return (solved.Plan.Payment, solved.Question.Unknown) switch
        {
            (_, LoanUnknown.Amount) =>
                $"Over {say.Term} {say.At(solved.Plan.Rate)}, paying {given} borrows {say.Amount}.",
            (null, _) =>
                $"Borrowing {say.Amount} {say.AtRates} costs only the interest until it is cleared {say.Ending}.",
            (_, LoanUnknown.Payment) => WhatItCosts(solved, say),
            ({ } first, LoanUnknown.Term) =>
                $"{Phrases.Capitalize(say.AtRates)}, paying {Posted(first)} clears {say.Amount} {say.Ending}.",
            _ => $"Repaying {say.Amount} over {say.Term} with {given} is a loan {say.At(solved.Plan.Rate)}.",
        };
    }

    public override string? Working(LoanCase solved) => null;

    public override WorkingStep SolvingStep(LoanCase solved) => solved.Finds(LoanUnknown.Amount)
        ? AmountStep(solved)
        : base.SolvingStep(solved) ?? PaymentStep(solved) ?? LoanWorking.Equation;

    // A term that is found comes from posting the schedule, which no one formula does.
    public override string? Formula(LoanQuestion question, LoanFormulas sheet) => question.Unknown switch
    {
        LoanUnknown.Payment => sheet.LevelPayment,
        LoanUnknown.Amount => sheet.AmountRepaid,
        LoanUnknown.Rate => sheet.RateByFunction,
        _ => null,
    };

    private static string WhatItCosts(LoanCase solved, LoanPhrases say)
    {
        // Where the rate changes before repayment begins, the rate that is named is the one behind the payment.
        var rate = solved.FirstRepayment.Rate;
        return rate == solved.Plan.Levels[0].Rate
            ? $"Borrowing {say.Amount} {say.At(rate)} over {say.Term} costs {say.FirstPayment}{say.When}."
            : $"Borrowing {say.Amount} over {say.Term} costs {say.FirstPayment}{say.When}, {say.At(rate)}.";
    }

    private static WorkingStep AmountStep(LoanCase solved)
    {
        var (question, loan, format) = (solved.Question, solved.Loan, solved.Format);
        var payments = format.Count(question.Count!.Value - loan.InterestOnly, "payment");
        var balloon = loan.Balloon == 0 ? "" : $" and the balloon of {format.Money(loan.Balloon)}";
        var lessFees =
            loan.FeesAdded == 0 ? "" : $"; less {format.Money(loan.FeesAdded)} of fees, {format.Money(loan.Amount)}";
        return new("Amount", $"{payments} of {format.Money(question.Payment)}{balloon}, each divided by its growth "
            + $"factor at {format.Percent(question.Rate.Percent)}{Periods(solved)}, "
            + $"come to {format.Money(loan.Principal)}{lessFees}");
    }

    private static WorkingStep? PaymentStep(LoanCase solved)
    {
        if (solved.Plan is not { Working: var (balance, annuity, discount), Payment: { } payment })
        {
            return null;
        }

        var (balloon, format) = (solved.Loan.Balloon, solved.Format);
        var sum = balloon == 0
            ? format.Money(balance)
            : $"({format.Money(balance)} − {format.Money(balloon)} × {format.Precise(discount)})";
        return new("Payment", $"{sum} ÷ {format.Precise(annuity)} = {format.Money(payment)}, "
            + $"where the divisor is the sum of the payments' discount factors{Periods(solved)}");
    }

    private static string Periods(LoanCase solved) => solved.IgnoresDates ? " over equal periods" : "";
}
