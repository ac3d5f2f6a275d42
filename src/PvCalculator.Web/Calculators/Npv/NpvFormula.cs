using PvCalculator.Core;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>The spreadsheet formula for an NPV; null where the flows would not fit in a cell.</summary>
internal static class NpvFormula
{
    private const int LongestFormula = 8_000;
    private const int MostFlows = LongestFormula / 4;

    // A spreadsheet function takes 255 arguments.
    private const int MostNpvValues = 254;

    public static string? For(CashFlowSeries series, QuotedRate rate)
    {
        if (series.Count > MostFlows)
        {
            return null;
        }

        // At a zero rate no row can pass a limit on its factor, so only a total past the limit leaves one out.
        var flows = series.Discount(default).ToList();
        if (flows.Count < series.Count)
        {
            return null;
        }

        var formula = Write(flows, Sheet.PerPeriod(rate, series.Compounding), series.IsDated);
        return formula.Length <= LongestFormula ? formula : null;
    }

    private static string Write(List<DiscountedFlow> flows, string rate, bool isDated)
    {
        var amounts = flows.ConvertAll(flow => Sheet.Number(flow.Amount));
        if (amounts is [var only])
        {
            return $"={only}";
        }

        var isOnePerPeriod = !isDated && flows.Index().All(flow => flow.Item.Time == flow.Index);
        if (isOnePerPeriod && flows.Count <= MostNpvValues)
        {
            return $"={amounts[0]}+NPV({rate},{string.Join(',', amounts.Skip(1))})";
        }

        var times = Array(flows.Select(flow => Sheet.Number((decimal)flow.Time)));
        return $"=SUMPRODUCT({Array(amounts)},(1+{rate})^(-{times}{(isDated ? "/365" : "")}))";
    }

    private static string Array(IEnumerable<string> items) => $"{{{string.Join(',', items)}}}";
}
