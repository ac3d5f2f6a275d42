using System.Text;

namespace PvCalculator.Text.Tables;

/// <summary>A file's rows, and the means to show it as text with each row on its own line.</summary>
/// <param name="Text">Null where the file could not be opened, or is past a limit.</param>
internal sealed record FileCells(Step<TableRow[]> Rows, Func<string>? Text)
{
    public static FileCells Read(ArraySegment<byte> file, Locale locale, CancellationToken cancellation)
    {
        if (WorkbookReader.IsWorkbook(file))
        {
            return OfSheet(WorkbookReader.Read(file, locale, cancellation));
        }

        var decoded = TextDecoder.Decode(file, locale);
        if (decoded.HasFailed)
        {
            return new(decoded.Failure, Text: null);
        }

        var text = TextRows.WithPlainLineEnds(decoded.Value);
        var rows = TextRows.Read(text, cancellation);
        if (MarkupRows.IsMarkup(text))
        {
            return OfSheet(rows);
        }

        return new(rows, rows.Failure?.Fault == TableFault.TooLarge ? null : () => text);
    }

    private static FileCells OfSheet(Step<TableRow[]> rows) =>
        new(rows, rows.HasFailed ? null : () => SheetAsText(rows.Value));

    private static string SheetAsText(TableRow[] rows)
    {
        var text = new StringBuilder();
        var line = 1;
        foreach (var row in rows.Where(row => !row.IsDecoration))
        {
            text.Append('\n', row.Line - line);
            text.AppendJoin('\t', row.Cells.Select(cell => Cell.Tidy(cell).Replace('"', '\'')));
            line = row.Line;
        }

        return text.ToString();
    }
}
