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
        var isOneLine = separator == Spaces && text.Split('\n', 40).Count(line => line.Any(char.IsDigit)) == 1;
        var delimiter = separator == Spaces ? None : separator;
        foreach (var record in text.Contains('"') ? QuotedRecords(text, delimiter) : PlainRecords(text, delimiter))
        {
            var cells = separator == Spaces ? SpacedLine.Split(record.Cells[0], isOneLine) : record.Cells;
            var width = cells.Length;
            while (width > 0 && cells[width - 1].Length == 0)
            {
                width--;
            }

            if (width > 0)
            {
                yield return width == cells.Length && cells == record.Cells ? record : record with { Cells = cells[..width] };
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

    private static IEnumerable<TableRow> QuotedRecords(string text, string delimiter)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter, BadDataFound = null, TrimOptions = TrimOptions.Trim };
        using var parser = new CsvParser(new StringReader(text), settings);
        while (parser.Read())
        {
            var cells = parser.Record!;
            yield return new(Math.Max(1, parser.RawRow - cells.Sum(cell => cell.AsSpan().Count('\n'))), Array.ConvertAll(cells, cell => cell.Trim()));
        }
    }

    // Without quotation marks there is nothing for a parser to do, and plain splitting is several times quicker.
    private static IEnumerable<TableRow> PlainRecords(string text, string delimiter)
    {
        for (int start = 0, line = 1, end; start < text.Length; start = end + 1, line++)
        {
            end = text.IndexOf('\n', start) is >= 0 and var found ? found : text.Length;
            if (!text.AsSpan(start, end - start).IsWhiteSpace())
            {
                yield return new(line, CellsOf(text.AsSpan(start, end - start), delimiter));
            }
        }
    }

    private static string[] CellsOf(ReadOnlySpan<char> line, string delimiter)
    {
        var cells = new string[(delimiter.Length == 1 ? line.Count(delimiter[0]) : line.Count(delimiter)) + 1];
        for (var column = 0; column < cells.Length - 1; column++)
        {
            var end = delimiter.Length == 1 ? line.IndexOf(delimiter[0]) : line.IndexOf(delimiter);
            cells[column] = line[..end].Trim().ToString();
            line = line[(end + delimiter.Length)..];
        }

        cells[^1] = line.Trim().ToString();
        return cells;
    }
}
