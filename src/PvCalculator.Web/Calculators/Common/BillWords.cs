namespace PvCalculator.Web.Calculators;

/// <summary>What the single sums say about a bank discount. Under any other rate they say none of it.</summary>
internal static class BillWords
{
    public static Result? InvestmentRate(Growth growth) => growth.Bill?.InvestmentPercent is { } percent
        ? new("Investment rate", Value.Percent(percent), "coupon-equivalent yield")
        : null;

    public static Result? SimpleYield(Growth growth) => growth.Bill is { } bill
        ? new Result("Simple yield", Value.Percent(bill.SimplePercent), "yearly, on the price")
            .FoldedIf(bill.InvestmentPercent is not null)
        : null;

    /// <summary>The form's usual day count is not the Treasury's, and would give a price that is nearly right.</summary>
    public static IEnumerable<string> Notes(Growth growth) => growth switch
    {
        { Bill.InvestmentPercent: null } or { Bill: null } or { Term: { CountsDays: true, DayCount: DayCount.Actual360 } } => [],
        { Term.CountsDays: true } => ["If this is a US Treasury bill, choose the day count Actual/360."],
        _ => ["If this is a US Treasury bill, give its term in days (26 weeks is 182), with the day count Actual/360."],
    };

    public static IEnumerable<WorkingStep> YieldSteps(Format format, Growth growth)
    {
        if (growth.Bill is not { } bill)
        {
            yield break;
        }

        var (rate, price) = (format.Fraction(growth.Rate.NominalPercent), format.Precise(growth.Factors.Discount));
        yield return new("Simple yield", $"r ÷ (1 − r × t) = {rate} ÷ {price} = {format.Percent(bill.SimplePercent)}, "
            + "with the year counted as for the discount");
        if (bill.InvestmentPercent is { } percent)
        {
            var (factor, years) = ($"1 ÷ {price}", ActualYears(format, growth.Term, bill));
            yield return new("Investment rate", bill.Years <= 0.5
                ? $"({factor} − 1) ÷ {years} = {format.Percent(percent)}"
                : $"Past half a year, (1 + y ÷ 2) × (1 + ({years} − ½) × y) = {factor}, so y = {format.Percent(percent)}");
        }
    }

    private static string ActualYears(Format format, QuotedTerm term, BillYield bill)
    {
        var days = term.Dates is { } span ? DayCount.Actual365.DaysBetween(span.Start, span.End) : term.Value.Length;
        return term.CountsDays ? $"({format.Number(days)} ÷ {bill.DaysInYear})" : format.Years(term);
    }
}
