using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <summary>Which rows are flows. Every other row is kept to be named in a note; none is dropped in silence.</summary>
internal sealed record FlowRows(TableRow[] Flows, TableRow[] PassedOver)
{
    public static Step<FlowRows> Of(Table table, TableReading reading) => Sort(table, reading)
        .Then(rows => NoteBalances(rows, reading))
        .Then(rows => EmptyLines.Settle(rows, reading))
        .Then(rows => NoteMissingAmounts(rows, reading))
        .Then(rows => CheckCount(rows, table));

    private static Step<FlowRows> Sort(Table table, TableReading reading)
    {
        var flows = new List<TableRow>(table.Rows.Length);
        var passedOver = new List<TableRow>(table.PassedOver);
        var isDated = reading.Time is { HoldsDates: true };
        foreach (var row in table.Rows)
        {
            var isAside = reading.Time is { } time && IsTime(row[time.Index], isDated)
                ? IsDescribedAsTotal(row, reading)
                : IsAside(row, table, reading, isFirst: flows.Count == 0);
            if (isAside)
            {
                passedOver.Add(row);
            }
            else if (SplitAmounts.Find(row, table, reading.Money) is { } failure)
            {
                return failure;
            }
            else
            {
                flows.Add(row);
            }
        }

        return new FlowRows([.. flows], [.. passedOver]);
    }

    private static bool IsTime(string cell, bool isDated)
    {
        // A cell with a digit at each end is read as a time or refused as one, so it need not be read here as well.
        if (cell is [>= '0' and <= '9', .., >= '0' and <= '9'])
        {
            return true;
        }

        return isDated ? DateColumn.ReadCell(cell).IsDate : PeriodColumn.ReadCell(cell) is not null;
    }

    private static bool IsDescribedAsTotal(TableRow row, TableReading reading) =>
        reading.Description is { } words && Labels.IsOnlyTotal(row[words.Index]);

    private static bool IsAside(TableRow row, Table table, TableReading reading, bool isFirst)
    {
        // At the top of a list, "Total investment" has nothing above it to add up.
        var mayBeTotal = !isFirst || reading.Time is not null;
        var isTotal = mayBeTotal && row.Cells.Any(Labels.IsTotal);
        var repeatsHeader = table.Header is { } header && row.Cells.SequenceEqual(header.Cells);
        var isRemark = reading.Time is { } time && IsVoid(row, reading) && !LooksLikeTime(row[time.Index]);
        return isTotal || repeatsHeader || isRemark;
    }

    private static bool LooksLikeTime(string cell) =>
        cell.Length > 0 && (char.IsDigit(cell[0]) || Cell.LooksLikeFigure(cell));

    private static bool IsVoid(TableRow row, TableReading reading) =>
        reading.Money.Select(column => row[column.Index]).All(cell => cell.Length == 0 || AmountCell.IsDash(cell));

    private static bool HasNoAmount(TableRow row, TableReading reading)
    {
        foreach (var column in reading.Money)
        {
            if (row[column.Index].Length > 0)
            {
                return false;
            }
        }

        return true;
    }

    // An investor lists these as flows and a bank does not, so they are counted and pointed out.
    private static Step<FlowRows> NoteBalances(FlowRows rows, TableReading reading)
    {
        if (reading.Description is not { } words)
        {
            return rows;
        }

        var balances = Array.FindAll(rows.Flows, row => Labels.IsBalance(row[words.Index]) && !IsVoid(row, reading));
        if (balances.Length == 0)
        {
            return rows;
        }

        var are = balances.Length == 1 ? "is a balance, and was" : "are balances, and were";
        return Step.Of(rows)
            .Noting($"{RowNames.WithText(balances)} {are} counted as money moving. Delete any that should not be.");
    }

    private static Step<FlowRows> NoteMissingAmounts(FlowRows rows, TableReading reading)
    {
        var empty = Array.FindAll(rows.Flows, row => HasNoAmount(row, reading));
        if (empty.Length == 0)
        {
            return rows;
        }

        if (empty.Length == rows.Flows.Length)
        {
            return empty[0].Refusal(TableFault.NoAmounts, "There is no amount, here or on any other line.");
        }

        var have = empty.Length == 1 ? "has" : "have";
        var why = reading.Time is null ? " so that later flows keep their place in time" : "";
        return Step.Of(rows).Noting($"{RowNames.Of(empty)} {have} no amount, which was counted as 0{why}.");
    }

    private static Step<FlowRows> CheckCount(FlowRows rows, Table table) => rows.Flows.Length switch
    {
        0 => table.Rows[0].Refusal(
            TableFault.NoAmounts,
            "This is a total or a remark, and there are no cash flows beside it."),
        > Limits.MaxCashFlows => TableLimits.TooManyFlows,
        _ => rows,
    };
}
