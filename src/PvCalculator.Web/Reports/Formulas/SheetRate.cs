namespace PvCalculator.Web.Reports;

/// <summary>A rate in a <see cref="Formula"/>.</summary>
/// <param name="Figure">What stands for it, as a fraction.</param>
/// <param name="QuotedPer">How often that figure comes.</param>
/// <remarks>These repeat the rules of Core's InterestRate. Change both together.</remarks>
public sealed record SheetRate(string Figure, Compounding Compounding, Frequency QuotedPer = Frequency.Annually)
{
    public string Nominal => Figure + FormulaText.Times(QuotedPer);

    /// <summary>ln of one year's growth.</summary>
    public string Force => Compounding.HasPeriods ? $"LN(1+{PerPeriod()}){FormulaText.Times(Compounding)}" : Nominal;

    public static SheetRate Given(Field field, QuotedRate rate) =>
        new(FormulaText.Input(field, rate.Percent), rate.Compounding, rate.QuotedPer);

    /// <summary>The rate for one of its own compounding periods.</summary>
    public string PerPeriod() => PerPeriod(Compounding.Frequency!.Value);

    /// <summary>The rate for one period at any frequency that has periods.</summary>
    public string PerPeriod(Frequency frequency)
    {
        if (Compounding.IsContinuous)
        {
            return $"(EXP({Nominal}{FormulaText.Over(frequency)})-1)";
        }

        if (Compounding != frequency)
        {
            var (times, periods) = (Compounding.PeriodsPerYear, frequency.PerYear());
            var power = periods == 1 ? $"{times}" : $"({times}/{periods})";
            return $"((1+{PerPeriod()})^{power}-1)";
        }

        return QuotedPer == frequency ? Figure : Nominal + FormulaText.Over(frequency);
    }

    /// <summary>The yearly rate under another compounding that grows money alike.</summary>
    public string EquivalentTo(Compounding compounding) =>
        compounding.Frequency is { } frequency ? PerPeriod(frequency) + FormulaText.Times(frequency) : Force;

    /// <summary>What 1 grows to.</summary>
    public string Growth(SheetTerm term) => Compounding switch
    {
        { IsSimple: true } => $"(1+{Nominal}*{term.Years})",
        { IsBankDiscount: true } => $"(1/{Price(term)})",
        { IsContinuous: true } => $"EXP({Nominal}*{term.Years})",
        _ => $"(1+{PerPeriod()})^({term.Periods(Compounding)})",
    };

    /// <summary>What a bank discount leaves of 1.</summary>
    public string Price(SheetTerm term) => $"(1-{Nominal}*{term.Years})";

    /// <summary>The compound yearly rate that gives the same growth over a term.</summary>
    public string EffectiveOver(SheetTerm term) => Compounding.Compounds
        ? PerPeriod(Frequency.Annually)
        : FormulaText.RateFor(Growth(term), term, Frequency.Annually);
}
