namespace PvCalculator.Web.Reports;

/// <summary>A chart or a table.</summary>
/// <param name="Name">Unique in its report. A table's is its name in the API.</param>
public abstract record Exhibit(string Name, string Title)
{
    /// <summary>A line on how to read it.</summary>
    public string? Caption { get; init; }
}

/// <param name="Rows">May be made afresh each time it is read, so that a long table is never held whole.</param>
public record Table(string Name, string Title, IReadOnlyList<Column> Columns, IEnumerable<Row> Rows) : Exhibit(Name, Title)
{
    /// <summary>A page shows this many rows at most; the download has all.</summary>
    public const int RowsOnPage = 200;

    /// <summary>A partial view that draws it, where a plain table will not do.</summary>
    public string? View { get; init; }

    /// <summary>Whether its rows are (across, down, value), to be drawn as a grid.</summary>
    public bool IsGrid { get; init; }

    public bool IsWide { get; init; }
}

/// <param name="Name">Its name in JSON and CSV.</param>
/// <param name="IsVisitorText">Whether it repeats words from the visitor's own file.</param>
public sealed record Column(string Name, string Label, bool IsVisitorText = false);

/// <param name="IsYours">Whether this row is the visitor's own case.</param>
public readonly record struct Row(bool IsYours, params Value[] Cells);
