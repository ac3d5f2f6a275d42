using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Reports;

/// <summary>Pieces of spreadsheet formulas: English names, commas, no cell references, rates as fractions.</summary>
public static class Sheet
{
    public static string Number(decimal number) => NumberText.Plain(number == 0 ? 0 : number);

    /// <summary>A number in brackets where it is negative, so that it can follow an operator.</summary>
    public static string Operand(decimal number) => number < 0 ? $"({Number(number)})" : Number(number);

    public static string Fraction(decimal percent) => Operand(percent / 100);

    public static string Years(Term term) => Periods(term, Frequency.Annually);

    public static string Periods(Term term, Frequency frequency) =>
        Number(term.Length) + (term.Unit == frequency ? "" : Times(frequency) + Over(term.Unit));

    public static string Nominal(QuotedRate rate) => Fraction(rate.Percent) + Times(rate.Per.ToFrequency());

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

        return rate.Per.ToFrequency() == frequency ? Fraction(rate.Percent) : Nominal(rate) + Over(frequency);
    }

    /// <summary>The rate for one of its own compounding periods.</summary>
    public static string PerPeriod(QuotedRate rate) => PerPeriod(rate, rate.Compounding);

    /// <summary>ln of one year's growth.</summary>
    public static string Force(QuotedRate rate) =>
        rate.IsContinuous ? Nominal(rate) : $"LN(1+{PerPeriod(rate)}){Times(rate.Compounding)}";

    /// <summary>A formula as a spreadsheet in this locale takes it. In an array, a semicolon makes a column everywhere.</summary>
    public static string Local(string formula, Locale locale) =>
        formula.Replace(',', locale.ArgumentSeparator).Replace('.', locale.DecimalMark);

    /// <summary>"*12", or nothing for once a year.</summary>
    public static string Times(Frequency frequency) => frequency == Frequency.Annually ? "" : $"*{(int)frequency}";

    /// <summary>"/12", or nothing for once a year.</summary>
    public static string Over(Frequency frequency) => frequency == Frequency.Annually ? "" : $"/{(int)frequency}";
}
