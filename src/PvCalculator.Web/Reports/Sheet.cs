using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Reports;

/// <summary>Pieces of spreadsheet formulas: English names, commas, no cell references, rates as fractions.</summary>
public static class Sheet
{
    /// <summary>More than this could not fit in a cell.</summary>
    public const int MostNumbers = LongestFormula / 4;

    private const int LongestFormula = 8_000;

    // Spreadsheets agree on the numbers of the days from this one on.
    private static readonly DateOnly FirstAgreedDay = new(1900, 3, 1);
    private static readonly DateOnly DayZero = new(1899, 12, 30);

    public static string? IfItFits(string? formula) => formula?.Length <= LongestFormula ? formula : null;

    public static string Array(IEnumerable<decimal> numbers) => $"{{{string.Join(',', numbers.Select(Number))}}}";

    /// <summary>
    /// A rate near the answer, from which a spreadsheet finds the same root; null where it is out of range.
    /// </summary>
    public static string? Guess(double percent) =>
        percent is > -99.9 and < 1e9 ? Number(decimal.Round((decimal)percent / 100, 4)) : null;

    /// <param name="flows">In time order.</param>
    public static string? Xirr(IReadOnlyList<DatedFlow> flows, double percent)
    {
        if (flows.Count > MostNumbers || flows[0].Date < FirstAgreedDay || Guess(percent) is not { } guess)
        {
            return null;
        }

        var days = Array(flows.Select(flow => (decimal)(flow.Date.DayNumber - DayZero.DayNumber)));
        return IfItFits($"=XIRR({Array(flows.Select(flow => flow.Amount))},{days},{guess})");
    }

    public static string Number(decimal number) => NumberText.Plain(number == 0 ? 0 : number);

    /// <summary>A number in brackets where it is negative, so that it can follow an operator.</summary>
    public static string Operand(decimal number) => number < 0 ? $"({Number(number)})" : Number(number);

    public static string Fraction(decimal percent) => Operand(percent / 100);

    public static string Years(QuotedTerm term) => Periods(term, Frequency.Annually);

    /// <summary>Under actual/actual, the days of leap years and of other years are two sums.</summary>
    public static string Periods(QuotedTerm term, Frequency frequency) => term.Dates switch
    {
        { LeapYearDays: > 0 and var leap, Days: var days } => $"({days - leap}/365+{leap}/366){Times(frequency)}",
        { DayCount: DayCount.ActualActual, Days: var days } => Periods(Term.Days(days), frequency),
        _ => Periods(term.Value, frequency),
    };

    /// <summary>What 1 grows to.</summary>
    public static string Growth(QuotedRate rate, QuotedTerm term) => rate.Compounding switch
    {
        Frequencies.Simple => $"(1+{Nominal(rate)}*{Years(term)})",
        Frequency.Continuously => $"EXP({Nominal(rate)}*{Years(term)})",
        _ => $"(1+{PerPeriod(rate)})^({Periods(term, rate.Compounding)})",
    };

    public static string Years(Term term) => Periods(term, Frequency.Annually);

    public static string Periods(Term term, Frequency frequency) =>
        Number(term.Length) + (term.Unit == frequency ? "" : Times(frequency) + Over(term.Unit));

    public static string Nominal(QuotedRate rate) => Fraction(rate.Percent) + Times(rate.PerYear);

    /// <summary>The rate for one period at any frequency but continuous.</summary>
    public static string PerPeriod(QuotedRate rate, Frequency frequency)
    {
        if (rate.IsContinuous)
        {
            return $"(EXP({Nominal(rate)}{Over(frequency)})-1)";
        }

        if (rate.Compounding != frequency)
        {
            var (times, periods) = ((int)rate.Compounding, (int)frequency);
            var power = periods == 1 ? $"{times}" : $"({times}/{periods})";
            return $"((1+{PerPeriod(rate)})^{power}-1)";
        }

        return rate.PerYear == frequency ? Fraction(rate.Percent) : Nominal(rate) + Over(frequency);
    }

    /// <summary>The rate for one of its own compounding periods.</summary>
    public static string PerPeriod(QuotedRate rate) => PerPeriod(rate, rate.Compounding);

    /// <summary>The yearly rate, from the rate between payments.</summary>
    public static string NominalFrom(string perPayment, Frequency frequency, Frequency compounding) =>
        compounding switch
    {
        Frequency.Continuously => $"LN(1+{perPayment}){Times(frequency)}",
        _ when compounding == frequency => $"{perPayment}{Times(frequency)}",
        _ => $"((1+{perPayment})^({(int)frequency}{Over(compounding)})-1){Times(compounding)}",
    };

    /// <summary>ln of one year's growth.</summary>
    public static string Force(QuotedRate rate) =>
        rate.IsContinuous ? Nominal(rate) : $"LN(1+{PerPeriod(rate)}){Times(rate.Compounding)}";

    /// <summary>
    /// A formula as a spreadsheet in this locale takes it. In an array, a semicolon makes a column everywhere.
    /// </summary>
    public static string Local(string formula, Locale locale) =>
        formula.Replace(',', locale.ArgumentSeparator).Replace('.', locale.DecimalMark);

    /// <summary>"*12", or nothing for once a year.</summary>
    public static string Times(Frequency frequency) => frequency == Frequency.Annually ? "" : $"*{(int)frequency}";

    /// <summary>"/12", or nothing for once a year.</summary>
    public static string Over(Frequency frequency) => frequency == Frequency.Annually ? "" : $"/{(int)frequency}";
}
