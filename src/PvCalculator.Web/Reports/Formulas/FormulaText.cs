namespace PvCalculator.Web.Reports;

/// <summary>Pieces of a <see cref="Formula"/>. Rates are fractions.</summary>
public static class FormulaText
{
    /// <summary>More than this could not fit in a cell.</summary>
    public const int MostNumbers = Formula.MostCharacters / 4;

    private const int DecimalsOfDouble = 13;

    // Spreadsheets agree on the calendar only after 1900.
    private static readonly DateOnly FirstAgreedDay = new(1901, 1, 1);
    private static readonly DateOnly DayZero = new(1899, 12, 30);

    public static string Number(decimal number) => NumberText.Plain(number == 0 ? 0 : number);

    public static string Number(double number) => Number(decimal.Round((decimal)number, DecimalsOfDouble));

    /// <summary>A number in brackets where it is negative, so that it can follow an operator.</summary>
    public static string Operand(decimal number) => number < 0 ? $"({Number(number)})" : Number(number);

    public static string Input(Field field, decimal figure) =>
        $"[{field.Name}={Operand(field.Kind == FieldKind.Percent ? figure / 100 : figure)}]";

    /// <summary>A column, with its numbers for a page where they are few enough.</summary>
    public static string Column(string name, int count, IEnumerable<string> numbers) =>
        count <= MostNumbers ? $"[{name}={{{string.Join(',', numbers)}}}]" : $"[{name}]";

    /// <summary>A spreadsheet's number for a date; null for one too early to have one.</summary>
    public static int? Serial(DateOnly date) => date < FirstAgreedDay ? null : date.DayNumber - DayZero.DayNumber;

    /// <summary>
    /// A rate near the answer, from which a spreadsheet finds the same root; null where it is out of range.
    /// </summary>
    public static string? Guess(double percent) =>
        percent is > -99.9 and < 1e9 ? Number(decimal.Round((decimal)percent / 100, 4)) : null;

    /// <summary>The return on the table of flows; null where XIRR would fail, as on a first flow of nothing.</summary>
    /// <param name="flows">In time order, as the table has them.</param>
    public static string? Xirr(IReadOnlyList<DatedFlow> flows, double percent)
    {
        if (flows[0].Amount == 0 || Serial(flows[0].Date) is null || Guess(percent) is not { } guess)
        {
            return null;
        }

        var amounts = Column("flows.amount", flows.Count, flows.Select(flow => Number(flow.Amount)));
        var dates = Column("flows.date", flows.Count, flows.Select(flow => $"{Serial(flow.Date)}"));
        return $"XIRR({amounts},{dates},{guess})";
    }

    /// <summary>The yearly rate, from the rate between payments.</summary>
    public static string NominalFrom(string perPayment, Frequency frequency, Compounding compounding) =>
        compounding switch
        {
            { IsContinuous: true } => $"LN(1+{perPayment}){Times(frequency)}",
            _ when compounding == frequency => $"{perPayment}{Times(frequency)}",
            _ => $"((1+{perPayment})^({frequency.PerYear()}{Over(compounding)})-1){Times(compounding)}",
        };

    /// <summary>The yearly rate that grows money by a factor over a term.</summary>
    public static string RateFor(string growth, SheetTerm term, Compounding compounding) => compounding switch
    {
        { IsSimple: true } => $"({growth}-1)/({term.Years})",
        { IsBankDiscount: true } => $"(1-1/({growth}))/({term.Years})",
        { IsContinuous: true } => $"LN({growth})/({term.Years})",
        _ => $"(({growth})^(1/({term.Periods(compounding)}))-1){Times(compounding)}",
    };

    /// <summary>
    /// A difference between figures near 1, or exactly 0 where it is too small to divide by. What is 0 on paper is
    /// often noise in a double, and not every spreadsheet clears that.
    /// </summary>
    public static string WithoutNoise(string difference) => $"IF({IsNoise(difference)},0,{difference})";

    /// <summary>Whether a difference between figures near 1 counts as 0.</summary>
    public static string IsNoise(string difference) => $"ABS({difference})<1E-9";

    /// <summary>"*12", or nothing for once a year.</summary>
    public static string Times(Compounding often) => often == Frequency.Annually ? "" : $"*{often.PeriodsPerYear}";

    /// <summary>"/12", or nothing for once a year.</summary>
    public static string Over(Compounding often) => often == Frequency.Annually ? "" : $"/{often.PeriodsPerYear}";
}
