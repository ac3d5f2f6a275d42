namespace PvCalculator.Web.Calculators;

/// <summary>A loan's answer in one sentence. A rate or a payment that does not last is marked as the first.</summary>
internal sealed class LoanSentence(LoanCase solved)
{
    private readonly Format format = solved.Format;
    private readonly LoanQuestion question = solved.Question;
    private readonly LoanPlan plan = solved.Plan;
    private readonly Loan loan = solved.Loan;
    private readonly LoanPhrases phrases = solved.Phrases;

    public string Text =>
        (question.Method == LoanMethod.Level ? ByUnknown : ByMethod(format.Money(plan.Payment!.Value))) + WithCharge;

    private string WithCharge => solved.HasCharge && plan.PaymentWithCharge is { } both
        ? $" With the {format.ShortMoney(loan.Charge)} charge, you pay {format.Money(both)}{(solved.PaymentChanges ? " at first" : "")}."
        : "";

    private string ByUnknown => (plan.Payment, question.Unknown) switch
    {
        (_, LoanUnknown.Amount) => WhatItBorrows(),
        (null, _) => $"Borrowing {Borrowed} {AtRates} costs only the interest, and the extras clear it {Ending}.",
        ({ } payment, LoanUnknown.Payment) => WhatItCosts(payment),
        ({ } payment, LoanUnknown.Term) => $"Paying {Payments(payment)}{WithExtras} {AtRates} clears {Borrowed} {Ending}"
            + $"{(loan.Balloon == 0 ? "" : LastPayment)}.",
        _ => $"Repaying {Borrowed} over {Term} with {Payments(question.Payment)}{Balloon} "
            + $"is a loan {At(plan.Rate).TrimEnd(',')}.",
    };

    private string Borrowed => format.ShortMoney(loan.Amount)
        + (loan.FeesAdded == 0 ? "" : $" and {format.ShortMoney(loan.FeesAdded)} of fees");

    private string Term => loan.FirstPeriod.IsOdd ? phrases.FromStart(question.Count!.Value) : format.Term(question.Term.Value);

    private string Ending => loan.FirstPeriod.IsOdd
        ? $"in {phrases.FromStart(solved.Rows.Count)}, ending on {Phrases.Spell(solved.Rows[^1].Date!.Value)}"
        : $"in {phrases.FromStart(solved.Rows.Count)}";

    private string LastPayment => $", with a last payment of {format.Money(solved.Rows[^1].Payment)}";

    // Extras change the last payment, and the verdict speaks of them. The sentence is about the loan as it was agreed.
    private string Balloon => loan.Balloon == 0 ? ""
        : solved.PaysExtras || solved.HasOffset ? AgreedBalloon
        : LastPayment;

    private string AgreedBalloon => loan.Balloon == 0 ? "" : $", with a balloon of {format.ShortMoney(loan.Balloon)}";

    private string Helped => solved.PaysExtras || solved.HasOffset ? $", with {phrases.Helps}" : "";

    private string WithExtras => !solved.PaysExtras ? (solved.HasOffset ? ", with the offset," : "")
        : solved.PaymentChanges ? " at first, with extras that change the payment,"
        : solved.HasOffset ? $", with {phrases.Helps},"
        : " and the extras";

    private string AtRates => plan.Levels.All(level => level.Rate == plan.Levels[0].Rate)
        ? At(plan.Levels[0].Rate)
        : At(plan.Levels[0].Rate, "at rates that start at");

    private string ByMethod(string first)
    {
        var (each, last) = (loan.Frequency.Each(), format.Money(solved.Rows[^1].Payment));
        return question.Method switch
        {
            LoanMethod.Flat => $"Borrowing {Borrowed} at a flat {format.Percent(question.Rate.Percent)} a year over {Term} "
                + $"costs {first} {each}, which is a loan {At(plan.Rate).TrimEnd(',')}.",
            LoanMethod.EqualPrincipal => $"Repaying {Borrowed} in equal parts over {Term} {AtRates} starts with a payment "
                + $"of {first} and ends with one of {last}{Helped}.",
            LoanMethod.Accelerated => $"Paying {first} {each}, which is {(loan.Frequency == Frequency.Weekly ? "a quarter of" : "half")} "
                + $"the monthly payment, clears {Borrowed} {AtRates} {Ending}{Helped}.",
            LoanMethod.InitialShare => $"Borrowing {Borrowed} {AtRates} with an initial repayment of "
                + $"{format.Percent(question.Share)} costs {first} {each}, and clears it {Ending}{Helped}.",
            _ => $"Paying the minimum on {Borrowed} {AtRates} starts at {first} {each}, and clears it {Ending}{Helped}.",
        };
    }

    // The amount is found at the rate as it was given. Extras and changes of rate then act on that loan.
    private string WhatItBorrows()
    {
        var paying = loan.InterestOnly == 0
            ? $"Paying {Payments(question.Payment)} over {Term} {At(plan.Rate)}"
            : $"Over {Term} {At(plan.Rate).TrimEnd(',')}, paying {Payments(question.Payment)}";
        var changesRate = plan.Levels.Any(level => level.Rate != plan.Rate);
        var caveat = changesRate ? " That is before any change of rate, which changes the payment." : "";
        return $"{paying} borrows {Borrowed}{AgreedBalloon}.{caveat}";
    }

    private string WhatItCosts(decimal payment)
    {
        var isAfterExtras = solved.Rows.Take(loan.InterestOnly).Any(row => row.Extra > 0);
        var qualifier = (isAfterExtras ? " after the extras" : "") + (solved.PaymentChanges ? " at first" : "");
        var costs = Payments(format.Money(payment));

        // Where the rate changes before repayment begins, the rate that is named is the one behind the payment.
        var rate = solved.FirstRepayment.Rate;
        return rate == plan.Levels[0].Rate
            ? $"Borrowing {Borrowed} {At(rate)} over {Term} costs {costs}{qualifier}{Balloon}."
            : $"Borrowing {Borrowed} over {Term} costs {costs}{qualifier}, {At(rate).TrimEnd(',')}{Balloon}.";
    }

    private string At(InterestRate rate, string opening = "at")
    {
        var percent = question.FindsRate
            ? format.ShortPercent(rate.NominalPercent)
            : format.Percent(rate.NominalPercent, decimals: 8);
        var isUsual = question.Compounding == loan.Frequency || loan.DayCount is not null;
        return $"{opening} {percent} a year{(isUsual ? "" : $", compounded {question.Compounding.Adverb()},")}";
    }

    private string Payments(decimal given) => Payments(format.ShortMoney(given));

    private string Payments(string level) => loan.InterestOnly == 0
        ? $"{level} {loan.Frequency.Each()}"
        : $"only the interest for {phrases.FromStart(loan.InterestOnly)}, and then {level} {loan.Frequency.Each()}";
}
