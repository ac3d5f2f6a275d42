namespace PvCalculator.Web.Calculators;

/// <summary>The parts of a loan as they stand in its sentences, notes and assumptions.</summary>
internal sealed class LoanPhrases(Loan loan, Format format)
{
    /// <summary>What repays the loan ahead of its plan: "the extras", "the offset".</summary>
    public string Helps => loan.Offset == 0 ? "the extras" : loan.Extras.Count == 0 ? "the offset" : "the extras and the offset";

    /// <summary>"by $200 more each month". It stands by the saving, so that a one-off is not mistaken for a monthly extra.</summary>
    public string? SavedBy => loan is { Extras.Count: 1 or 2, Offset: 0 }
        ? $"by {Phrases.Join(loan.Extras.Select(extra => extra.Count == 1 ? $"{format.ShortMoney(extra.Amount)} once" : Extra(extra with { At = default }).TrimEnd(',')))}"
        : null;

    /// <summary>How long so many payments take, one after another: "6 years 9 months".</summary>
    public string Length(int payments) => loan.Frequency > Frequency.Monthly
        ? format.YearsAnd(payments * Interval.Of(loan.Frequency).Count, Frequency.Weekly)
        : format.Duration((double)payments / loan.Frequency.PerYear());

    /// <summary>The same from the start of the loan. After an odd first period, only a count of payments is true.</summary>
    public string FromStart(int payments) => loan.FirstPeriod.IsOdd ? format.Count(payments, "payment") : Length(payments);

    /// <summary>"5 March 2026", "payment 13".</summary>
    public string Point(LoanPoint point) =>
        point.Date is { } date ? Phrases.Spell(date) : $"payment {format.Number((decimal)point.Number)}";

    /// <summary>"$200 more each month from payment 13".</summary>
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
        var times = extra.Count is { } count ? $", {format.Count(count, "time")}," : "";
        return $"{amount} {gap}{times}{(extra.At == default ? "" : $" from {Point(extra.At)}")}";
    }
}
