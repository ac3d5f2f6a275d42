namespace PvCalculator.Text.Tables;

/// <summary>Lays the visitor's corrections over a proposed reading.</summary>
internal static class Correction
{
    private const int MostColumnsInDifference = 10;

    public static TableReading Apply(Table table, TableReading proposed, Corrections corrections)
    {
        var reading = string.IsNullOrWhiteSpace(corrections.AmountColumn)
            ? proposed
            : WithAmounts(table, proposed.Columns, corrections.AmountColumn.Trim());
        return reading with { DateOrder = corrections.DateOrder };
    }

    // The other roles are proposed afresh, since the column named may have had one of them.
    private static TableReading WithAmounts(Table table, ColumnSurvey[] columns, string difference)
    {
        var names = NamesIn(difference, columns);
        if (names.FirstOrDefault(name => Find(name, columns) is null) is { } unknown)
        {
            return new(columns) { Question = NoSuchColumn(unknown, columns.Length) };
        }

        return Proposal.Around(table, columns, [.. names.Select(name => Find(name, columns)!).Distinct()]);
    }

    // "Revenue - Costs - Tax", unless a heading itself holds the hyphen.
    private static string[] NamesIn(string difference, ColumnSurvey[] columns) => Headed(difference, columns) is null
        ? difference.Split('-', MostColumnsInDifference, StringSplitOptions.TrimEntries)
        : [difference];

    private static ColumnSurvey? Find(string name, ColumnSurvey[] columns) =>
        Headed(name, columns) ?? Numbered(name, columns);

    private static ColumnSurvey? Headed(string name, ColumnSurvey[] columns) => columns
        .FirstOrDefault(column => name.Length > 0 && column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static ColumnSurvey? Numbered(string name, ColumnSurvey[] columns) =>
        int.TryParse(name, CultureInfo.InvariantCulture, out var number)
            ? columns.ElementAtOrDefault(number - 1)
            : null;

    private static TableFailure NoSuchColumn(string name, int columns)
    {
        var message = $"There is no column {Phrases.Quote(name)}. "
            + $"Give a heading, or a number from 1 to {columns}, or leave it empty.";
        return new(TableFault.NoSuchColumn, message) { Asks = ReadingControl.AmountColumn };
    }
}
