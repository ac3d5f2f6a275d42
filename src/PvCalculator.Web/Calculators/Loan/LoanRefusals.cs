namespace PvCalculator.Web.Calculators;

/// <summary>Why a loan has no answer.</summary>
internal sealed class LoanRefusals(LoanQuestion question, Format format)
{
    public const string Never = "the loan is not paid off in 1,000 years";

    private const int UsualYears = 30;

    private readonly Loan loan = question.Loan;

    private string Each => question.Frequency.Each();

    public Refusal For(NoAnswer reason) => reason switch
    {
        NoAnswer.NothingLeft => Fields.Rate.Refuse(
            "At this negative rate, one period would take away more than the whole balance. Enter a rate nearer zero."),
        NoAnswer.NothingLent => NothingLent(),
        NoAnswer.TermTooLong when !question.IsOpenEnded =>
            Fields.Term.Refuse("The payments would run past the year 9999. Shorten the term."),
        _ when (question.IsOpenEnded || reason is NoAnswer.NoRateFits or NoAnswer.RateTooLarge)
            && question.Method.WhyUnsolved(question, this) is { } refusal => refusal,
        _ => SumRefusals.TooLarge(question.Unknown == LoanUnknown.Amount ? LoanFields.Payment : LoanFields.Amount),
    };

    public Refusal NoRateFitsPayment() => LoanFields.Payment.Refuse(
        $"No rate makes these payments repay {format.ShortMoney(loan.Principal)}. Check the payment and the term.");

    public Refusal ShareTooLow(decimal share, string advice = "") => LoanFields.Share.Refuse(
        $"A share of {format.Percent(share)} covers little or none of the loan beyond its interest, "
        + $"so {Never}. Enter a higher share.{advice}");

    /// <summary>For a payment that was found to be below zero.</summary>
    public static Refusal NegativePayment => LoanFields.Balloon.Refuse(
        "The balloon is more than the loan would grow to with no payments at all. Enter a smaller one.");

    /// <summary>Blames the change of rate without which the loan would be repaid; null where there is none.</summary>
    public Refusal? RateToBlame()
    {
        var changes = question.NewRates.OrderBy(row => loan.FirstPaymentUnder(row.From)).ToList();
        bool IsRepaidWith(int count) =>
            IsAnsweredAs(loan with { RateChanges = [.. changes.Take(count).Select(row => new LoanRateChange(row.From, row.Rate.Value))] });

        if (changes.Count == 0 || !IsRepaidWith(0))
        {
            return null;
        }

        // Bisection, because each try may post a thousand years of payments.
        var (repaid, unpaid) = (0, changes.Count);
        while (unpaid - repaid > 1)
        {
            var middle = (repaid + unpaid) / 2;
            (repaid, unpaid) = IsRepaidWith(middle) ? (middle, unpaid) : (repaid, middle);
        }

        return LoanFields.NewRate.In(changes[repaid].Number).Refuse(
            $"At {format.Percent(changes[repaid].Rate.Percent)} the payments cover little or none of the loan beyond "
            + $"its interest, so {Never}. Lower this rate, or pay more.");
    }

    public Refusal PaymentTooLow()
    {
        // A loan over a usual term shows which rates are really charged, and a payment that is enough.
        var payments = (UsualYears * loan.Frequency.PerYear()) + loan.InterestOnly;
        var usual = payments <= Limits.MaxYears * loan.Frequency.PerYear()
            ? (loan with { Extras = [], Offset = 0 }).SolvePayment(question.Rate.Value, payments)
            : NoAnswer.TermTooLong;
        var levels = usual.HasValue ? usual.Value.Levels.Where(level => level.Payment is not null).ToList() : [];
        var payment = $"{format.ShortMoney(question.Payment)} {Each}";
        return LoanFields.Payment.Refuse($"{payment} {Shortfall(levels)}. {Enough(levels)}");
    }

    private bool IsAnsweredAs(Loan other) => (question with { Loan = other }).Solve().HasValue;

    private Refusal NothingLent()
    {
        const string TakesAll = "would take all that these payments borrow. Enter smaller fees, or a higher payment.";
        return IsAnsweredAs(loan with { Fees = 0 }) ? LoanFields.Fees.Refuse($"The fees {TakesAll}")
            : IsAnsweredAs(loan with { Fees = 0, FeesAdded = 0 }) ? LoanFields.FeesAdded.Refuse($"The added fees {TakesAll}")
            : LoanFields.Payment.Refuse("This payment borrows nothing. Enter a higher one.");
    }

    private string Shortfall(List<PaymentLevel> levels)
    {
        var annuity = new Annuity { Frequency = question.Frequency, Decimals = format.Decimals };
        var interest = levels is [var first, ..] && loan is { DayCount: null, Offset: 0 }
            ? annuity.InterestOnlyPayment(loan.Principal, first.Rate)
            : NoAnswer.NoRateFits;
        if (interest is { HasValue: true, Value: var least } && question.Payment <= least)
        {
            var covers = question.Payment == least ? "only just covers" : "does not cover";
            return $"{covers} the {format.ShortMoney(least)} of interest, so this loan is never paid off";
        }

        var cause = levels.Count > 1 ? "once the rate has changed" : "as it is charged";
        return $"covers little or none of the loan beyond its interest {cause}, so it is not paid off in 1,000 years";
    }

    private string Enough(List<PaymentLevel> levels) =>
        levels.Max(level => level.Payment) is { } highest && Math.Ceiling(highest) is > 0 and var enough
        && (question with { Payment = enough }).Solve() is { HasValue: true } repaid
            ? $"A payment of {format.ShortMoney(enough)} would clear it in {format.Count(repaid.Value.Schedule.Rows.Count, "payment")}."
            : "Enter a higher payment.";
}
