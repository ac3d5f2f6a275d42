namespace PvCalculator.Core;

/// <summary>A point in a loan: a payment's number from 1, or a date. Either converts to one.</summary>
public readonly record struct LoanPoint
{
    // Stored less one, so that the default value is the first payment.
    private readonly int paymentsBefore;

    private LoanPoint(int number, DateOnly? date) => (paymentsBefore, Date) = (number - 1, date);

    /// <summary>The payment's number; 1 for a date.</summary>
    public int Number => paymentsBefore + 1;

    /// <summary>Null for a number. A date needs <see cref="Loan.Start"/>.</summary>
    public DateOnly? Date { get; }

    /// <summary>A payment, by its number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is below 1.</exception>
    public static implicit operator LoanPoint(int number) =>
        number > 0 ? new(number, null) : throw new ArgumentOutOfRangeException(nameof(number));

    /// <summary>A date.</summary>
    public static implicit operator LoanPoint(DateOnly date) => new(1, date);
}

/// <summary>More than the lender asks for, paid with a regular payment. It never passes what is owed.</summary>
/// <param name="Amount">Zero or more.</param>
/// <param name="At">The payment that it first goes with, or the first on or after that date.</param>
public sealed record ExtraPayment(decimal Amount, LoanPoint At = default)
{
    /// <summary>How many times it is paid; null for as long as the loan lasts. The default is 1.</summary>
    public int? Count { get; init; } = 1;

    /// <summary>How many payments apart. The default is 1.</summary>
    public int Every { get; init; } = 1;

    /// <summary>Whether it goes with the payment that is so many after its first.</summary>
    /// <exception cref="DivideByZeroException"><see cref="Every"/> is 0.</exception>
    /// <remarks>For the site's workbooks. Use each row's <see cref="ScheduleRow.Extra"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsDue(int paymentsAfterFirst) =>
        paymentsAfterFirst >= 0 && paymentsAfterFirst % Every == 0
            && paymentsAfterFirst / Every < (Count ?? int.MaxValue);
}

/// <summary>A rate that takes over.</summary>
/// <param name="From">The payment whose interest it first sets, or a date: the first period to begin then or
/// later.</param>
/// <param name="Rate">The new rate.</param>
public readonly record struct LoanRateChange(LoanPoint From, InterestRate Rate);

/// <summary>What an extra payment changes.</summary>
public enum AfterExtra
{
    /// <summary>The payment stays, and the loan ends sooner.</summary>
    ShorterTerm,

    /// <summary>The payment is found again, over what is left of the term.</summary>
    LowerPayment,
}

/// <summary>The periods by which a level payment is found. Interest is always charged by the loan's own.</summary>
public enum PaymentBasis
{
    /// <summary>The loan's own periods, so that the last payment is like the rest.</summary>
    Exact,

    /// <summary>Equal periods, as if there were no dates. The last payment takes the difference.</summary>
    EqualPeriods,
}

/// <summary>The time to a first payment, as Regulation Z, Appendix J counts it.</summary>
/// <param name="Whole">t: whole periods.</param>
/// <param name="Part">The numerator of f, the part of a period that is left.</param>
/// <param name="PartsInPeriod">The denominator of f.</param>
public readonly record struct FirstPeriod(int Whole, int Part, int PartsInPeriod)
{
    /// <summary>Whether it is anything but one whole period.</summary>
    public bool IsOdd => Whole != 1 || Part != 0;
}
