using System.Collections.ObjectModel;

namespace PvCalculator.Text.Tables;

/// <summary>
/// One way to read a table: the role of each column, and the direction of each type of row. The reader proposes one,
/// the visitor may correct it, and the flows follow from it.
/// </summary>
/// <param name="Columns">All of them. One that has no role below is not used.</param>
internal sealed record TableReading(ColumnSurvey[] Columns)
{
    /// <summary>The column that places the flows. Without one, they are a period apart.</summary>
    public ColumnSurvey? Time { get; init; }

    /// <summary>The column of amounts or credits, and then any columns to take off it.</summary>
    public ColumnSurvey[] Money { get; init; } = [];

    /// <summary>The column that says what each row is, and so gives its amount a sign.</summary>
    public ColumnSurvey? Type { get; init; }

    public ColumnSurvey? Description { get; init; }

    /// <summary>The direction of each distinct cell in the <see cref="Type"/> column.</summary>
    public IReadOnlyDictionary<string, Direction> DirectionByType { get; init; } =
        ReadOnlyDictionary<string, Direction>.Empty;

    /// <summary>Null leaves it to the dates themselves.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>What keeps this reading from giving flows. The roles found before it arose are still set.</summary>
    public TableFailure? Question { get; init; }

    /// <summary>The choices in it that the visitor might not expect.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The columns that hold something, but neither the time nor money.</summary>
    public IEnumerable<ColumnSurvey> Others =>
        Columns.Where(column => column != Time && !Money.Contains(column) && !column.IsEmpty);

    /// <summary>A column headed as a time whose labels are neither dates nor numbers.</summary>
    public ColumnSurvey? UnreadTime => Time is null ? Others.FirstOrDefault(column => column.Heading.IsTime()) : null;

    /// <summary>Whether the amounts stand alone, so that an empty line among them is an empty cell.</summary>
    public bool IsLoneColumn => Time is null && Money.Length == 1 && !Others.Any();
}
