namespace PvCalculator.Core;

/// <summary>One payment as it is posted, or a year's payments added together.</summary>
/// <param name="Period">The payment's number, or the year's, from 1.</param>
/// <param name="Payment">The amount paid.</param>
/// <param name="Interest">The interest charged or earned.</param>
/// <param name="Principal">The change in the balance: payment − interest off a loan, payment + interest onto
/// savings.</param>
/// <param name="Balance">The balance at the end of the period.</param>
public readonly record struct ScheduleRow(
    int Period, decimal Payment, decimal Interest, decimal Principal, decimal Balance)
{
    /// <summary>When the payment is due, in a <see cref="Loan"/> that has dates.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>The part of <see cref="Payment"/> that is a loan's extra payment.</summary>
    public decimal Extra { get; init; }
}

/// <summary>How a <see cref="PaymentSchedule"/> ends.</summary>
public enum ScheduleEnd
{
    /// <summary>The last row brings the balance to the future value, and is close to what the equation gives.</summary>
    Closed,

    /// <summary>It closes, but rounding has built up so far that it ends early, or on a very different row.</summary>
    Drifted,

    /// <summary>It stops before the first row that would pass <see cref="Limits.MaxAmount"/>.</summary>
    PastLimit,

    /// <summary>A perpetuity never ends; the rows are its first 30 years.</summary>
    Open,
}

/// <summary>Payments in whole minor units, whose rows add up and whose last row closes the balance.</summary>
public sealed class PaymentSchedule
{
    private readonly int perYear;

    internal PaymentSchedule(List<ScheduleRow> rows, ScheduleEnd end, int perYear)
    {
        (Rows, End, this.perYear) = (rows, end, perYear);
        if (end is ScheduleEnd.Closed or ScheduleEnd.Drifted)
        {
            FinalPayment = rows.Count > 0 ? rows[^1].Payment : null;
            TotalPaid = WithinLimit(rows.Sum(row => row.Payment));
            TotalInterest = WithinLimit(rows.Sum(row => row.Interest));
        }
    }

    /// <summary>A row a payment.</summary>
    public IReadOnlyList<ScheduleRow> Rows { get; }

    /// <summary>How the schedule ends.</summary>
    public ScheduleEnd End { get; }

    /// <summary>
    /// Whether the payment was given, and a whole number of them. Each is then posted as it was given, and the last
    /// row's interest takes up the rounding. Otherwise the last payment does.
    /// </summary>
    public bool KeepsEveryPayment { get; internal init; }

    /// <summary>The last payment; null where the schedule is empty or does not close.</summary>
    public decimal? FinalPayment { get; }

    /// <summary>The sum of the payments; null where the schedule does not close or the sum passes the limit.</summary>
    public decimal? TotalPaid { get; }

    /// <summary>The sum of the interest; null where the schedule does not close or the sum passes the limit.</summary>
    public decimal? TotalInterest { get; }

    /// <summary>The year that a row falls in: its calendar year where it has a date, or else counted from 1.</summary>
    public int YearOf(ScheduleRow row) => row.Date?.Year ?? ((row.Period - 1) / perYear) + 1;

    /// <summary>The rows added up by <see cref="YearOf"/>, each with the year's closing balance.</summary>
    public IReadOnlyList<ScheduleRow> ByYear()
    {
        var years = new List<ScheduleRow>();
        foreach (var row in Rows)
        {
            if (years is not [.., var year] || year.Period != YearOf(row))
            {
                years.Add(row with { Period = YearOf(row), Date = null });
                continue;
            }

            years[^1] = year with
            {
                Payment = year.Payment + row.Payment,
                Extra = year.Extra + row.Extra,
                Interest = year.Interest + row.Interest,
                Principal = year.Principal + row.Principal,
                Balance = row.Balance,
            };
        }

        return years;
    }

    private static decimal? WithinLimit(decimal amount) => Math.Abs(amount) <= Limits.MaxAmount ? amount : null;
}
