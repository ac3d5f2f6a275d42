using System.Text;

namespace PvCalculator.Text.Tables;

/// <summary>A file's rows, and the means to show it as text with each row on its own line.</summary>
internal sealed record FileCells(TableRow[] Rows, Func<string> Text)
{
    public static Step<FileCells> Read(ArraySegment<byte> file, Locale locale, CancellationToken cancellation) =>
        WorkbookReader.IsWorkbook(file)
            ? WorkbookReader.Read(file, locale, cancellation).Select(OfSheet)
            : TextDecoder.Decode(file, locale).Then(text => OfText(text.ReplaceLineEndings("\n"), cancellation));

    private static Step<FileCells> OfText(string text, CancellationToken cancellation) =>
        TextRows.Read(text, cancellation).Select(rows => new FileCells(rows, () => text));

    private static FileCells OfSheet(TableRow[] rows) => new(rows, () => SheetAsText(rows));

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
