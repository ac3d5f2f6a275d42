namespace PvCalculator.Web.Calculators;

/// <summary>What can be wrong with a loan form whose fields have each been read.</summary>
internal sealed class LoanChecks(LoanQuestion question, Format format)
{
    private const string OnlyLevel = "goes only with the same payment each time";

    private readonly Loan loan = question.Loan;

    public static Refusal? MethodAgainstUnknown(LoanQuestion question) =>
        question is { IsLevel: false, Unknown: not LoanUnknown.Payment }
            ? LoanFields.Solve.Refuse(
                "This way of repaying sets the payment itself. Find the payment, or repay with the same payment each time.")
            : null;

    public Refusal? FirstFault() => InMethod() ?? InAmounts() ?? InTerm() ?? InDates() ?? InNewRates();

    private Refusal? InMethod() => question switch
    {
        { IsLevel: true } => null,
        { Loan.Balloon: not 0 } => LoanFields.Balloon.Refuse($"A balloon {OnlyLevel}. Clear it, or change the way of repaying."),
        { Loan.InterestOnly: not 0 } => LoanFields.InterestOnly.Refuse(
            $"An interest-only start {OnlyLevel}. Clear it, or change the way of repaying."),
        { Loan.AfterExtra: AfterExtra.LowerPayment } => LoanFields.AfterExtra.Refuse(
            "This way of repaying sets the payment itself. Let the extras end the loan sooner."),
        _ => question.Method.Check(question, format),
    };

    private Refusal? InAmounts()
    {
        if (question.Unknown == LoanUnknown.Amount)
        {
            return null;
        }

        var (amount, fees) = (Money.Round(loan.Amount, format.Decimals), Money.Round(loan.Fees, format.Decimals));
        return amount == 0 ? LoanFields.Amount.Refuse("Enter an amount above 0.")
            : fees >= amount ? LoanFields.Fees.Refuse(
                "The fees are as large as the loan, so nothing would be lent. Enter smaller fees.")
            : Limits.IsAmount(loan.Principal) ? null
            : SumRefusals.TooLarge(LoanFields.FeesAdded);
    }

    private Refusal? InTerm()
    {
        if (!question.TakesTerm)
        {
            return loan.Balloon < loan.Principal ? null : LoanFields.Balloon.Refuse(
                "The balloon is the whole loan, so no payments are needed to reach it. Enter a smaller one.");
        }

        var periods = question.Term.Value.PeriodsAt(question.TermFrequency)!.Value;
        return question.Count switch
        {
            0 => Fields.Term.Refuse("A loan needs at least one payment. Enter a term above 0."),
            null => Fields.Term.Refuse(
                $"{format.Term(question.Term.Value)} is {format.Number(periods)} payments "
                + $"{question.TermFrequency.Adverb()}. "
                + "Enter a term that is a whole number of them."),
            var count when loan.InterestOnly >= count => LoanFields.InterestOnly.Refuse(
                $"The term has only {format.Count(periods, "payment")}, and the last must repay the loan. "
                + "For a loan that is interest only throughout, clear this and enter its whole amount as the balloon."),
            _ => null,
        };
    }

    private Refusal? InDates()
    {
        if (loan is { Start: { } start, FirstPayment: { } first } && first < start)
        {
            return LoanFields.FirstPayment.Refuse(
                $"The first payment, on {Phrases.Spell(first)}, is before the loan starts on {Phrases.Spell(start)}.");
        }

        var needsStart = loan.FirstPayment is not null || loan.DayCount is not null
            || loan.Extras.Any(extra => extra.At.Date is not null)
            || loan.RateChanges.Any(change => change.From.Date is not null);
        return needsStart && loan.Start is null
            ? LoanFields.Start.Refuse(
                "Other dates count from this one. With today's balance, enter today. With the original loan, enter the day it was lent.")
            : null;
    }

    private Refusal? InNewRates()
    {
        if (question is { Unknown: LoanUnknown.Rate, NewRates: [var first, ..] })
        {
            return RateChangeRefusals.WhileSolving(LoanFields.NewRate.In(first.Number));
        }

        return RateChangeRefusals.Clash(question.NewRates, LoanFields.NewRateAt, point => point);
    }
}
