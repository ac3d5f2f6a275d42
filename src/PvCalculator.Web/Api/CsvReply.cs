using System.Globalization;
using System.Text;
using CsvHelper;

namespace PvCalculator.Web.Api;

/// <summary>A table as a download: commas, a decimal point, and the JSON names as headings, under every locale.</summary>
public static class CsvReply
{
    private const int RowsPerWrite = 1_000;

    public static async Task WriteAsync(HttpContext context, string fileName, Table table)
    {
        context.Response.ContentType = "text/csv; charset=utf-8";
        context.Response.Headers.ContentDisposition = $"attachment; filename=\"{fileName}\"";

        // Excel needs a byte-order mark to read a visitor's own words as UTF-8. Plain figures do better without one.
        var text = new StringBuilder(table.Columns.Any(column => column.IsVisitorText) ? "\uFEFF" : "");
        await using var csv = new CsvWriter(new StringWriter(text), CultureInfo.InvariantCulture);
        var headings = table.Columns.Select(column => column.Name);
        var records = table.Rows.Select(row => row.Cells.Select(Cell)).Prepend(headings);
        foreach (var chunk in records.Chunk(RowsPerWrite))
        {
            foreach (var record in chunk)
            {
                foreach (var field in record)
                {
                    csv.WriteField(field);
                }

                csv.NextRecord();
            }

            await context.Response.WriteAsync(text.ToString(), context.RequestAborted);
            text.Clear();
        }
    }

    // A spreadsheet runs text that starts like a formula, unless an apostrophe comes first.
    private static string Cell(Value value)
    {
        var text = value.ToCsv();
        return value.IsText && text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
    }
}
