namespace PvCalculator.Web.Calculators;

/// <summary>
/// A loan's periods in a formula. Under daily interest they differ in length, and the payment then needs the product
/// of their growth factors. So the schedule counts the periods of each length so far, and the counts serve as powers.
/// </summary>
/// <remarks>These repeat the rules of Core's LoanCalendar and LevelEquation. Change both together.</remarks>
internal sealed class LoanPeriods(LoanPlan plan, int rowCount, bool ignoresDates = false)
{
    private readonly Loan loan = ignoresDates ? plan.Loan with { Start = null, FirstPayment = null, DayCount = null } : plan.Loan;

    /// <summary>The periods by which a level payment is found.</summary>
    public LoanPeriods ForLevelPayment =>
        field ??= loan.PaymentBasis == PaymentBasis.Exact ? this : new(plan, rowCount, ignoresDates: true);

    /// <summary>The lengths in days of the periods after the first; none where periods are equal.</summary>
    public IReadOnlyList<int> Lengths => field ??=
        loan.DayCount is null ? [] : [.. Enumerable.Range(2, rowCount - 1).Select(DaysIn).Distinct().Order()];

    private int DaysInYear => loan.DayCount!.Value.DaysInYear();

    public int DaysIn(int period) => plan.DueDate(period)!.Value.DayNumber
        - (period == 1 ? loan.Start : plan.DueDate(period - 1))!.Value.DayNumber;

    /// <summary>The interest on 1 in one period.</summary>
    public string InterestIn(int period, SheetRate rate) =>
        loan.DayCount is not null ? $"{rate.Nominal}*{DaysIn(period)}/{DaysInYear}"
        : IsOdd(period) ? $"({GrowthToFirst(rate.PerPeriod(loan.Frequency))}-1)"
        : rate.PerPeriod(loan.Frequency);

    public string GrowthToFirst(string perPeriod)
    {
        var (whole, part, parts) = loan.FirstPeriod;
        return (part == 0 ? "" : $"(1+{part}/{parts}*{perPeriod})*") + $"(1+{perPeriod})^{whole}";
    }

    /// <summary>The level payment from a period to the last row, given the balance before it.</summary>
    public string Payment(int period, SheetRate rate, string balance, string balloon)
    {
        var grown = $"{balance}*(1+{InterestIn(period, rate)})";
        if (loan.DayCount is not null)
        {
            return $"({grown}-{balloon}*{Discount(period, rate, rowCount)})/{AnnuityFactor(period, rate)}";
        }

        var perPeriod = rate.PerPeriod(loan.Frequency);
        var opening = IsOdd(period) ? $"{balance}*{GrowthToFirst(perPeriod)}/(1+{perPeriod})" : balance;
        return $"-PMT({perPeriod},{rowCount - period + 1},{opening},-{balloon})";
    }

    /// <summary>The balance before a period that a level payment from then on repays.</summary>
    public string Balance(int period, SheetRate rate, string payment, string balloon)
    {
        if (loan.DayCount is not null)
        {
            var atEnd = $"{payment}*{AnnuityFactor(period, rate)}+{balloon}*{Discount(period, rate, rowCount)}";
            return $"({atEnd})/(1+{InterestIn(period, rate)})";
        }

        var perPeriod = rate.PerPeriod(loan.Frequency);
        var value = $"PV({perPeriod},{rowCount - period + 1},-{payment},-{balloon})";
        return IsOdd(period) ? $"{value}*(1+{perPeriod})/({GrowthToFirst(perPeriod)})" : value;
    }

    public bool IsOdd(int period) => period == 1 && loan.FirstPeriod.IsOdd;

    private string AnnuityFactor(int period, SheetRate rate) =>
        period == rowCount ? "1" : $"SUMPRODUCT({Discount(period, rate, period)})";

    /// <summary>What 1 at each payment from one row to the last is worth at the end of a period.</summary>
    private string Discount(int period, SheetRate rate, int fromRow) => Lengths.Count == 0
        ? "1"
        : string.Join('*', Lengths.Select(days =>
            $"(1+{rate.Nominal}*{days}/{DaysInYear})"
            + $"^([schedule.of{days}#{period}]-[schedule.of{days}#{fromRow}..{rowCount}])"));
}
