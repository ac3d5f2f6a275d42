namespace PvCalculator.Web.Calculators;

/// <summary>The yields of a bank discount in a workbook.</summary>
/// <remarks>These repeat the rules of Core's BillYield. Change both together.</remarks>
internal static class BillFormulas
{
    private const string Gain = "([:growthFactor]-1)";
    private const string Years = "[:billYears]";

    // Up to half a year MAX gives 0, which leaves the gain over the years.
    private const string InvestmentRate = $"2*{Gain}/({Years}+SQRT({Years}^2+MAX(2*{Years}-1,0)*{Gain}))";

    public static IEnumerable<SheetPart> PartsFor(Growth growth)
    {
        if (growth.Bill is not { } bill)
        {
            yield break;
        }

        yield return new ResultPart("simpleYield", "[:nominalRate]*[:growthFactor]");
        if (bill.InvestmentPercent is not null)
        {
            yield return new StepPart("billYears", "Years, by actual days", Value.Number(bill.Years), YearsOf(growth.Term));
            yield return new ResultPart("investmentRate", $"IF({Years}>1,NA(),{InvestmentRate})");
        }
    }

    private static string YearsOf(QuotedTerm term) => term switch
    {
        { Dates: not null } => "([end]-[start])/(EDATE([start],12)-[start])",
        { CountsDays: true } => $"{SheetTerm.Given(term).Length}/365",
        _ => SheetTerm.Given(term).Years,
    };
}
