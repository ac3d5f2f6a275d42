namespace PvCalculator.Text.Tables;

/// <summary>Recognises a table whose flows run across the page, and turns it to run down.</summary>
internal static class AcrossTable
{
    private const int MostRows = 40;
    private const int CellsSampled = 400;
    private const int WidestHeaderOfOneFlow = 5;
    private const int LongestStepInYears = 10;
    private const int LongestStepInPeriods = 3;

    // Above any date written as 20250131.
    private const decimal PastAnyTime = 1e8m;

    /// <summary>The first row of the part that runs across; null if the table runs down.</summary>
    public static int? FindStart(TableRow[] rows)
    {
        if (rows.Length > MostRows)
        {
            return null;
        }

        TableRow[] withValues = [.. rows.Where(row => row.HasValues)];
        foreach (var (row, next) in withValues.Zip(withValues.Skip(1)))
        {
            if (IsTimeAxis(row, next))
            {
                return Array.IndexOf(rows, row);
            }
        }

        var endsInLoneList = withValues is [var only] && only == rows[^1] && IsListOfAmounts(only);
        return endsInLoneList ? StartOfList(rows) : null;
    }

    /// <summary>Makes a row of each column. All take the line of the last row of values, as the flows' own.</summary>
    public static Step<TableRow[]> Turn(TableRow[] rows)
    {
        var width = rows.Max(row => row.Cells.Length);
        if (width > TableLimits.MostRows || (long)width * rows.Length > TableLimits.MostCells)
        {
            return TableLimits.TooManyFlows;
        }

        var line = rows.Last(row => row.HasValues).Line;
        return Enumerable.Range(0, width)
            .Select(column => new TableRow(line, Array.ConvertAll(rows, row => row[column])) { Entry = column + 1 })
            .SkipWhile(row => row.Filled == 0)
            .ToArray();
    }

    private static bool IsListOfAmounts(TableRow row) => row.Filled > 1 && !row.Cells.Any(Cell.IsTime);

    private static int? StartOfList(TableRow[] rows) => rows switch
    {
        [.., { Filled: > 1 } header, _] when IsHeaderOfOneFlow(header) => null,
        [.., { Filled: > 1 }, _] => rows.Length - 2,
        _ => rows.Length - 1,
    };

    // A header over a single flow names its columns; labels over a row of flows do not.
    private static bool IsHeaderOfOneFlow(TableRow row) =>
        row.Filled <= WidestHeaderOfOneFlow
        && HeaderSearch.CountNames(row) > 0
        && row.Cells.Select(Headings.Of).Distinct().Count() > 1;

    private static bool IsTimeAxis(TableRow row, TableRow next)
    {
        int[] columns = [.. Enumerable.Range(0, CellsSampled).Where(column => Cell.IsValue(row[column]))];
        var times = Array.ConvertAll(columns, column => row[column]);
        var below = Array.ConvertAll(columns, column => next[column]);
        if (times.Length < 2 || below.Any(Cell.IsTime) || !below.Any(Cell.IsNumber))
        {
            return false;
        }

        if (times.All(Cell.IsTime))
        {
            return true;
        }

        var isNamedAsTime = row.Cells.Take(columns[0]).Any(cell => Headings.Of(cell).IsTime()) && row[0] != next[0];
        var numbers = Array.ConvertAll(times, AmountCell.Read);
        return numbers.All(number => number is { IsNumber: true, Value: >= 0 and < PastAnyTime })
            && CountsTime(Array.ConvertAll(numbers, number => number.Value), isNamedAsTime);
    }

    private static bool CountsTime(decimal[] numbers, bool isNamedAsTime)
    {
        decimal[] steps = [.. numbers.Zip(numbers.Skip(1), (earlier, later) => later - earlier)];
        var areYears = numbers.All(Years.IsLikely) && steps.All(step => step <= LongestStepInYears);
        var arePeriods = numbers is [0 or 1, _, _, ..]
            && steps.All(step => step <= LongestStepInPeriods && decimal.IsInteger(step));
        return steps.All(step => step > 0) && (isNamedAsTime || areYears || arePeriods);
    }
}
