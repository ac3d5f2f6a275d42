namespace PvCalculator.Web.Calculators;

/// <summary>What the spreadsheets of the single sums share.</summary>
internal abstract class SumFormulas(Format format) : Formulas(format)
{
    protected static IEnumerable<SheetPart> RateParts(SheetRate rate, Growth growth)
    {
        var quoted = growth.Term;
        var (term, hasPeriods) = (SheetTerm.Given(quoted), rate.Compounding.HasPeriods);
        return
        [
            Gives("nominalRate", rate.Nominal),
            Gives("effectiveAnnualRate", IfPriced(rate, term, rate.EffectiveOver(term))),
            Gives("periodicRate", hasPeriods ? rate.PerPeriod() : null),
            Gives("periods", hasPeriods ? term.Periods(rate.Compounding) : null),
            Gives("growthFactor", IfPriced(rate, term, rate.Growth(term))),
            Gives("discountFactor", "1/[:growthFactor]"),
            .. DateParts(quoted),
            .. BillFormulas.PartsFor(growth),
        ];
    }

    /// <summary>A figure, or an error where a change has made a bank discount take the whole sum.</summary>
    protected static string IfPriced(SheetRate rate, SheetTerm term, string figure) =>
        Unless(rate.Compounding.IsBankDiscount ? $"{rate.Price(term)}<=0" : null, figure);

    protected static SheetPart[] DateParts(QuotedTerm term) => term.Dates is { } span
        ?
        [
            Gives("days", Unless("[end]<[start]", SheetTerm.DaysBetween("[start]", "[end]", span.DayCount))),
            Gives("years", Unless("[end]<[start]", SheetTerm.YearsBetween("[start]", "[end]", span.DayCount))),
        ]
        : [];

    /// <summary>The compounding that a row of a table of compoundings is for.</summary>
    protected static Compounding CompoundingOf(SheetRow row, DayCount dayCount = DayCount.Actual365) =>
        dayCount.Adjust(((Choice<Compounding>)Fields.AnyCompounding.Find(row.Key)!).Value);
}
