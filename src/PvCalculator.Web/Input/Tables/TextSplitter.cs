using CsvHelper;
using CsvHelper.Configuration;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Splits text into rows of cells at a given separator, leaving out empty rows.</summary>
internal static class TextSplitter
{
    /// <summary>A separator that text never holds, so that each line is one cell.</summary>
    public const string None = "\u001f";

    public const string Spaces = " ";

    public static IEnumerable<TableRow> Split(string text, string separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator == Spaces ? None : separator,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        var isOneLine = separator == Spaces && text.Split('\n', 40).Count(line => line.Any(char.IsDigit)) == 1;
        while (parser.Read())
        {
            var cells = separator == Spaces ? SpacedLine.Split(parser[0], isOneLine) : parser.Record!;
            var (width, breaks) = (0, 0);
            for (var column = 0; column < cells.Length; column++)
            {
                breaks += cells[column].AsSpan().Count('\n');
                cells[column] = cells[column].Trim();
                width = cells[column].Length > 0 ? column + 1 : width;
            }

            if (width > 0)
            {
                yield return new(Math.Max(1, parser.RawRow - breaks), width == cells.Length ? cells : cells[..width]);
            }
        }
    }

    /// <summary>A quotation mark that is never closed takes the following rows into its cell, where they would be lost.</summary>
    public static bool HasSwallowedRows(TableRow row, string separator)
    {
        foreach (var cell in row.Cells)
        {
            if (cell.Contains('\n') && cell.Split('\n', 20).Skip(1).Select(line => line.Split(separator, 20)).Any(cells =>
                cells.Count(Cell.IsValue) is var values && (values > 1 || (values == 1 && cells.Length >= row.Cells.Length))))
            {
                return true;
            }
        }

        return false;
    }
}
