namespace PvCalculator.Web.Reports;

/// <summary>Pieces of spreadsheet formulas: English names, commas, no cell references, rates as fractions.</summary>
public static class Sheet
{
    /// <summary>A number in brackets where it is negative, so that it can follow an operator.</summary>
    public static string Term(decimal number) => number < 0 ? $"({Number(number)})" : Number(number);

    public static string Number(decimal number) => NumberText.Plain(number == 0 ? 0 : number);

    public static string Fraction(decimal percent) => Term(percent / 100);

    public static string Years(Term term) => Periods(term, Frequency.Annually);

    public static string Periods(Term term, Frequency frequency) =>
        term.Unit == frequency ? Number(term.Length) : $"{Number(term.Length)}{Times((int)frequency)}{Over((int)term.Unit)}";

    public static string Nominal(QuotedRate rate) => Fraction(rate.Percent) + Times((int)rate.Per.ToFrequency());

    /// <summary>The rate for one period at any frequency but continuous.</summary>
    public static string PerPeriod(QuotedRate rate, Frequency frequency) =>
        rate.Compounding == Frequency.Continuously ? $"(EXP({Nominal(rate)}{Over((int)frequency)})-1)"
        : rate.Compounding != frequency ? $"((1+{PerPeriod(rate, rate.Compounding)})^{(frequency == Frequency.Annually ? $"{(int)rate.Compounding}" : $"({(int)rate.Compounding}/{(int)frequency})")}-1)"
        : rate.Per.ToFrequency() == frequency ? Fraction(rate.Percent)
        : Nominal(rate) + Over((int)frequency);

    /// <summary>ln of one year's growth.</summary>
    public static string Force(QuotedRate rate) =>
        rate.Compounding == Frequency.Continuously ? Nominal(rate) : $"LN(1+{PerPeriod(rate, rate.Compounding)}){Times((int)rate.Compounding)}";

    public static string Times(int factor) => factor == 1 ? "" : $"*{factor}";

    public static string Over(int divisor) => divisor == 1 ? "" : $"/{divisor}";
}
