using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

// The site's SheetRate repeats these rules as spreadsheet formulas. Change both together.

/// <summary>A yearly rate that knows its compounding. Every figure is in percent: 8 means 8%.</summary>
public readonly record struct InterestRate
{
    private static readonly double MaxLogFactor = Math.Log(Limits.MaxFactor) + 1e-12;

    private readonly DoubleDouble force;

    private InterestRate(DoubleDouble nominal, DoubleDouble force, Compounding compounding) =>
        (Nominal, this.force, Convention) = (nominal, force, compounding);

    /// <summary>How it makes money grow.</summary>
    public Compounding Convention { get; }

    /// <summary>
    /// The older spelling of <see cref="Convention"/>. For simple interest and a bank discount, its value is no member
    /// of <see cref="Frequency"/>, and is good only for passing back to this library.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Frequency Compounding => Convention.AsFrequency;

    /// <summary>Whether interest runs on the principal alone.</summary>
    public bool IsSimple => Convention.IsSimple;

    /// <summary>The yearly rate before compounding, as an APR is quoted.</summary>
    public double NominalPercent => ToPercent(Nominal);

    /// <summary>What a year adds, compounding included, as an APY is quoted. Infinite for a bank discount of 100% or more.</summary>
    public double EffectiveAnnualPercent => Convention switch
    {
        { IsSimple: true } => NominalPercent,
        { IsBankDiscount: true } => GrowthOver(Term.Years(1)) is { } growth ? ToPercent(Nominal * growth) : double.PositiveInfinity,
        _ => ToPercent(PerPeriod(Frequency.Annually)),
    };

    /// <summary>What one compounding period adds; null where there are no periods.</summary>
    public double? PeriodicPercent => Convention.Frequency is { } frequency ? ToPercent(PerPeriod(frequency)) : null;

    /// <summary>The exact time in which money doubles; null unless the rate is positive.</summary>
    public double? DoublingYears => Convention switch
    {
        _ when Nominal.Hi <= 0 => null,
        { IsSimple: true } => 1 / Nominal.Hi,
        { IsBankDiscount: true } => 0.5 / Nominal.Hi,
        _ => Math.Log(2) / Force.Hi,
    };

    /// <summary>The Rule of 72's estimate of <see cref="DoublingYears"/>; null unless the rate is positive.</summary>
    public double? RuleOf72Years => Nominal.Hi > 0 ? 72 / NominalPercent : null;

    /// <summary>ln(growth over one year). Every conversion goes through it.</summary>
    internal DoubleDouble Force =>
        Convention.Compounds ? force : throw new ArgumentException("This calculation needs a rate that compounds.");

    internal DoubleDouble Nominal { get; }

    internal NoAnswer WhyNoGrowth => Convention.Compounds ? NoAnswer.FactorTooLarge : NoAnswer.NothingLeft;

    /// <summary>A nominal rate.</summary>
    /// <param name="percent">Above −100% a compounding period, and up to 10,000% a year.</param>
    /// <param name="compounding">How it makes money grow.</param>
    /// <param name="per">What the rate is quoted for: 1% a month is a nominal 12% a year.</param>
    /// <exception cref="ArgumentOutOfRangeException">The rate is out of that range.</exception>
    public static InterestRate FromPercent(decimal percent, Compounding compounding, TimeUnit per = TimeUnit.Year)
    {
        if (!IsValid(percent, compounding, per))
        {
            throw new ArgumentOutOfRangeException(nameof(percent), "A rate is above -100% a period and up to 10,000% a year.");
        }

        var yearly = percent * per.PerYear();
        var nominal = (DoubleDouble)yearly / 100;
        var periods = compounding.PeriodsPerYear;
        var force = periods > 0 ? Precise.LogRatio((100 * periods) + yearly, 100 * periods, yearly) * periods : nominal;
        return new(nominal, force, compounding);
    }

    /// <inheritdoc cref="FromPercent(decimal, Core.Compounding, TimeUnit)"/>
    public static InterestRate FromPercent(decimal percent, Frequency compounding = Frequency.Annually, TimeUnit per = TimeUnit.Year) =>
        FromPercent(percent, (Compounding)compounding, per);

    /// <summary>Whether a rate is in range. Without periods of its own, it must be above −100% a day.</summary>
    public static bool IsValid(decimal percent, Compounding compounding, TimeUnit per = TimeUnit.Year)
    {
        if (compounding.PeriodsPerYear < 0 || Math.Abs(percent) > Limits.MaxAmount)
        {
            return false;
        }

        var yearly = percent * per.PerYear();
        var periods = compounding.Frequency ?? Frequency.Daily;
        return yearly > -100 * periods.PerYear() && yearly <= Limits.MaxRatePercent;
    }

    /// <inheritdoc cref="IsValid(decimal, Core.Compounding, TimeUnit)"/>
    public static bool IsValid(decimal percent, Frequency compounding = Frequency.Annually, TimeUnit per = TimeUnit.Year) =>
        IsValid(percent, (Compounding)compounding, per);

    /// <summary>The nominal rate as it would be quoted for a month or a day: 12% a year is 1% a month.</summary>
    public double PercentPer(TimeUnit unit) => ToPercent(Nominal / unit.PerYear());

    /// <summary>
    /// The yearly compound rate that gives the same growth over a term. The term matters only to a rate that does not
    /// compound; the result is then null where no time passes, or nothing is left.
    /// </summary>
    /// <exception cref="ArgumentException">The term is endless, and the rate does not compound.</exception>
    public double? EffectiveAnnualPercentOver(Term term)
    {
        if (Convention.Compounds)
        {
            return EffectiveAnnualPercent;
        }

        var years = term.ExactYears;
        return GrowthOver(term) is { } growth && !years.IsZero
            ? ToPercent(Precise.ExpM1(Precise.LogRatio(growth, 1, YieldOnPrice(growth) * years) / years))
            : null;
    }

    /// <summary>The rate under another compounding that grows money alike. Both must compound.</summary>
    /// <exception cref="ArgumentException">One of the two does not compound.</exception>
    public InterestRate EquivalentTo(Compounding compounding) => compounding == Convention ? this : WithForce(Force, compounding);

    /// <inheritdoc cref="EquivalentTo(Core.Compounding)"/>
    /// <remarks>An older spelling. Use the overload that takes a <see cref="Core.Compounding"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public InterestRate EquivalentTo(Frequency compounding) => EquivalentTo((Compounding)compounding);

    /// <summary>The growth and discount factors over a term. A part period compounds by a fractional power.</summary>
    /// <exception cref="ArgumentException">The term is <see cref="Term.Forever"/>.</exception>
    public Outcome<Factors> FactorsOver(Term term)
    {
        var growth = GrowthOver(term);
        return growth is { } exact ? new Factors(exact.Hi, (1 / exact).Hi) : WhyNoGrowth;
    }

    /// <summary>Null where there is no such factor, and <see cref="WhyNoGrowth"/> says why.</summary>
    internal DoubleDouble? GrowthOver(Term term)
    {
        if (IsSimple)
        {
            var growth = DoubleDouble.Difference(1, -Nominal * term.ExactYears);
            return growth.Hi > 0 ? growth : null;
        }

        if (Convention.IsBankDiscount)
        {
            var price = DoubleDouble.Difference(1, Nominal * term.ExactYears);
            return price.Hi > 0 ? 1 / price : null;
        }

        var log = Force * term.ExactYears;
        return Math.Abs(log.Hi) <= MaxLogFactor ? Precise.Exp(log) : null;
    }

    /// <summary>For a rate that does not compound: the simple yearly rate on the sum today, given the term's growth.</summary>
    internal DoubleDouble YieldOnPrice(DoubleDouble growth) => Convention.IsBankDiscount ? Nominal * growth : Nominal;

    /// <summary>What one period at any frequency adds, as a fraction.</summary>
    internal DoubleDouble PerPeriod(Frequency frequency) =>
        frequency == Convention.Frequency ? Nominal / frequency.PerYear() : Precise.ExpM1(Force / frequency.PerYear());

    /// <summary>A solved rate, which may lie beyond the range that can be given.</summary>
    internal static Outcome<InterestRate> FromForce(DoubleDouble force, Compounding compounding) =>
        force.Hi <= MaxLogFactor ? WithForce(force, compounding) : NoAnswer.RateTooLarge;

    internal static InterestRate Uncompounded(DoubleDouble nominal, Compounding rule) => new(nominal, nominal, rule);

    internal static double ToPercent(DoubleDouble fraction) => (fraction * 100).ToDouble();

    private static InterestRate WithForce(DoubleDouble force, Compounding compounding)
    {
        var periods = compounding.CheckedPeriods();
        return new(compounding.IsContinuous ? force : Precise.ExpM1(force / periods) * periods, force, compounding);
    }
}
