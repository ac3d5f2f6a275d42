namespace PvCalculator.Web.Input.Tables;

/// <summary>Decides which rows are flows. Every other row is named in a note; none is dropped in silence.</summary>
internal static class FlowRows
{
    public static List<TableRow> Select(TableShape table, ColumnRoles roles, bool isDated, List<TableRow> passedOver, List<string> notes)
    {
        var flows = new List<TableRow>(table.Rows.Count);
        var width = table.Header?.Cells.Length ?? int.MaxValue;
        foreach (var row in table.Rows)
        {
            if (!HasTime(row, roles, isDated) && IsAside(row, roles, table.Header, mayBeTotal: flows.Count > 0 || roles.Time is not null))
            {
                passedOver.Add(row);
                continue;
            }

            // A decimal or thousands comma without quotation marks splits an amount in two.
            if (row.Cells.Length > width && row[roles.Amount.Index + 1] is { Length: > 0 } spill && char.IsAsciiDigit(spill[0]) && row.Entry is null
                && (roles.Amount.Index + 1 == width || spill.Length <= 6))
            {
                throw row.Refusal("It has more cells than the header, so a separator may have split an amount. Put such amounts in quotation marks, or give every column a heading.");
            }

            flows.Add(row);
        }

        if (roles.Time is null && flows.Count > 0 && flows[0].Entry is null)
        {
            flows = KeepEmptyLines(flows, roles, passedOver, notes);
        }

        if (flows.FindAll(row => row[roles.Amount.Index].Length == 0 && row[roles.Debit?.Index ?? -1].Length == 0) is [_, ..] empty)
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
        || (roles.Time is { } time && IsVoid(row[roles.Amount.Index]) && IsVoid(row[roles.Debit?.Index ?? -1]) && !LooksLikeTime(row[time.Index]));

    private static bool IsVoid(string amount) => amount.Length == 0 || Cell.IsDash(amount);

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
