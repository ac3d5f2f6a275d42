namespace PvCalculator.Web.Reports;

// How many decimals people see of a rate or a number that was found. Programs get them all.
public readonly partial record struct Value
{
    private const int SpokenPlaces = 2;
    private const int MostPlaces = 4;
    private const int MostPlacesToDiffer = 8;
    private const double Noise = 1e-10;

    // Larger figures are shown with an exponent, and have no decimals to line up.
    private const double LargestPlain = 1e12;

    /// <summary>How many decimals the rest of its column should be padded to.</summary>
    public int Places => kind switch
    {
        Kind.GivenPercent => Math.Min(MostPlaces, Digits.DecimalsIn(exact)),
        Kind.Percent or Kind.Number when Math.Abs(number) < LargestPlain =>
            Digits.DecimalsIn(decimal.Round((decimal)number, Decimals)),
        Kind.Percents => Each().Max(rate => rate.Places),
        _ => 0,
    };

    private bool IsRounded => kind is Kind.Percent or Kind.Percents or Kind.Number;

    private double[] Numbers => kind == Kind.Percents ? [.. Items] : [number];

    /// <summary>Figures that stand together, with as many decimals as any needs, and up to four to tell them apart.</summary>
    public static Value[] Together(params Value[] values)
    {
        if (Array.TrueForAll(values, value => !value.IsRounded || value.Decimals == MostPlaces))
        {
            return values;
        }

        var rounded = Array.FindAll(values, value => value.IsRounded);
        var fewest = Math.Max(SpokenPlaces, rounded.Max(value => value.Places));
        var decimals = DecimalsToDiffer(rounded.SelectMany(value => value.Numbers), fewest, MostPlaces);
        return Array.ConvertAll(values, value => value.WithDecimals(decimals));
    }

    /// <summary>The same figure, shown to this many decimals. Otherwise a rate has four, and a number two.</summary>
    /// <param name="others">Figures that it is judged against. It gains decimals until it can be told from them.</param>
    public Value ShownTo(int decimals, params double[] others)
    {
        var fewest = Numbers.All(EndsWithinMostPlaces) ? MostPlaces : decimals;
        return WithDecimals(DecimalsToDiffer(Numbers.Concat(others), fewest, MostPlacesToDiffer));
    }

    /// <summary>A rate to the two decimals that people quote, or more to tell it from these others.</summary>
    public Value AsQuoted(params double[] others) => ShownTo(SpokenPlaces, others);

    /// <summary>As precise as a page shows it. A list of one rate is that rate.</summary>
    public Value AsShown() => kind switch
    {
        Kind.Percents when Items.Count == 1 => Each().Single().AsShown(),
        Kind.Percent or Kind.Number => Finite(kind, Round(number, Decimals)).WithDecimals(Decimals),
        Kind.Factor => new(kind, number: Math.Round(number, Format.FactorDecimals)),
        _ => this,
    };

    // Such a figure was most likely typed, as 5.125 years or 99.0625 is, and must not come back rounded.
    private static bool EndsWithinMostPlaces(double number) => Math.Abs(number - Round(number, MostPlaces)) < Noise;

    private static int DecimalsToDiffer(IEnumerable<double> numbers, int fewest, int most)
    {
        int CountAt(int decimals) => numbers.DistinctBy(one => Round(one, decimals)).Count();

        var decimals = fewest;
        while (decimals < most && CountAt(decimals) < CountAt(most))
        {
            decimals++;
        }

        return decimals;
    }

    private static double Round(double number, int decimals) => Math.Round(number, decimals, MidpointRounding.AwayFromZero);

    private Value WithDecimals(int decimals) => IsRounded ? this with { Decimals = decimals } : this;
}
