namespace PvCalculator.Web.Shared;

/// <param name="IsWords">Whether it holds a visitor's own words, which are set to the left and cut short.</param>
public readonly record struct CellView(string Text, bool IsWords = false, bool IsYours = false);

/// <param name="Heading">A heading at the start of the row, as in a grid.</param>
public sealed record RowView(IEnumerable<CellView> Cells, bool IsYours = false, string? Heading = null);

/// <summary>A table as text, for _Table.cshtml.</summary>
public sealed record TableView(IEnumerable<CellView> Headings, IReadOnlyList<RowView> Rows)
{
    // As many as the height of ".scroll" shows.
    private const int RowsInBox = 11;

    public bool FitsItsBox => Rows.Count <= RowsInBox;

    public static TableView Of(Table table, Format format) =>
        table.IsGrid ? Grid(table, format) : Of(table.Columns, table.Rows.Take(Table.RowsOnPage), format);

    /// <summary>These rows, with each column padded to the same number of decimals.</summary>
    public static TableView Of(IReadOnlyList<Column> columns, IEnumerable<Row> rows, Format format)
    {
        var shown = rows.ToList();
        var figures = columns.Select((_, column) => Value.Together([.. shown.Select(row => row.Cells[column])])).ToArray();
        var places = Array.ConvertAll(figures, column => column.Select(value => value.Places).DefaultIfEmpty().Max());

        IEnumerable<CellView> CellsIn(int row) =>
            columns.Select((column, place) => new CellView(figures[place][row].Show(format, places[place]), column.IsVisitorText));

        bool IsShown(CellView cell, int column) => columns[column].IsOnPage;
        return new(
            columns.Select(column => new CellView(column.Label, column.IsVisitorText)).Where(IsShown),
            [.. shown.Select((row, place) => new RowView(CellsIn(place).Where(IsShown), row.IsYours))]);
    }

    private static TableView Grid(Table table, Format format)
    {
        var rows = table.Rows.ToList();
        var across = rows.Select(row => row.Cells[0]).Distinct().ToList();
        var lines = rows.GroupBy(row => row.Cells[1]);

        // A row that was left out leaves its cell empty.
        CellView Cell(IEnumerable<Row> line, Value heading) => line
            .Where(row => row.Cells[0] == heading)
            .Select(row => new CellView(row.Cells[2].Show(format), IsYours: row.IsYours))
            .FirstOrDefault(new CellView(""));

        RowView Line(IGrouping<Value, Row> line) =>
            new(across.Select(heading => Cell(line, heading)), Heading: line.Key.Show(format));

        CellView corner = new(table.Columns[1].Label);
        return new([corner, .. across.Select(heading => new CellView(heading.Show(format)))], [.. lines.Select(Line)]);
    }
}
