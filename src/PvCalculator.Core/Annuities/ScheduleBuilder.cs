using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>Posts an annuity's payments one by one, rounding each payment and each interest charge.</summary>
internal sealed class ScheduleBuilder(AnnuitySolution solution)
{
    private const int PerpetuityYears = 30;

    // A last row that takes up more than this share of a payment, and more than 100 minor units, is worth a warning.
    private const decimal FarShare = 0.05m;

    private readonly AnnuityEquation equation = solution.Equation;
    private readonly Annuity annuity = solution.Equation.Annuity;
    private readonly List<ScheduleRow> rows = [];

    private decimal Balance => rows.Count > 0 ? rows[^1].Balance : solution.PresentValue;

    private bool PaysFirst => annuity.Timing == PaymentTiming.Begin;

    private decimal MinorUnit => new(1, 0, 0, isNegative: false, (byte)annuity.Decimals);

    private bool KeepsEveryPayment =>
        solution is { PaymentWasSolved: false, TermWasSolved: false }
        && equation.Periods is { } periods
        && (periods - periods.Floor()).IsZero;

    public PaymentSchedule Build() =>
        new(rows, Post(), (int)annuity.Frequency) { KeepsEveryPayment = KeepsEveryPayment };

    private ScheduleEnd Post()
    {
        var perYear = (int)annuity.Frequency;
        var (count, lastPart) = equation.Periods is { } periods ? CountRows(periods) : (PerpetuityYears * perYear, 1);
        rows.Capacity = count;
        var (exactPayment, rise) = (solution.ExactPayment, Precise.Exp(annuity.LogGrowth));
        var payment = solution.Payment;
        var mayEndEarly = solution.FutureValue == 0 && !KeepsEveryPayment;
        for (var period = 1; period <= count; period++)
        {
            if (period > 1 && (period - 1) % perYear == 0 && annuity.GrowthPercent != 0)
            {
                exactPayment *= rise;
                if (Round(exactPayment) is not { } risen)
                {
                    return ScheduleEnd.PastLimit;
                }

                payment = risen;
            }

            if (period == count && solution.FutureValue is { } future)
            {
                return KeepsEveryPayment ? PostLastAsGiven(payment, future) : PostLast(payment, future, lastPart);
            }

            if (Regular(payment) is not { } row)
            {
                return ScheduleEnd.PastLimit;
            }

            // A payment that was rounded up can clear a long loan early, and a bank would stop there.
            var clearsLoan = mayEndEarly && Balance != 0 && Math.Sign(row.Balance) != Math.Sign(Balance);
            if (clearsLoan && Closing(0, equation.PerPeriod) is { } early)
            {
                rows.Add(early);
                return period == count - 1 && lastPart.Hi < 1 ? ScheduleEnd.Closed : ScheduleEnd.Drifted;
            }

            rows.Add(row);
        }

        return solution.FutureValue is null ? ScheduleEnd.Open : ScheduleEnd.Closed;
    }

    // A sliver of a period that only the rounding of the payment has caused gets no row of its own.
    private (int Count, DoubleDouble LastPart) CountRows(DoubleDouble periods)
    {
        var whole = (int)periods.Floor().Hi;
        var part = periods - whole;
        var roundingReach = (double)MinorUnit / 2 * (equation.PaymentFactor / equation.Discount).Hi;
        var isSliver = solution.TermWasSolved && whole > 0 && part.Hi < 0.01 && part.Hi * Math.Abs(solution.ExactPayment.Hi) <= roundingReach;
        return part.IsZero || isSliver ? (whole, 1) : (whole + 1, part);
    }

    private ScheduleEnd PostLast(decimal payment, decimal future, DoubleDouble part)
    {
        var closing = Closing(future, equation.PerPeriod);

        // A solved term ends on a regular payment date, unless interest alone would overshoot by then.
        var overshoots = closing is { } full && Math.Sign(full.Payment) != Math.Sign(payment);
        if (part.Hi < 1 && (!solution.TermWasSolved || overshoots))
        {
            closing = Closing(future, equation.InterestOver(part));
        }

        if (closing is not { } last)
        {
            return ScheduleEnd.PastLimit;
        }

        rows.Add(last);
        var (least, most) = part.Hi < 1 ? (Math.Min(0, payment), Math.Max(0, payment)) : (payment, payment);
        return EndAfterTakingUp(last.Payment - Math.Clamp(last.Payment, least, most), payment);
    }

    private ScheduleEnd PostLastAsGiven(decimal payment, decimal future)
    {
        var interest = future - Balance + (annuity.Direction * payment);
        if (Row(payment, interest) is not { } last)
        {
            return ScheduleEnd.PastLimit;
        }

        var usualInterest = Regular(payment)?.Interest ?? interest;
        rows.Add(last);

        // With no payments to measure by, the interest itself gives the scale.
        return EndAfterTakingUp(interest - usualInterest, payment == 0 ? usualInterest : payment);
    }

    private ScheduleEnd EndAfterTakingUp(decimal rounding, decimal payment) =>
        Math.Abs(rounding) > Math.Max(FarShare * Math.Abs(payment), 100 * MinorUnit)
            ? ScheduleEnd.Drifted
            : ScheduleEnd.Closed;

    private ScheduleRow? Regular(decimal payment)
    {
        var earning = PaysFirst ? Balance - (annuity.Direction * payment) : Balance;
        return Round(equation.PerPeriod * earning) is { } interest ? Row(payment, interest) : null;
    }

    private ScheduleRow? Closing(decimal future, DoubleDouble rate)
    {
        var interest = PaysFirst ? future - Round(future / (rate + 1)) : Round(rate * Balance);
        return interest is { } charged ? Row(annuity.Direction * (Balance + charged - future), charged) : null;
    }

    private ScheduleRow? Row(decimal payment, decimal interest)
    {
        var isLoan = annuity.Kind == AnnuityKind.Loan;
        var principal = isLoan ? payment - interest : payment + interest;
        var balance = isLoan ? Balance - principal : Balance + principal;
        var largest = Math.Max(Math.Max(Math.Abs(payment), Math.Abs(interest)), Math.Max(Math.Abs(principal), Math.Abs(balance)));
        return largest <= Limits.MaxAmount
            ? new(rows.Count + 1, Money.Unsigned(payment), Money.Unsigned(interest), Money.Unsigned(principal), Money.Unsigned(balance))
            : null;
    }

    private decimal? Round(DoubleDouble amount) => Money.Round(amount, annuity.Decimals);
}
