namespace PvCalculator.Web.Calculators;

/// <summary>
/// Rows of payments in a formula. A regular series has a closed form. Any other is summed payment by payment, from
/// the times that the sheet "terms" lists.
/// </summary>
/// <param name="Rows">Those of the timeline's series, in the same order.</param>
/// <remarks>These repeat the rules of Core's RegularRun. Change both together.</remarks>
internal sealed record PaymentFormulas(IReadOnlyList<PaymentRow> Rows, Timeline Timeline, SheetRate Rate)
{
    /// <summary>The rates that take over, in time order.</summary>
    public IReadOnlyList<(double From, SheetRate Rate)> Changes { get; init; } = [];

    /// <summary>How many payments of each row the sheet "terms" lists.</summary>
    public IReadOnlyList<int> Listed { get; init; } =
        [.. Rows.Select(row => row.Series.IsForever ? 0 : row.Series.Count)];

    public bool NeedsTerms => Rows.Any(row => Closed(row) is null && !row.Series.IsForever);

    /// <summary>The rate that the rows for ever must stay above; null where there are none.</summary>
    public string? Floor => Rows.Where(row => row.Series.IsForever).Select(RiseAsRate).ToList() is [_, ..] rises
        ? $"MAX({string.Join(',', rises)})"
        : null;

    /// <summary>One payment of a row, given what stands for its number of rises. An unknown one is per 1.</summary>
    public static string Payment(PaymentRow row, string rises)
    {
        var (series, amount) = (row.Series, Amount(row));
        var direction = series.Amount == 0 ? "" : $"SIGN({amount})*";
        return series.Rise.Size == 0 ? amount
            : series.Rise.AddsAmount ? $"({amount}+{direction}{Rise(row)}*{rises})"
            : $"{amount}*(1+{Rise(row)})^{rises}";
    }

    /// <summary>The value of some rows at the origin; null where a formula cannot hold it.</summary>
    public string? Sum(Func<PaymentRow, bool> counts)
    {
        List<string?> terms = [.. Places(counts).Select(place => Closed(Rows[place]) ?? OneByOne(place))];
        return terms.Contains(null) ? null : terms.Count == 0 ? "0" : string.Join('+', terms);
    }

    /// <summary>The same, for the payments made by a time.</summary>
    public string SumUntil(string years, Func<PaymentRow, bool> counts) => string.Join('+', Places(counts)
        .Where(place => Listed[place] > 0)
        .Select(place => $"SUMPRODUCT(({Terms(place, "years")}<={years}+1E-9)*{Discounted(place)})")
        .DefaultIfEmpty("0"));

    /// <summary>A value at the origin, carried to a later time.</summary>
    public string Carried(string sum, double years) => years == 0 ? sum : $"({sum})*{Growth(FormulaText.Number(years))}";

    /// <summary>
    /// What 1 grows to from the origin. The times may be an array, so they meet only operators: MIN and MAX would merge
    /// them, and Gnumeric would give ABS or EXP only one of them.
    /// </summary>
    public string Growth(string years)
    {
        string Past(double from) =>
            from == 0 ? years : $"({years}>{FormulaText.Number(from)})*({years}-{FormulaText.Number(from)})";
        static string Over(SheetRate rate, string time) =>
            rate.Compounding.IsContinuous ? $"EXP({rate.Nominal})^({time})" : rate.Growth(new(time));
        (double From, SheetRate Rate)[] stretches = [(0, Rate), .. Changes];
        var factors = stretches.Select((stretch, place) => Over(stretch.Rate, place + 1 < stretches.Length
            ? $"({Past(stretch.From)}-{Past(stretches[place + 1].From)})"
            : Past(stretch.From)));
        return Changes.Count == 0 ? factors.Single() : $"({string.Join('*', factors)})";
    }

    public TablePart TermsTable()
    {
        var rows = Rows.SelectMany((row, place) => Moments(place).Select((moment, number) => new Row(
            Value.Ordinal(row.Number), Value.Number(moment.Years), Value.Ordinal(row.Series.RisesBefore(number)))));
        return new(
            "terms", new("Terms", [new("row", "Row"), new("years", "Years"), new("rises", "Rises so far")], rows));
    }

    private static string Amount(PaymentRow row) => row.Series.IsUnknown
        ? FormulaText.Operand(row.Series.Amount)
        : FormulaText.Input(PaymentRows.Amount.In(row.Number), row.Series.Amount);

    private static string Rise(PaymentRow row)
    {
        var (field, rise) = (PaymentRows.Rise.In(row.Number), row.Series.Rise);
        return FormulaText.Input(rise.AddsAmount ? field : field with { Kind = FieldKind.Percent }, rise.Size);
    }

    private IEnumerable<int> Places(Func<PaymentRow, bool> counts) =>
        Enumerable.Range(0, Rows.Count).Where(place => counts(Rows[place]));

    private IEnumerable<Instant> Moments(int place) => Timeline.MomentsOf(place).Take(Listed[place]);

    private string Years(Term term) => FormulaText.Number(term.Length) + FormulaText.Over(Timeline.DayCount.Adjust(term.Unit));

    private string RiseAsRate(PaymentRow row)
    {
        var gap = row.Series.Rise.IsYearly ? Interval.Year : row.Series.Every;
        return row.Series.Rise.Size == 0
            ? "0"
            : FormulaText.RateFor($"1+{Rise(row)}", new(Years(gap.Term)), Rate.Compounding);
    }

    private string RateOver(Interval gap) => gap.Unit != TimeUnit.Day && gap.Term.PeriodsAt(Rate.Compounding) == 1
        ? Rate.PerPeriod()
        : $"{Growth(Years(gap.Term))}-1";

    // Payments between two rises are one level annuity, and those annuities are themselves a rising one.
    private string? Closed(PaymentRow row)
    {
        var (series, amount) = (row.Series, Amount(row));
        var (rise, every) = (series.Rise, series.Every);
        var risesInGap = rise.IsYearly && every.Count % every.Unit.PerYear() == 0 ? series.RisesBefore(1) : 1;
        var perRise = rise.Size == 0 || !rise.IsYearly ? 1
            : every.Unit == TimeUnit.Day ? null
            : risesInGap > 1 ? 1
            : every.CountIn(Term.Years(1));
        var isRegular = series.At.Date is null && !rise.AddsAmount && Changes.Count == 0;
        if (!isRegular || perRise is not { } level || (!series.IsForever && series.Count % level != 0))
        {
            return null;
        }

        var first = level == 1 ? amount : $"PV({RateOver(every)},{level},-{amount},0,1)";
        var step = RateOver(level == 1 ? every : Interval.Year);

        // Where the rise is the rate, PV would otherwise divide noise by noise.
        var power = risesInGap > 1 ? $"^{risesInGap}" : "";
        var net = rise.Size == 0 ? step : FormulaText.WithoutNoise($"(1+{step})/(1+{Rise(row)}){power}-1");

        // Where it outruns the rate for ever, MAX makes an error of what would be a negative value.
        var atStart = series.IsForever ? $"{first}*(1+1/MAX({net},0))"
            : series.Count == level ? first
            : $"PV({net},{series.Count / level},-{first},0,1)";
        return series.At.Time.Length == 0 ? atStart : $"{atStart}/{Growth(Years(series.At.Time))}";
    }

    private string? OneByOne(int place) => Rows[place].Series.IsForever ? null : $"SUMPRODUCT({Discounted(place)})";

    private string Discounted(int place) =>
        $"{Payment(Rows[place], Terms(place, "rises"))}/{Growth(Terms(place, "years"))}";

    /// <summary>A row's part of a column of "terms". A page is given its figures only where they are few.</summary>
    private string Terms(int place, string column)
    {
        var first = Listed.Take(place).Sum();
        var figures = Moments(place).Select((moment, number) =>
            column == "years" ? FormulaText.Number(moment.Years) : $"{Rows[place].Series.RisesBefore(number)}");
        var count = Changes.Count == 0 ? Listed.Sum() : int.MaxValue;
        return FormulaText.Column($"terms.{column}#{first}..{first + Listed[place] - 1}", count, figures);
    }
}
