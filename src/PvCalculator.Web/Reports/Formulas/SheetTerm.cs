namespace PvCalculator.Web.Reports;

/// <summary>A length of time in a <see cref="Formula"/>.</summary>
/// <param name="Length">What stands for the number of units.</param>
/// <remarks>These repeat the rules of Core's DayCountExtensions. Change both together.</remarks>
public readonly record struct SheetTerm(string Length, Frequency Unit = Frequency.Annually)
{
    public string Years => Periods(Frequency.Annually);

    /// <summary>A term that stays as it is.</summary>
    public static SheetTerm Fixed(Term term) => new(FormulaText.Number(term.Length), term.Unit);

    /// <summary>The visitor's own term. Between dates, it is the result "years".</summary>
    public static SheetTerm Given(QuotedTerm term) => term.Dates switch
    {
        null => new(FormulaText.Input(Fields.Term, term.Value.Length), term.Value.Unit),
        { LeapYearDays: > 0 and var leap, Days: var days } => new($"[:years=({days - leap}/365+{leap}/366)]"),
        { } span => new($"[:years={span.Days}/{span.DayCount.DaysInYear()}]"),
    };

    /// <summary>The term in a table's column "term", which is in the same unit as the visitor's own.</summary>
    public static SheetTerm InRow(QuotedTerm term) => term.Dates is { } span
        ? new($"({YearsBetween("[start]", "[@term]", span.DayCount)})")
        : new("[@term]", term.DayCount.Adjust(term.Unit.ToFrequency()));

    public static string DaysBetween(string start, string end, DayCount dayCount) => dayCount switch
    {
        DayCount.Thirty360 => $"ROUND(YEARFRAC({start},{end},0)*360,0)",
        DayCount.Thirty360European => $"DAYS360({start},{end},1)",
        _ => $"({end}-{start})",
    };

    public static string YearsBetween(string start, string end, DayCount dayCount)
    {
        static string InYears(string date) =>
            $"(YEAR({date})+({date}-DATE(YEAR({date}),1,1))/(DATE(YEAR({date})+1,1,1)-DATE(YEAR({date}),1,1)))";
        return dayCount == DayCount.ActualActual
            ? $"{InYears(end)}-{InYears(start)}"
            : $"{DaysBetween(start, end, dayCount)}/{dayCount.DaysInYear()}";
    }

    public string Periods(Compounding often) =>
        Length + (Unit == often ? "" : FormulaText.Times(often) + FormulaText.Over(Unit));
}
