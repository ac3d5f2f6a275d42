namespace PvCalculator.Web.Input.Tables;

/// <summary>What one column holds, judged from rows spread through the table.</summary>
internal sealed class ColumnSurvey
{
    private readonly List<string> cells;
    private readonly int[] counts = new int[Enum.GetValues<CellKind>().Length];
    private readonly List<decimal> numbers = [];

    public ColumnSurvey(int index, string name, List<TableRow> sample)
    {
        (Index, Name, Heading) = (index, name, Headings.Of(name));
        cells = [.. sample.Select(row => row[index]).Where(cell => cell.Length > 0)];
        IsMostlyFilled = cells.Count > 0 && 2 * cells.Count >= sample.Count;
        foreach (var cell in cells)
        {
            var kind = Cell.KindOf(cell);
            counts[(int)kind]++;
            if (kind == CellKind.Number)
            {
                numbers.Add(Cell.ReadAmount(cell).Value);
            }
        }
    }

    public int Index { get; }

    public string Name { get; }

    public Heading Heading { get; }

    public bool IsMostlyFilled { get; }

    public bool IsEmpty => cells.Count == 0;

    public bool HasNumbers => numbers.Count > 0;

    public bool HasNegatives => numbers.Exists(number => number < 0);

    public bool HasNoRepeats => cells.Distinct().Count() == cells.Count;

    public bool LooksLikeDates => IsMostlyFilled && !HoldsMostly(CellKind.Number) && 2 * cells.Count(Cell.LooksLikeDate) > cells.Count;

    /// <summary>Whether it says "debit" or "credit" against each amount.</summary>
    public bool HoldsDirections => IsMostlyFilled && 2 * cells.Count(cell => Headings.Direction(cell) != 0) > cells.Count && cells.Exists(cell => Headings.Direction(cell) < 0);

    public bool HoldsYears => IsWholeNumbers && 2 * numbers.Count(IsCalendarYear) > numbers.Count && 2 * numbers.Distinct().Count() > numbers.Count;

    /// <summary>Whether it could be dates from 1970 to 2099 in order, as a spreadsheet's day numbers or as 20250131.</summary>
    public bool HoldsDayNumbers => IsWholeNumbers && IsAscending && HasNoRepeats && numbers.TrueForAll(number => DateReader.FromNumber(number) is { HasNoDay: false, DayFirst.Year: >= 1970 and < 2100 });

    /// <summary>For the column that places the flows: whether it does so by date. Under "Date", small numbers are still periods or years.</summary>
    public bool HoldsDates => HoldsMostly(CellKind.Number)
        ? (Heading == Heading.Date && numbers.Exists(number => number >= 10_000)) || (Heading == Heading.Unknown && HoldsDayNumbers)
            || (Heading == Heading.Period && numbers.TrueForAll(number => DateReader.FromNumber(number) is { IsDate: true, HasNoDay: true }))
        : !HoldsMostly(CellKind.Period);

    /// <summary>How to name it to the visitor.</summary>
    public string Title => Name.Length > 0 ? Phrases.Quote(Name) : $"column {Index + 1}";

    private bool IsWholeNumbers => IsMostlyFilled && HoldsMostly(CellKind.Number) && numbers.TrueForAll(number => number >= 0 && decimal.IsInteger(number));

    private bool IsAscending => numbers.Zip(numbers.Skip(1)).All(pair => pair.First <= pair.Second);

    public static bool IsCalendarYear(decimal number) => number is >= 1900 and <= 2200;

    public bool HoldsMostly(CellKind kind) => cells.Count > 0 && 2 * counts[(int)kind] >= cells.Count;

    /// <summary>Whether it counts up from 0 or 1, perhaps with gaps or out of order.</summary>
    public bool HoldsCount(int rows) => IsWholeNumbers && numbers.Min() <= 1 && 2 * numbers.Distinct().Count() > numbers.Count
        && numbers.Max() <= (IsAscending ? 60 + (12 * rows) : 3 * rows);
}
