using PvCalculator.Core;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Reports;

/// <summary>A rate in a <see cref="Formula"/>.</summary>
/// <param name="Figure">What stands for it, as a fraction.</param>
/// <param name="PerYear">How many times a year that figure comes.</param>
public sealed record SheetRate(string Figure, Frequency Compounding, Frequency PerYear = Frequency.Annually)
{
    public string Nominal => Figure + Sheet.Times(PerYear);

    /// <summary>ln of one year's growth.</summary>
    public string Force => Compounding.HasPeriods() ? $"LN(1+{PerPeriod()}){Sheet.Times(Compounding)}" : Nominal;

    public static SheetRate Given(Field field, QuotedRate rate) =>
        new(Sheet.Input(field, rate.Percent), rate.Compounding, rate.PerYear);

    /// <summary>The rate for one of its own compounding periods.</summary>
    public string PerPeriod() => PerPeriod(Compounding);

    /// <summary>The rate for one period at any frequency that has periods.</summary>
    public string PerPeriod(Frequency frequency)
    {
        if (Compounding == Frequency.Continuously)
        {
            return $"(EXP({Nominal}{Sheet.Over(frequency)})-1)";
        }

        if (Compounding != frequency)
        {
            var (times, periods) = ((int)Compounding, (int)frequency);
            var power = periods == 1 ? $"{times}" : $"({times}/{periods})";
            return $"((1+{PerPeriod()})^{power}-1)";
        }

        return PerYear == frequency ? Figure : Nominal + Sheet.Over(frequency);
    }

    /// <summary>The yearly rate under another compounding that grows money alike.</summary>
    public string EquivalentTo(Frequency compounding) =>
        compounding.HasPeriods() ? PerPeriod(compounding) + Sheet.Times(compounding) : Force;

    /// <summary>What 1 grows to.</summary>
    public string Growth(SheetTerm term) => Compounding switch
    {
        Frequencies.Simple => $"(1+{Nominal}*{term.Years})",
        Frequency.Continuously => $"EXP({Nominal}*{term.Years})",
        _ => $"(1+{PerPeriod()})^({term.Periods(Compounding)})",
    };

    /// <summary>The compound yearly rate that gives the same growth over a term.</summary>
    public string EffectiveOver(SheetTerm term) => Compounding == Frequencies.Simple
        ? Sheet.RateFor(Growth(term), term, Frequency.Annually)
        : PerPeriod(Frequency.Annually);
}
