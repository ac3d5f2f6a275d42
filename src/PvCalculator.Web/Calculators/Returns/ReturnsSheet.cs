using PvCalculator.Core;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal sealed class ReturnsSheet(ReturnsCase solved) : Spreadsheet(solved.Format)
{
    private readonly Investment investment = solved.Investment;

    public override string? Formula => solved.LeadsWithGain ? Gain : Yearly;

    private string Gain => $"[:takenOut={Sheet.Number(investment.TakenOut)}]+[:value={Sheet.Number(investment.Value)}]"
        + $"-[:paidIn={Sheet.Number(investment.PaidIn)}]";

    private string? Yearly => investment.YearlyPercent is { } percent ? Sheet.Xirr(investment.Flows, percent) : null;

    public override IEnumerable<SheetPart> Parts()
    {
        var (table, isHeld) = (ReturnsExhibits.FlowsTable(solved), solved.Question.Holding is not null);
        var moves = $"[flows.amount#0..{solved.Question.Flows.Amounts.Length - 1}]";
        var nearest = investment.Returns.Percents.ToList().IndexOf(investment.YearlyPercent ?? 0);
        return
        [
            // Under this heading, the reader takes the column for the types again.
            new TablePart("flows", table with { Columns = [.. table.Columns.Select(AsUploaded)] }),
            new InputColumnPart("flows.amount"),
            Fills("flows.amount", row => row.IsLast && isHeld ? "[value]" : null),
            Gives("paidIn", Round($"-SUMIF({moves},\"<0\")")),
            Gives("takenOut", Round($"SUMIF({moves},\">0\")")),
            Gives("gain", Round(isHeld ? Gain : "[:takenOut]-[:paidIn]")),
            Gives("yearlyReturn", Yearly),
            Gives("irr", "[:yearlyReturn]") with { Item = nearest },
        ];
    }

    private static Column AsUploaded(Column column) => column.Name == "type" ? column with { Label = "Type" } : column;
}
