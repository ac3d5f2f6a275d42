namespace PvCalculator.Core;

/// <summary>Round values around a given one, for tables that show how an answer moves.</summary>
/// <remarks>It picks the rows of the site's tables. Give <see cref="Sensitivity"/> inputs of your own.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Steps
{
    private const int MostRows = 64;

    // Rates further out would squeeze the rest of a curve into a sliver.
    private const double FarthestPercent = 2_000;

    private static readonly int[] PartsOfYear = [1, 2, 3, 4, 6, 7, 13, 14, 30, 73];
    private static readonly int[] WholeYears = [1, 2, 5, 10, 20];

    /// <summary>Round rates either side of one, with the rate itself, ascending. Rates out of range are left out.</summary>
    /// <param name="percent">The rate in the middle.</param>
    /// <param name="compounding">Its compounding.</param>
    /// <param name="per">The unit it is quoted for.</param>
    /// <param name="eachSide">How many rates to give below it and above it.</param>
    /// <param name="stride">How many round steps apart they are.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    /// <exception cref="DivideByZeroException">The stride is 0.</exception>
    public static IReadOnlyList<decimal> RatesAround(decimal percent, Compounding compounding, TimeUnit per, int eachSide, int stride = 1)
    {
        var finest = per switch
        {
            TimeUnit.Year => 0.5m,
            TimeUnit.Month => 0.05m,
            TimeUnit.Week => 0.01m,
            _ => 0.002m,
        };
        var rates = Around(percent, RoundStep(Math.Max(finest, Math.Abs(percent) / 10)) * stride, eachSide);
        rates.RemoveAll(rate => !InterestRate.IsValid(rate, compounding, per));
        return rates;
    }

    /// <inheritdoc cref="RatesAround(decimal, Compounding, TimeUnit, int, int)"/>
    public static IReadOnlyList<decimal> RatesAround(decimal percent, Frequency compounding, TimeUnit per, int eachSide, int stride = 1) =>
        RatesAround(percent, (Compounding)compounding, per, eachSide, stride);

    /// <summary>Some 20 to 50 round rates from a little below two rates to a little above them, with the first of the two, ascending.</summary>
    public static IReadOnlyList<decimal> RatesSpanning(decimal percent, decimal otherPercent, Compounding compounding, TimeUnit per)
    {
        var margin = Math.Max(Math.Abs(percent - otherPercent), 0.001m) / 8;
        return RatesBetween(Math.Min(percent, otherPercent) - margin, Math.Max(percent, otherPercent) + margin, percent, compounding, per);
    }

    /// <inheritdoc cref="RatesSpanning(decimal, decimal, Compounding, TimeUnit)"/>
    public static IReadOnlyList<decimal> RatesSpanning(decimal percent, decimal otherPercent, Frequency compounding, TimeUnit per) =>
        RatesSpanning(percent, otherPercent, (Compounding)compounding, per);

    /// <summary>Some 20 to 50 round yearly rates that span zero, one rate and any others, with that one.</summary>
    public static IReadOnlyList<decimal> RatesFromZero(
        decimal percent, IEnumerable<double> others, Compounding compounding)
    {
        var near = others.Where(other => Math.Abs(other) <= FarthestPercent).Select(other => (decimal)other);
        decimal[] landmarks = [0, percent, .. near];
        decimal lowest = landmarks.Min(), highest = landmarks.Max(), span = Math.Max(highest - lowest, 5);
        decimal from = lowest < 0 ? lowest - (span / 25) : 0, to = highest + (span / (lowest < 0 ? 6 : 2));
        return RatesBetween(from, to, percent, compounding, TimeUnit.Year);
    }

    /// <inheritdoc cref="RatesFromZero(decimal, IEnumerable{double}, Compounding)"/>
    public static IReadOnlyList<decimal> RatesFromZero(decimal percent, IEnumerable<double> others, Frequency compounding) =>
        RatesFromZero(percent, others, (Compounding)compounding);

    /// <summary>Round amounts of the same sign either side of one, with the amount itself, ascending.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count or the decimals are out of range.</exception>
    public static IReadOnlyList<decimal> AmountsAround(decimal amount, int eachSide, int decimals = 2)
    {
        var minorUnit = new decimal(1, 0, 0, isNegative: false, (byte)decimals);
        var amounts = Around(amount, RoundStep(Math.Max(minorUnit, Math.Abs(amount) / 20)), eachSide);
        amounts.RemoveAll(other => Math.Sign(other) != Math.Sign(amount) || Math.Abs(other) > Limits.MaxAmount);
        return amounts;
    }

    /// <summary>Round terms either side of one, in its unit, with the term itself, ascending.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public static IReadOnlyList<Term> TermsAround(Term term, int eachSide) =>
    [
        .. from length in Around(term.Length, RoundStep(Math.Max(1, term.Length / 5)), eachSide)
           where length == term.Length || (length > 0 && Term.IsValid(length, term.Unit))
           select Term.Periods(length, term.Unit),
    ];

    /// <summary>Zero, the end of each period, and the term itself. A long term steps by more, to stay near 60 rows.</summary>
    public static IReadOnlyList<Term> Through(Term term, Compounding compounding)
    {
        var frequency = compounding.Frequency ?? term.Unit;
        var perYear = frequency.PerYear();
        var periods = term.Length * perYear / term.UnitsPerYear;
        var stride = PartsOfYear.Where(part => part < perYear && (perYear % part == 0 || frequency == Frequency.Daily))
            .Concat(WholeYears.Select(years => years * perYear))
            .First(candidate => periods <= candidate * MostRows);

        var terms = new List<Term>();
        for (var period = 0; period < periods; period += stride)
        {
            terms.Add(Term.Periods(period, frequency));
        }

        terms.Add(term);
        return terms;
    }

    /// <inheritdoc cref="Through(Term, Compounding)"/>
    public static IReadOnlyList<Term> Through(Term term, Frequency compounding) => Through(term, (Compounding)compounding);

    private static List<decimal> RatesBetween(
        decimal from, decimal to, decimal including, Compounding compounding, TimeUnit per)
    {
        var step = RoundStep((to - from) / 50);
        var rates = new SortedSet<decimal> { including };
        for (var rate = Math.Floor(from / step) * step; rate < to + step; rate += step)
        {
            rates.Add(rate);
        }

        return [.. rates.Where(rate => InterestRate.IsValid(rate, compounding, per))];
    }

    /// <summary>The smallest of 1, 2, 5, 10, 20 … (or 0.5, 0.2 …) that is at least <paramref name="least"/>.</summary>
    private static decimal RoundStep(decimal least)
    {
        var power = 1m;
        while (power > least)
        {
            power /= 10;
        }

        while (power * 10 <= least)
        {
            power *= 10;
        }

        return power >= least ? power : 2 * power >= least ? 2 * power : 5 * power >= least ? 5 * power : 10 * power;
    }

    private static List<decimal> Around(decimal middle, decimal step, int eachSide)
    {
        decimal below = Math.Ceiling(middle / step) * step, above = Math.Floor(middle / step) * step;
        var values = new List<decimal>((2 * eachSide) + 1);
        for (var offset = -eachSide; offset <= eachSide; offset++)
        {
            values.Add(offset == 0 ? middle : (offset < 0 ? below : above) + (offset * step));
        }

        return values;
    }
}
