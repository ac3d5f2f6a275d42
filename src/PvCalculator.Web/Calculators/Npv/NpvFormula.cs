using PvCalculator.Core;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>
/// The spreadsheet formula for an NPV, or for the IRR where there is no rate; null where the flows would not fit in a
/// cell.
/// </summary>
internal static class NpvFormula
{
    // A spreadsheet function takes 255 arguments.
    private const int MostNpvValues = 254;

    public static string? For(NpvCase solved)
    {
        var series = solved.Series;
        if (series.Count > Sheet.MostNumbers)
        {
            return null;
        }

        // At a zero rate no row can pass a limit on its factor, so only a total past the limit leaves one out.
        var flows = series.Discount(default).ToList();
        if (flows.Count < series.Count)
        {
            return null;
        }

        return Sheet.IfItFits(solved.Question.Rate is { } rate
            ? Npv(flows, Sheet.PerPeriod(rate, series.Compounding), series)
            : Irr(flows, solved));
    }

    private static string Npv(List<DiscountedFlow> flows, string rate, CashFlowSeries series)
    {
        var amounts = flows.ConvertAll(flow => Sheet.Number(flow.Amount));
        if (amounts is [var only] && series.Lead == 0)
        {
            return $"={only}";
        }

        if (IsOnePerPeriod(flows, series) && flows.Count <= MostNpvValues && series.Lead is 0 or 1)
        {
            return series.Lead == 1
                ? $"=NPV({rate},{string.Join(',', amounts)})"
                : $"={amounts[0]}+NPV({rate},{string.Join(',', amounts.Skip(1))})";
        }

        var times = Sheet.Array(flows.Select(flow => (decimal)flow.Time + series.Lead));
        var values = Sheet.Array(flows.Select(flow => flow.Amount));
        return $"=SUMPRODUCT({values},(1+{rate})^(-{times}{(series.IsDated ? "/365" : "")}))";
    }

    private static string? Irr(List<DiscountedFlow> flows, NpvCase solved)
    {
        var (series, dates) = (solved.Series, solved.Question.Flows.Dates);
        if (solved.Returns.LikeliestPercent is not { } percent)
        {
            return null;
        }

        if (dates is not null)
        {
            return Sheet.Xirr(flows.ConvertAll(flow => new DatedFlow(dates[flow.Index], flow.Amount)), percent);
        }

        var amounts = Sheet.Array(flows.Select(flow => flow.Amount));
        return IsOnePerPeriod(flows, series) && Sheet.Guess(percent / (int)series.Compounding) is { } guess
            ? $"=IRR({amounts},{guess}){Sheet.Times(series.Compounding)}"
            : null;
    }

    private static bool IsOnePerPeriod(List<DiscountedFlow> flows, CashFlowSeries series) =>
        !series.IsDated && flows.Index().All(flow => flow.Item.Time == flow.Index);
}
