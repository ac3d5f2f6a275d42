using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// Posts the rows of a schedule as a bank does. The rules of rounding and closing are here alone: an annuity and a
/// loan differ only in which payments they ask for.
/// </summary>
/// <param name="opening">The balance before the first row.</param>
/// <param name="annuity">Says which way payments flow, when they fall, and the minor unit.</param>
internal sealed class ScheduleBook(decimal opening, Annuity annuity)
{
    public List<ScheduleRow> Rows { get; } = [];

    public decimal Balance => Rows.Count > 0 ? Rows[^1].Balance : opening;

    private bool PaysFirst => annuity.Timing == PaymentTiming.Begin;

    /// <summary>
    /// A row with this payment. Like the others here, it is not posted yet, and is null past the limit.
    /// </summary>
    public ScheduleRow? Regular(decimal payment, DoubleDouble rate)
    {
        var earning = PaysFirst ? Balance - (annuity.Direction * payment) : Balance;
        return Round(rate * earning) is { } interest ? Row(payment, interest) : null;
    }

    /// <summary>A row whose payment brings the balance to a figure.</summary>
    public ScheduleRow? Closing(decimal balance, DoubleDouble rate)
    {
        var interest = PaysFirst ? balance - Round(balance / (rate + 1)) : Round(rate * Balance);
        return interest is { } charged ? Row(annuity.Direction * (Balance + charged - balance), charged) : null;
    }

    /// <summary>A row with this payment, whose interest brings the balance to a figure.</summary>
    public ScheduleRow? ClosingWith(decimal payment, decimal balance) =>
        Row(payment, balance - Balance + (annuity.Direction * payment));

    public ScheduleRow? Row(decimal payment, decimal interest)
    {
        var isLoan = annuity.Kind == AnnuityKind.Loan;
        var principal = isLoan ? payment - interest : payment + interest;
        var balance = isLoan ? Balance - principal : Balance + principal;
        if (!Limits.IsAmount(payment)
            || !Limits.IsAmount(interest) || !Limits.IsAmount(principal) || !Limits.IsAmount(balance))
        {
            return null;
        }

        return new(
            Rows.Count + 1,
            Money.Unsigned(payment),
            Money.Unsigned(interest),
            Money.Unsigned(principal),
            Money.Unsigned(balance));
    }

    public decimal? Round(DoubleDouble amount) => Money.Round(amount, annuity.Decimals);
}
