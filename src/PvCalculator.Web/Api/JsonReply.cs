using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using PvCalculator.Web.Calculators;

namespace PvCalculator.Web.Api;

public static class JsonReply
{
    private const int RowsPerFlush = 1_000;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static async Task WriteAsync(HttpContext context, Answer answer, Report report, bool withTables)
    {
        context.Response.ContentType = "application/json; charset=utf-8";
        var output = context.Response.BodyWriter;
        using var json = new Utf8JsonWriter(output, Options);
        json.WriteStartObject();
        json.WriteStartObject("results");
        foreach (var result in report.Results)
        {
            json.WritePropertyName(result.Name);
            result.Value.Write(json);
        }

        json.WriteEndObject();
        json.WriteStartArray("notes");
        answer.Inputs.Notes.ForEach(json.WriteStringValue);
        json.WriteEndArray();
        WriteLegibly(json, "formula", report.Formula);
        WriteLegibly(json, "link", answer.Path is { } path ? context.Request.PathBase.ToUriComponent() + path : null);
        if (withTables)
        {
            json.WriteStartObject("tables");
            foreach (var table in report.Exhibits.OfType<Table>())
            {
                json.WriteStartArray(table.Name);
                foreach (var rows in table.Rows.Chunk(RowsPerFlush))
                {
                    Array.ForEach(rows, row => Write(json, table, row));
                    json.Flush();
                    await output.FlushAsync(context.RequestAborted);
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.Flush();
        await output.FlushAsync(context.RequestAborted);
    }

    // These hold no visitor's markup, and people copy them from a terminal, where \u0026 for & would break them.
    private static void WriteLegibly(Utf8JsonWriter json, string name, string? text)
    {
        if (text is null)
        {
            json.WriteNull(name);
        }
        else
        {
            json.WriteString(name, JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping));
        }
    }

    private static void Write(Utf8JsonWriter json, Table table, Row row)
    {
        json.WriteStartObject();
        for (var column = 0; column < row.Cells.Length; column++)
        {
            json.WritePropertyName(table.Columns[column].Name);
            row.Cells[column].Write(json);
        }

        json.WriteEndObject();
    }
}
