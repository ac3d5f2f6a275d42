namespace PvCalculator.Web.Input.Tables;

/// <summary>Decides which rows are flows. Every other row is named in a note; none is dropped in silence.</summary>
internal static class FlowRows
{
    public static List<TableRow> Select(TableShape table, ColumnRoles roles, bool isDated, List<TableRow> passedOver, List<string> notes)
    {
        var flows = new List<TableRow>(table.Rows.Count);
        foreach (var row in table.Rows)
        {
            var isAside = HasTime(row, roles, isDated)
                ? Headings.IsOnlyTotal(row[roles.Description?.Index ?? -1])
                : IsAside(row, roles, table.Header, mayBeTotal: flows.Count > 0 || roles.Time is not null);
            (isAside ? passedOver : flows).Add(isAside || !HasSplitAmount(row, roles, table.Header) ? row
                : throw row.Refusal("A separator seems to have split an amount in two. Put such amounts in quotation marks, or give every column a heading."));
        }

        // An investor lists these as flows and a bank does not, so they are counted and pointed out.
        if (roles.Description is { } words && flows.FindAll(row => Headings.IsBalance(row[words.Index]) && !IsVoid(row, roles)) is [_, ..] balances)
        {
            notes.Add($"{Name(balances, withText: true)} {(balances.Count == 1 ? "is a balance, and was" : "are balances, and were")} counted as money moving. Delete any that should not be.");
        }

        if (roles.Time is null && flows.Count > 0 && flows[0].Entry is null)
        {
            flows = KeepEmptyLines(flows, roles, passedOver, notes);
        }

        if (flows.FindAll(row => row[roles.Money[0].Index].Length == 0 && HasNoAmount(row, roles)) is [_, ..] empty)
        {
            notes.Add(empty.Count < flows.Count
                ? $"{Name(empty, withText: false)} {(empty.Count == 1 ? "has" : "have")} no amount, which was counted as 0{(roles.Time is null ? " so that later flows keep their place in time" : "")}."
                : throw empty[0].Refusal("There is no amount, here or on any other line."));
        }

        return flows;
    }

    /// <summary>"Line 1 (“Title”) and line 9 (“Total”)".</summary>
    public static string Name(List<TableRow> rows, bool withText)
    {
        const int MostNamed = 12;
        var named = rows.OrderBy(row => (row.Line, row.Entry)).Take(MostNamed).Select(row => withText ? $"{row.Place} ({Phrases.Quote(row.Text)})" : row.Place);
        return Phrases.Capitalize(Phrases.Join(rows.Count > MostNamed ? named.Append($"{rows.Count - MostNamed} more") : named));
    }

    // A cell with a digit at each end is read as a time or refused as one, so it need not be read here as well.
    private static bool HasTime(TableRow row, ColumnRoles roles, bool isDated) =>
        roles.Time is { } time && (row[time.Index] is [>= '0' and <= '9', .., >= '0' and <= '9'] || (isDated ? DateColumn.ReadCell(row[time.Index]).IsDate : PeriodColumn.ReadCell(row[time.Index]) is not null));

    // A total, the header over again, or a remark that cannot be a flow because it has neither a time nor a figure.
    private static bool IsAside(TableRow row, ColumnRoles roles, TableRow? header, bool mayBeTotal) =>
        (mayBeTotal && row.Cells.Any(Headings.IsTotal))
        || (header is not null && row.Cells.SequenceEqual(header.Cells))
        || (roles.Time is { } time && IsVoid(row, roles) && !LooksLikeTime(row[time.Index]));

    private static bool HasNoAmount(TableRow row, ColumnRoles roles) => Array.TrueForAll(roles.Money, column => row[column.Index].Length == 0);

    private static bool IsVoid(TableRow row, ColumnRoles roles) => Array.TrueForAll(roles.Money, column => row[column.Index].Length == 0 || Cell.IsDash(row[column.Index]));

    // A decimal or thousands comma without quotation marks leaves digits where no number belongs.
    private static bool HasSplitAmount(TableRow row, ColumnRoles roles, TableRow? header)
    {
        foreach (var column in roles.Money)
        {
            var (amount, next) = (row[column.Index], row[column.Index + 1]);
            if (row.Entry is not null || amount is not [.., >= '0' and <= '9'] || next is not [>= '0' and <= '9', ..])
            {
                continue;
            }

            var overflows = row.Cells.Length > header?.Cells.Length && (column.Index + 1 == header!.Cells.Length || next.Length <= 6);
            var isGroup = amount.TrimStart('-').Length <= 3 && next is [_, >= '0' and <= '9', >= '0' and <= '9'] or [_, >= '0' and <= '9', >= '0' and <= '9', '.', _, _];
            if (overflows || (isGroup && (next.StartsWith("000", StringComparison.Ordinal) || Headings.Of(header?[column.Index + 1] ?? "") == Heading.Description)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool LooksLikeTime(string cell) => cell.Length > 0 && (char.IsDigit(cell[0]) || Cell.LooksLikeFigure(cell));

    // In a lone column an empty line is an empty cell, and holds its period. Beside other columns it is only spacing.
    private static List<TableRow> KeepEmptyLines(List<TableRow> flows, ColumnRoles roles, List<TableRow> passedOver, List<string> notes)
    {
        var taken = passedOver.Select(row => row.Line).Concat(flows.Select(row => row.Line)).ToHashSet();
        var empty = Enumerable.Range(flows[0].Line, Math.Max(0, flows[^1].Line - flows[0].Line)).Where(line => !taken.Contains(line))
            .Take(TableLimits.MostRows).Select(line => new TableRow(line, [])).ToList();
        var isDoubleSpaced = flows.Count > 2 && flows.Zip(flows.Skip(1)).All(pair => pair.Second.Line - pair.First.Line == 2);
        if (empty.Count > 0 && (!roles.IsSingle || isDoubleSpaced))
        {
            notes.Add($"{Name(empty, withText: false)} {(empty.Count == 1 ? "is" : "are")} empty, which was taken as spacing. Enter 0 for a period with no flow.");
            return flows;
        }

        return empty.Count == 0 ? flows : [.. flows.Concat(empty).OrderBy(row => row.Line)];
    }
}
