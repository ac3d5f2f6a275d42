using System.Globalization;
using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal sealed class AnnuityExhibits(AnnuityCase solved)
{
    private const int PointsOnCurve = 61;
    private const int MostBars = 50;

    private readonly PaymentSchedule schedule = solved.Schedule;
    private readonly IReadOnlyList<ScheduleRow> years = solved.Schedule.ByYear();
    private readonly bool isLoan = solved.Question.IsLoan;
    private readonly int perYear = (int)solved.Question.Frequency;
    private readonly string noun = solved.PaymentNoun;

    public Chart BalanceChart()
    {
        var opening = new Point(0, solved.Solution.PresentValue);
        var balances = Chart.Thin(schedule.Rows, PointsOnCurve)
            .Select(row => new Point((double)row.Period / perYear, row.Balance));
        return new("Balance over time", Axis.Number("Years"), Axis.Money("Balance"))
        {
            Series = [new("Balance", SeriesRole.Main, balances.Prepend(opening))],
        };
    }

    public Chart SplitChart()
    {
        var isByYear = years.Count > 3;
        var bars = Chart.Thin(isByYear ? years : schedule.Rows, MostBars);
        var ownMoney = isLoan
            ? Series.Of("Principal", SeriesRole.OtherBar, bars.Select(bar => bar.Principal))
            : Series.Of("Deposits", SeriesRole.OtherBar, bars.Select(bar => bar.Payment));
        var time = Axis.Number(isByYear ? "Year" : Phrases.Capitalize(noun));
        return new(isLoan ? "Interest against principal" : "Interest against deposits", time, Axis.Money("Amount"))
        {
            Labels = [.. bars.Select(bar => bar.Period.ToString(CultureInfo.InvariantCulture))],
            Series = [ownMoney, Series.Of("Interest", SeriesRole.Bar, bars.Select(bar => bar.Interest))],
            IsStacked = true,
        };
    }

    public Table Schedule()
    {
        Column[] columns =
        [
            new("period", "Year"),
            new("payment", $"{Phrases.Capitalize(noun)}s"),
            new("interest", "Interest"),
            new("principal", isLoan ? "Principal" : "Added"),
            new("balance", "Balance"),
        ];
        var closer = schedule.KeepsEveryPayment ? "the last interest entry" : $"the last {noun}";
        return new ScheduleTable(columns, schedule.Rows, years, perYear)
        {
            View = "_Schedule",
            IsWide = true,
            Caption = schedule.End == ScheduleEnd.Open
                ? "The payments never end, so these are the first 30 years. Open a year to see its payments."
                : $"As a bank would post it: every entry is rounded, and {closer} takes up the difference. "
                    + (perYear > 1 ? $"Open a year to see its {noun}s." : ""),
        };
    }
}
