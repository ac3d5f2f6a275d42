namespace PvCalculator.Web.Input.Tables;

/// <summary>A table with a row for each flow: turned if it ran across, and with its header and titles set aside.</summary>
internal sealed class TableShape
{
    private const int RowsSearched = 40;

    public TableShape(List<TableRow> rows, List<TableRow> passedOver)
    {
        if (rows.FindAll(IsDecoration) is [_, ..] decoration)
        {
            passedOver.AddRange(decoration);
            rows.RemoveAll(IsDecoration);
        }

        rows = TurnIfAcross(rows, passedOver);

        var start = FindStart(rows);
        Rows = rows[start..];
        var isOneColumn = Rows.Take(RowsSearched).All(row => row.Filled <= 1);
        Header = rows[..start].Where(row => IsWords(row) && (row.Filled > 1 || (isOneColumn && NamesFound(row) > 0))).Reverse().MaxBy(row => (NamesFound(row), row.Filled));
        passedOver.AddRange(rows[..start].Where(row => !ReferenceEquals(row, Header) && row.Filled > 0));
    }

    public TableRow? Header { get; }

    public List<TableRow> Rows { get; }

    private static bool IsDecoration(TableRow row) => Array.TrueForAll(row.Cells, cell => cell.Length == 0 || Cell.IsDecoration(cell));

    private static bool HasValues(TableRow row) => row.Cells.Any(Cell.IsValue);

    private static bool IsWords(TableRow row) => !row.Cells.Any(cell => Cell.IsValue(cell) || Cell.LooksLikeDate(cell) || (Cell.LooksLikeFigure(cell) && Headings.Of(cell) == Heading.Unknown));

    private static int NamesFound(TableRow row) => row.Cells.Take(TableLimits.MostColumns).Select(Headings.Of).Count(heading => heading.IsTime() || heading.IsMoney());

    private static string Pattern(TableRow row) => string.Join(' ', row.Cells.Select((cell, column) => Cell.KindOf(cell) is > CellKind.Text and var kind ? $"{column}{kind}" : null).OfType<string>());

    // The flows start after the leading titles, or after a header that has only export details above it.
    private static int FindStart(List<TableRow> rows)
    {
        var isWide = rows.Take(RowsSearched).Count(row => row.Filled > 1) * 2 > Math.Min(rows.Count, RowsSearched);
        bool IsTitle(TableRow row) => IsWords(row) || (isWide && row.Filled == 1 && !HasValues(row) && row.Text.Count(char.IsLetter) > 4);

        var start = rows.Take(RowsSearched).TakeWhile(IsTitle).Count();
        if (start < rows.Count && rows[..start].Exists(row => NamesValuesOf(row, rows[start])))
        {
            return start;
        }

        for (var at = start + 1; at < Math.Min(rows.Count - 1, RowsSearched); at++)
        {
            if (!IsWords(rows[at]) || rows.Skip(at).Take(4).FirstOrDefault(row => !IsWords(row)) is not { } first)
            {
                continue;
            }

            var details = rows[start..at].FindAll(row => !IsWords(row));
            var areUnlikeFlows = !details.Exists(row => Pattern(row) == Pattern(first));
            var areLabelled = details.TrueForAll(row => Cell.KindOf(row[0]) == CellKind.Text && row.Filled > 1);
            if (NamesValuesOf(rows[at], first) ? areUnlikeFlows || areLabelled : areUnlikeFlows && rows[at].Filled > 1 && rows[at].Filled >= first.Filled)
            {
                return rows.IndexOf(first);
            }
        }

        return start;
    }

    private static bool NamesValuesOf(TableRow header, TableRow row) =>
        (header.Filled > 1 || row.Filled == 1) && header.Cells.Take(TableLimits.MostColumns).Index().Any(cell => Headings.Of(cell.Item).IsMoney() && Cell.KindOf(row[cell.Index]) == CellKind.Number);

    private static List<TableRow> TurnIfAcross(List<TableRow> rows, List<TableRow> passedOver)
    {
        var first = rows.Count > RowsSearched ? -1 : FirstRowAcross(rows);
        if (first < 0)
        {
            return rows;
        }

        var block = rows[first..];
        var width = block.Max(row => row.Cells.Length);
        if (width > TableLimits.MostRows || (long)width * block.Count > TableLimits.MostCells)
        {
            throw TableLimits.TooManyFlows;
        }

        passedOver.AddRange(rows[..first]);
        var line = block.FindLast(HasValues)!.Line;
        var turned = Enumerable.Range(0, width).Select(column => new TableRow(line, [.. block.Select(row => row[column])]) { Entry = column + 1 });
        return [.. turned.SkipWhile(row => row.Filled == 0)];
    }

    private static int FirstRowAcross(List<TableRow> rows)
    {
        var withValues = rows.FindAll(HasValues);
        for (var at = 0; at + 1 < withValues.Count; at++)
        {
            if (IsTimeAxis(withValues[at], withValues[at + 1]))
            {
                return rows.IndexOf(withValues[at]);
            }
        }

        if (withValues is not [var only] || !ReferenceEquals(only, rows[^1]) || only.Filled < 2 || only.Cells.Any(cell => Cell.KindOf(cell) > CellKind.Number))
        {
            return -1;
        }

        // A header over a single flow names its columns; labels over a row of flows do not.
        var above = rows.Count > 1 && rows[^2].Filled > 1 ? rows[^2] : null;
        return above is null ? rows.Count - 1 : above.Filled <= 5 && NamesFound(above) > 0 && above.Cells.Select(Headings.Of).Distinct().Count() > 1 ? -1 : rows.Count - 2;
    }

    private static bool IsTimeAxis(TableRow row, TableRow next)
    {
        var times = row.Cells.Take(400).Index().Where(cell => Cell.IsValue(cell.Item)).ToList();
        var below = times.ConvertAll(cell => Cell.KindOf(next[cell.Index]));
        if (times.Count < 2 || below.Exists(kind => kind > CellKind.Number) || !below.Contains(CellKind.Number))
        {
            return false;
        }

        if (times.TrueForAll(cell => Cell.KindOf(cell.Item) != CellKind.Number))
        {
            return true;
        }

        var numbers = times.ConvertAll(cell => Cell.ReadAmount(cell.Item) is { IsNumber: true, Value: >= 0 and < 1e8m } reading ? reading.Value : -1);
        var steps = numbers.Zip(numbers.Skip(1), (earlier, later) => later - earlier).ToList();
        var isNamed = row.Cells.Take(times[0].Index).Any(cell => Headings.Of(cell).IsTime()) && row[0] != next[0];
        return !numbers.Contains(-1) && steps.TrueForAll(step => step > 0) && (isNamed
            || (numbers.TrueForAll(ColumnSurvey.IsCalendarYear) && steps.TrueForAll(step => step <= 10))
            || (numbers is [0 or 1, _, _, ..] && steps.TrueForAll(step => step <= 3 && decimal.IsInteger(step))));
    }
}
