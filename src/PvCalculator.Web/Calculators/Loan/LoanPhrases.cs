namespace PvCalculator.Web.Calculators;

/// <summary>The parts of a loan as they stand in its sentences, notes and assumptions.</summary>
internal sealed class LoanPhrases(LoanCase solved)
{
    private readonly Format format = solved.Format;
    private readonly Loan loan = solved.Loan;
    private readonly LoanPlan plan = solved.Plan;

    public string Amount => format.ShortMoney(loan.Amount) + (loan.FeesAdded == 0 ? "" : " (plus fees)");

    /// <summary>The first level payment: "$100.00".</summary>
    public string First => format.Money(plan.Payment!.Value);

    public string Last => format.Money(solved.Rows[^1].Payment);

    /// <summary>"$100.00 a month".</summary>
    public string FirstPayment => $"{First} {loan.Frequency.Each()}";

    /// <summary>When that payment is due, if not throughout: " at first".</summary>
    public string When => loan.InterestOnly > 0 ? " when repayment begins" : solved.PaymentChanges ? " at first" : "";

    public string Term =>
        loan.FirstPeriod.IsOdd ? FromStart(solved.Question.Count!.Value) : format.Term(solved.Question.Term.Value);

    /// <summary>"in 6 years 9 months". It is read from the schedule, and so counts any extras.</summary>
    public string Ending => $"in {FromStart(solved.Rows.Count)}"
        + (loan.FirstPeriod.IsOdd ? $", ending on {Phrases.Spell(solved.Rows[^1].Date!.Value)}" : "")
        + (solved.IsAhead ? $", counting {ExtrasOrOffset}" : "");

    /// <summary>"at 6% a year". A rate that does not last is marked as the first.</summary>
    public string AtRates => plan.Levels.All(level => level.Rate == plan.Levels[0].Rate)
        ? At(plan.Levels[0].Rate)
        : $"at rates that start {At(plan.Levels[0].Rate)}";

    /// <summary>Whichever of the two the loan has: "the extras", "the offset".</summary>
    public string ExtrasOrOffset =>
        !solved.HasOffset ? "the extras" : solved.HasExtras ? "the extras and the offset" : "the offset";

    /// <summary>"by $200 more each month". Beside the saving, it tells a one-off from a monthly extra.</summary>
    public string? SavedBy =>
        loan is { Extras.Count: 1 or 2, Offset: 0 } ? $"by {Phrases.Join(loan.Extras.Select(InBrief))}" : null;

    public string At(InterestRate rate) => solved.Question.FindsRate
        ? $"at {format.ShortPercent(rate.NominalPercent)} a year"
        : $"at {format.Percent(rate.NominalPercent, decimals: 8)} a year";

    /// <summary>All that is paid, around a payment as it is typed: "interest only and then $100 a month".</summary>
    public string Payments(decimal payment, bool withBalloon) =>
        (loan.InterestOnly > 0 ? "interest only and then " : "")
        + $"{format.ShortMoney(payment)} {loan.Frequency.Each()}"
        + (withBalloon ? " and a balloon" : "");

    /// <summary>How long so many payments take, one after another: "6 years 9 months".</summary>
    public string Length(int payments) => loan.Frequency > Frequency.Monthly
        ? format.YearsAnd(payments * Interval.Of(loan.Frequency).Count, Frequency.Weekly)
        : format.Duration((double)payments / loan.Frequency.PerYear());

    /// <summary>The same from the start of the loan. After an odd first period, only a count of payments is true.</summary>
    public string FromStart(int payments) => loan.FirstPeriod.IsOdd ? format.Count(payments, "payment") : Length(payments);

    /// <summary>"5 March 2026", "payment 13".</summary>
    public string Point(LoanPoint point) =>
        point.Date is { } date ? Phrases.Spell(date) : $"payment {format.Number((decimal)point.Number)}";

    /// <summary>"$200 more each month from payment 13", "$200 more each year, 5 times".</summary>
    public string Extra(ExtraPayment extra)
    {
        var (amount, noun) = ($"{format.ShortMoney(extra.Amount)} more", loan.Frequency.PeriodNoun());
        if (extra.Count == 1)
        {
            return $"{amount} {(extra.At.Date is null ? "with" : "on")} {Point(extra.At)}";
        }

        var gap = extra.Every == 1 ? $"each {noun}"
            : extra.Every == loan.Frequency.PerYear() ? "each year"
            : $"every {format.Count(extra.Every, noun)}";
        var times = extra.Count is { } count ? $", {format.Count(count, "time")}" : "";
        var from = extra.At == default ? "" : $"{(extra.Count is null ? "" : ",")} from {Point(extra.At)}";
        return $"{amount} {gap}{times}{from}";
    }

    private string InBrief(ExtraPayment extra) =>
        extra.Count == 1 ? $"{format.ShortMoney(extra.Amount)} once" : Extra(extra with { At = default });
}
