using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

// The site's BondFormulas repeats these rules as spreadsheet formulas. Change both together.

/// <summary>
/// A bond with a fixed coupon, priced as a spreadsheet's PRICE does it. Prices are per 100 of face value, and
/// yields are nominal yearly percentages, compounded with each coupon.
/// </summary>
public sealed record Bond
{
    private Bond(decimal couponPercent, Frequency frequency, CouponPeriod period)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(couponPercent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(couponPercent, Limits.MaxRatePercent);
        (CouponPercent, Frequency, Period) = (couponPercent, frequency, period);
    }

    /// <summary>The year's coupons, in percent of the face value.</summary>
    public decimal CouponPercent { get; }

    /// <summary>How often a coupon is paid.</summary>
    public Frequency Frequency { get; }

    /// <summary>Where settlement falls among the coupons.</summary>
    public CouponPeriod Period { get; }

    /// <summary>From settlement to maturity; null for a bond that has no dates.</summary>
    public DateSpan? Life { get; private init; }

    /// <summary>What is repaid at maturity, per 100. The default is 100.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set to zero or less, or above 10^15.</exception>
    public decimal Redemption { get; init => field = Positive(value); } = 100;

    /// <summary>The face value that is bought. The default is 1,000.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is set to zero or less, or above 10^15.</exception>
    public decimal Face { get; init => field = Positive(value); } = 1_000;

    /// <summary>Digits in the currency's minor unit. The default is 2.</summary>
    public int Decimals { get; init; } = 2;

    internal DoubleDouble Coupon => (DoubleDouble)CouponPercent / Frequency.PerYear();

    internal DoubleDouble Accrued => Coupon * Period.ExactElapsed;

    /// <summary>A bond that is bought on a coupon date, with so many coupons to come.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The coupon is not from 0 to 10,000%, the bond does not run from one coupon to 1,000 years, or it does not pay 1,
    /// 2 or 4 times a year.
    /// </exception>
    public static Bond WithCoupons(decimal couponPercent, int count, Frequency frequency = Frequency.Semiannually)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, Limits.MaxYears * Checked(frequency).PerYear());
        return new(couponPercent, frequency, new(count, 0, 360m / frequency.PerYear()));
    }

    /// <summary>A bond that is bought at the start of a span, and matures at its end, which is later.</summary>
    /// <inheritdoc cref="WithCoupons" path="/exception"/>
    public static Bond Dated(decimal couponPercent, DateSpan life, Frequency frequency = Frequency.Semiannually)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(life.End, life.Start);
        var period = CouponPeriod.Of(life, Checked(frequency)) ?? throw new ArgumentOutOfRangeException(nameof(life));
        return new(couponPercent, frequency, period) { Life = life };
    }

    /// <summary>The price at a yield, which is above −100% a period and up to 10,000% a year.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The yield or <see cref="Decimals"/> is out of range.</exception>
    public Outcome<BondQuote> PriceAt(decimal yieldPercent) =>
        BondQuote.Of(this, InterestRate.FromPercent(yieldPercent, Frequency), cleanPrice: null);

    /// <summary>The yield at a price, which is above zero and net of accrued interest.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The price or <see cref="Decimals"/> is out of range.</exception>
    public Outcome<BondQuote> YieldAt(decimal price)
    {
        var dirty = Accrued + Positive(price);
        var logGrowth = Period.Remaining == 1 ? OfLastPayment(dirty) : OfSeveralPayments(dirty);
        var rate = logGrowth.Reason ?? InterestRate.FromForce(logGrowth.Value * Frequency.PerYear(), Frequency);
        return rate.Reason ?? BondQuote.Of(this, rate.Value, price);
    }

    /// <summary>Per 100, counting from 0.</summary>
    internal DoubleDouble Payment(int number) => number == Period.Remaining - 1 ? Coupon + Redemption : Coupon;

    private static decimal Positive(decimal amount)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(amount, 0);
        Limits.CheckAmount(amount);
        return amount;
    }

    private static Frequency Checked(Frequency frequency) =>
        frequency is Frequency.Annually or Frequency.Semiannually or Frequency.Quarterly
            ? frequency
            : throw new ArgumentOutOfRangeException(nameof(frequency), "Coupons come 1, 2 or 4 times a year.");

    // A lone last payment earns simple interest.
    private Outcome<DoubleDouble> OfLastPayment(DoubleDouble dirty)
    {
        if (Period.PeriodsToNext <= 0)
        {
            return NoAnswer.ZeroTerm;
        }

        var perPeriod = DoubleDouble.Difference(Payment(0), dirty) / dirty / Period.ExactToNext;
        return perPeriod.Hi > -1 ? Precise.LogRatio(perPeriod + 1, 1, perPeriod) : NoAnswer.NoRateFits;
    }

    // A day count can put the first coupon before settlement. A second, absurdly high yield then fits, so take the lowest.
    private Outcome<DoubleDouble> OfSeveralPayments(DoubleDouble dirty)
    {
        var flows = Enumerable.Range(0, Period.Remaining).Select(k => (k + Period.PeriodsToNext, Payment(k)));
        return ExponentialSum.Of(flows.Prepend((0, -dirty))) is { } sum && RootFinder.Search(sum).Roots is [var low, ..]
            ? (DoubleDouble)low.X
            : NoAnswer.NoRateFits;
    }
}
