using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <summary>Which rows are flows. Every other row is kept to be named in a note; none is dropped in silence.</summary>
internal sealed record FlowRows(TableRow[] Flows, TableRow[] PassedOver)
{
    private const double HalfACent = 0.0051;

    /// <summary>Rows that a filter or their type keeps from counting.</summary>
    public TableRow[] LeftOut { get; init; } = [];

    /// <summary>Rows that say what a holding is worth.</summary>
    public TableRow[] Valuations { get; init; } = [];

    public static Step<FlowRows> Of(Table table, TableReading reading) => Sort(table, reading)
        .Then(rows => NoteBalances(rows, reading))
        .Then(rows => EmptyLines.Settle(rows, reading))
        .Then(rows => CheckCount(rows, table, reading))
        .Then(rows => NoteMissingAmounts(rows, reading));

    /// <summary>The rows that are no totals, repeated headers or remarks.</summary>
    public static IEnumerable<TableRow> Candidates(Table table, TableReading reading)
    {
        var (time, isDated) = (reading.Time?.Index, reading.IsDated);
        bool HasTime(TableRow row) => time is { } column && IsTime(row[column], isDated);
        var last = time is null ? table.Rows.Length : Array.FindLastIndex(table.Rows, HasTime);
        var isFirst = true;
        foreach (var (at, row) in table.Rows.Index())
        {
            var isAside = HasTime(row)
                ? IsDescribedAsTotal(row, reading)
                : IsAside(row, table, reading, isFirst)
                    || (last >= 0 && at > last && IsFooter(row, table, last, reading));
            if (!isAside)
            {
                isFirst = false;
                yield return row;
            }
        }
    }

    private static Step<FlowRows> Sort(Table table, TableReading reading)
    {
        List<TableRow> flows =
            new(table.Rows.Length), passedOver = [.. table.PassedOver], leftOut = [], valuations = [];
        using var candidates = Candidates(table, reading).GetEnumerator();
        var hasMore = candidates.MoveNext();
        foreach (var row in table.Rows)
        {
            if (!hasMore || !ReferenceEquals(row, candidates.Current))
            {
                passedOver.Add(row);
                continue;
            }

            if (SplitAmounts.Find(row, table, reading.Money) is { } failure)
            {
                return failure;
            }

            var isValuation = reading.IsDated && Holdings.IsValuation(row, reading) && reading.PassesFilters(row);
            (isValuation ? valuations : reading.Counts(row) ? flows : leftOut).Add(row);
            hasMore = candidates.MoveNext();
        }

        return new FlowRows([.. flows], [.. passedOver]) { LeftOut = [.. leftOut], Valuations = [.. valuations] };
    }

    // Under the last flow that has a time: small print, or a total by its name or its size.
    private static bool IsFooter(TableRow row, Table table, int lastFlow, TableReading reading)
    {
        const int MostRowsAddedUp = 3;
        if (Cell.LooksLikeDate(row[reading.Time!.Index]))
        {
            return false;
        }

        var isSmallPrint =
            reading.Money.All(column => row[column.Index].Any(char.IsLetter) || row[column.Index].Length == 0)
            && !reading.Money.Any(column => Cell.IsNumber(row[column.Index]));
        var isJustUnder = table.Rows.Skip(lastFlow + 1).Take(MostRowsAddedUp).Contains(row) && lastFlow > 0;
        double Sum() => table.Rows.Take(lastFlow + 1).Sum(reading.Amount!.Roughly);
        return isSmallPrint
            || row.Cells.Any(Labels.MentionsTotal)
            || (isJustUnder && Math.Abs(reading.Amount!.Roughly(row) - Sum()) < HalfACent);
    }

    private static bool IsTime(string cell, bool isDated)
    {
        // A cell with a digit at each end is read as a time or refused as one, so it need not be read here as well.
        if (cell is [>= '0' and <= '9', .., >= '0' and <= '9'])
        {
            return true;
        }

        return isDated
            ? DateColumn.ReadCell(cell).IsDate
            : PeriodColumn.ReadCell(cell) is not null || PartOfYear.Named(cell) is not null;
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
        reading.Money.Select(column => row[column.Index]).All(AmountCell.IsBlank);

    private static bool HasNoAmount(TableRow row, TableReading reading)
    {
        if (reading.Amount!.IsProduct)
        {
            return reading.Money.Any(factor => row[factor.Index].Length == 0);
        }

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

    private static Step<FlowRows> CheckCount(FlowRows rows, Table table, TableReading reading) =>
        rows.Flows.Length switch
        {
            0 when rows.LeftOut.Length + rows.Valuations.Length > 0 =>
                new TableFailure(
                    TableFault.NoAmounts, "No row is left to count. Choose which types count, or add the payments.")
                {
                    Asks = reading.Types is null ? null : ReadingControl.Types,
                },
            0 => table.Rows[0].Refusal(
                TableFault.NoAmounts,
                "This is a total or a remark, and there are no cash flows beside it."),
            > Limits.MaxCashFlows => TableLimits.TooManyFlows,
            _ => rows,
        };
}
