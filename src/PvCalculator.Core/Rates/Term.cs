using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// A length of time from 0 to 1,000 years, whole or fractional. It keeps its unit, so seven months are exactly
/// 7/12 of a year.
/// </summary>
public readonly record struct Term
{
    // Stored less one, so that the default value is zero years.
    private readonly int extraUnitsPerYear;

    private Term(decimal length, Frequency unit, bool isForever = false)
    {
        if (!IsValid(length, unit))
        {
            throw new ArgumentOutOfRangeException(nameof(length), "A term is from 0 to 1,000 years.");
        }

        (Length, extraUnitsPerYear, IsForever) = (length, unit.PerYear() - 1, isForever);
    }

    /// <summary>The term of a perpetuity. Only <see cref="Annuity"/> takes it.</summary>
    public static Term Forever { get; } = new(0, Frequency.Annually, isForever: true);

    /// <summary>The number of units.</summary>
    public decimal Length { get; }

    /// <summary>The unit: one period at this frequency.</summary>
    public Frequency Unit => (Frequency)UnitsPerYear;

    /// <summary>How many of its units make a year.</summary>
    public int UnitsPerYear => extraUnitsPerYear + 1;

    /// <summary>Whether this is <see cref="Forever"/>.</summary>
    public bool IsForever { get; }

    /// <summary>The length in years; infinite for <see cref="Forever"/>.</summary>
    public double TotalYears => In(TimeUnit.Year);

    internal DoubleDouble ExactYears => ExactPeriods(Frequency.Annually);

    /// <summary>A term in years.</summary>
    /// <inheritdoc cref="Periods" path="/exception"/>
    public static Term Years(decimal years) => new(years, Frequency.Annually);

    /// <summary>A term in twelfths of a year.</summary>
    /// <inheritdoc cref="Periods" path="/exception"/>
    public static Term Months(decimal months) => new(months, Frequency.Monthly);

    /// <summary>A term in 365ths of a year.</summary>
    /// <inheritdoc cref="Periods" path="/exception"/>
    public static Term Days(decimal days) => new(days, Frequency.Daily);

    /// <summary>A term of so many periods at a frequency.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><see cref="IsValid"/> is false of it.</exception>
    public static Term Periods(decimal count, Frequency frequency) => new(count, frequency);

    /// <summary>Whether so many periods at this frequency make a term from 0 to 1,000 years.</summary>
    public static bool IsValid(decimal count, Frequency frequency) =>
        frequency > 0 && count >= 0 && count <= Limits.MaxYears * frequency.PerYear();

    /// <summary>The length in another unit.</summary>
    public double In(TimeUnit unit) => IsForever ? double.PositiveInfinity : ExactPeriods(unit.ToFrequency()).ToDouble();

    /// <summary>The number of periods, unrounded; null for simple or continuous interest, or a perpetuity.</summary>
    public double? PeriodsAt(Frequency frequency) =>
        !frequency.HasPeriods() || IsForever ? null : ExactPeriods(frequency).ToDouble();

    /// <summary>The number of compounding periods, unrounded; null where there are none, or for a perpetuity.</summary>
    public double? PeriodsAt(Compounding compounding) => compounding.Frequency is { } frequency ? PeriodsAt(frequency) : null;

    internal DoubleDouble ExactPeriods(Frequency frequency)
    {
        if (IsForever)
        {
            throw new ArgumentException("Only an annuity can run for ever.");
        }

        return frequency == Unit ? Length : (DoubleDouble)(Length * frequency.PerYear()) / UnitsPerYear;
    }

    internal int? WholePeriods(Frequency frequency) =>
        Length * frequency.PerYear() % UnitsPerYear == 0 ? (int)(Length * frequency.PerYear() / UnitsPerYear) : null;
}
