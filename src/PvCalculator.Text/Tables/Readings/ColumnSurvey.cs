namespace PvCalculator.Text.Tables;

/// <summary>What one column holds, judged from rows spread through the table.</summary>
internal sealed class ColumnSurvey
{
    private const int RowsSpread = 80;
    private const int FirstRows = 10;
    private const int SmallestDayNumber = 10_000;

    private ColumnSurvey()
    {
    }

    public required int Index { get; init; }

    /// <summary>Its heading as written; empty where it has none.</summary>
    public required string Name { get; init; }

    public required Heading Heading { get; init; }

    public required bool IsMostlyFilled { get; init; }

    /// <summary>How to name it to the visitor.</summary>
    public string Title => Name.Length > 0 ? Phrases.Quote(Name) : $"column {Index + 1}";

    public bool IsEmpty => Cells.Length == 0;

    public bool HasNumbers => Numbers.Length > 0;

    public bool HasNegatives => Numbers.Any(number => number < 0);

    public bool HasNoRepeats => Cells.Distinct().Count() == Cells.Length;

    public bool LooksLikeDates => IsMostlyFilled && !HoldsMostly(CellKind.Number) && Most(Cells, Cell.LooksLikeDate);

    /// <summary>Whether it says "debit" or "credit" against each amount.</summary>
    public bool HoldsDirections => IsMostlyFilled
        && Most(Cells, cell => Directions.Of(cell) != Direction.Unknown)
        && Cells.Any(cell => Directions.Of(cell) == Direction.Out);

    public bool HoldsYears => HoldsWholeNumbers && MostlyDiffer && Most(Numbers, Years.IsLikely);

    /// <summary>Whether it counts up from 0 or 1, perhaps with gaps or out of order.</summary>
    public bool HoldsCount => HoldsWholeNumbers && MostlyDiffer && Numbers.Min() <= 1 && Numbers.Max() <= HighestCount;

    /// <summary>Whether it could be recent dates in order, as a spreadsheet's day numbers or as 20250131.</summary>
    public bool HoldsDayNumbers => HoldsWholeNumbers && IsAscending && HasNoRepeats && Numbers.All(IsRecentDay);

    /// <summary>For the column that places the flows: whether it does so by date.</summary>
    public bool HoldsDates => HoldsMostly(CellKind.Number) ? NumbersAreDates : !HoldsMostly(CellKind.Period);

    private int RowsInTable { get; init; }

    // The sampled cells that are not empty, the kind of each, and those that are numbers.
    private string[] Cells { get; init; } = [];

    private CellKind[] Kinds { get; init; } = [];

    private decimal[] Numbers { get; init; } = [];

    private bool HoldsWholeNumbers => IsMostlyFilled
        && HoldsMostly(CellKind.Number)
        && Numbers.All(number => number >= 0 && decimal.IsInteger(number));

    private bool IsAscending => Numbers.Zip(Numbers.Skip(1)).All(pair => pair.First <= pair.Second);

    private bool MostlyDiffer => 2 * Numbers.Distinct().Count() > Numbers.Length;

    // In order, it may count months, with a year between rows and five to spare.
    private int HighestCount => IsAscending ? 12 * (RowsInTable + 5) : 3 * RowsInTable;

    // Under "Date", small numbers are still periods or years.
    private bool NumbersAreDates => Heading switch
    {
        Heading.Date => Numbers.Any(number => number >= SmallestDayNumber),
        Heading.Period => Numbers.All(IsYearAndMonth),
        Heading.Unknown => HoldsDayNumbers,
        _ => false,
    };

    public static ColumnSurvey[] Of(Table table)
    {
        var sample = Sample(table.Rows);
        return [.. Enumerable.Range(0, table.Width).Select(index => Of(table, index, sample))];
    }

    /// <summary>Whether at least half of its cells that are not empty are of a kind.</summary>
    public bool HoldsMostly(CellKind kind) => !IsEmpty && 2 * Kinds.Count(found => found == kind) >= Cells.Length;

    private static ColumnSurvey Of(Table table, int index, TableRow[] sample)
    {
        string[] cells = [.. sample.Select(row => row[index]).Where(cell => cell.Length > 0)];
        var kinds = Array.ConvertAll(cells, Cell.KindOf);
        var numbers = cells.Where((_, at) => kinds[at] == CellKind.Number);
        return new()
        {
            Index = index,
            Name = table.NameOf(index),
            Heading = Headings.Of(table.NameOf(index)),
            IsMostlyFilled = cells.Length > 0 && 2 * cells.Length >= sample.Length,
            RowsInTable = table.Rows.Length,
            Cells = cells,
            Kinds = kinds,
            Numbers = [.. numbers.Select(cell => AmountCell.Read(cell).Value)],
        };
    }

    private static TableRow[] Sample(TableRow[] rows)
    {
        var stride = Math.Max(1, rows.Length / RowsSpread);
        TableRow[] spread = [.. rows.Where((_, index) => index % stride == 0 || index < FirstRows)];
        TableRow[] withoutTotals = [.. spread.Where(row => !row.Cells.Any(Labels.IsTotal))];
        return withoutTotals.Length > 0 ? withoutTotals : spread;
    }

    private static bool Most<T>(T[] items, Func<T, bool> holds) => 2 * items.Count(holds) > items.Length;

    private static bool IsRecentDay(decimal number) =>
        DateReader.FromNumber(number) is { HasNoDay: false, DayFirst.Year: >= 1970 and < 2100 };

    private static bool IsYearAndMonth(decimal number) =>
        DateReader.FromNumber(number) is { IsDate: true, HasNoDay: true };
}
