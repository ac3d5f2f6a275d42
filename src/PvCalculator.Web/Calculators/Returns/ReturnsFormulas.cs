namespace PvCalculator.Web.Calculators;

internal sealed class ReturnsFormulas(ReturnsCase solved) : Formulas(solved.Format)
{
    private readonly Investment investment = solved.Investment;

    public override string? Formula => solved.LeadsWithGain ? Gain : Yearly;

    private string Gain => $"[:takenOut={FormulaText.Number(investment.TakenOut)}]+[:value={FormulaText.Number(investment.Value)}]"
        + $"-[:paidIn={FormulaText.Number(investment.PaidIn)}]";

    private string? Yearly => investment.YearlyPercent is { } percent ? FormulaText.Xirr(investment.Flows, percent) : null;

    public override IEnumerable<SheetPart> Parts()
    {
        var (table, isHeld) = (ReturnsExhibits.FlowsTable(solved), solved.Question.Holding is not null);
        var moves = $"[flows.amount#0..{solved.Question.Flows.Amounts.Length - 1}]";
        return
        [
            // Under this heading, the reader takes the column for the types again.
            new TablePart("flows", table with { Columns = [.. table.Columns.Select(AsUploaded)] }),
            new InputColumnPart("flows.amount"),
            Fills("flows.amount", row => row.IsLast && isHeld ? "[value]" : null),
            Fills("flows.type", row => row.IsLast && isHeld ? null : """IF([@amount]<0,"Paid in","Taken out")"""),
            Gives("paidIn", Round($"-SUMIF({moves},\"<0\")")),
            Gives("takenOut", Round($"SUMIF({moves},\">0\")")),
            Gives("gain", Round(isHeld ? Gain : "[:takenOut]-[:paidIn]")),
            .. YearlyReturn(),
        ];
    }

    private static Column AsUploaded(Column column) => column.Name == "type" ? column with { Label = "Type" } : column;

    private SheetPart[] YearlyReturn()
    {
        if (investment.YearlyPercent is not { } percent || FormulaText.Guess(percent) is null)
        {
            return [];
        }

        var search = new SearchPart("found", "The rate that fits", percent, rate =>
            $"SUMPRODUCT([flows.amount],(1+{rate})^(([flows.date#0]-[flows.date])/365))");
        return
        [
            search with { Function = Yearly },
            Gives("yearlyReturn", search.Found) with { Hint = OneRoot },
            Gives("irr", "[:yearlyReturn]") with { Item = investment.Returns.Percents.ToList().IndexOf(percent) },
        ];
    }
}
