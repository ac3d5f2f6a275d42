using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace PvCalculator.Web.Api;

/// <summary>A report as JSON. Tables are sent as they are made, so that a long one is never held whole.</summary>
public static class JsonReply
{
    private const int RowsPerFlush = 1_000;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static async Task WriteAsync(HttpContext context, Answer answer, Report report, bool withTables)
    {
        context.Response.ContentType = "application/json; charset=utf-8";
        using var json = new Utf8JsonWriter(context.Response.BodyWriter, Options);
        json.WriteStartObject();
        json.WritePropertyName("results");
        WriteObject(json, report.Results.Select(result => (result.Name, result.Item.Value)));
        if (answer.Kept?.Report is { } kept)
        {
            json.WritePropertyName("versus");
            WriteObject(json, kept.Results.Select(result => (result.Name, result.Item.Value)));
            json.WritePropertyName("difference");
            WriteObject(json, new Contrast(answer, report, kept).Differences.Select(gap => (gap.Name, gap.Item)));
        }

        if (answer.Page.TakesUpload)
        {
            json.WriteBoolean("guessed", answer.Findings.IsGuessed || answer.Kept?.Findings.IsGuessed == true);
        }

        WriteNotes(json, answer.Notes);
        WriteLegibly(json, "formula", report.Formula?.WithFigures());
        WriteLegibly(json, "link", answer.Path is { } path ? context.Request.PathBase.ToUriComponent() + path : null);
        if (withTables)
        {
            json.WriteStartObject("tables");
            foreach (var name in answer.Page.FullCalculator.Names.Tables)
            {
                await WriteTableAsync(json, context, name, report.Table(name));
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
        await FlushAsync(json, context);
    }

    private static void WriteNotes(Utf8JsonWriter json, IEnumerable<string> notes)
    {
        json.WriteStartArray("notes");
        foreach (var note in notes)
        {
            json.WriteStringValue(note);
        }

        json.WriteEndArray();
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

    private static async Task WriteTableAsync(Utf8JsonWriter json, HttpContext context, string name, Table table)
    {
        var columns = table.Columns.Select(column => column.Name).ToList();
        json.WriteStartArray(name);
        foreach (var rows in table.Rows.Chunk(RowsPerFlush))
        {
            foreach (var row in rows)
            {
                WriteObject(json, columns.Zip(row.Cells));
            }

            await FlushAsync(json, context);
        }

        json.WriteEndArray();
    }

    private static void WriteObject(Utf8JsonWriter json, IEnumerable<(string Name, Value Value)> members)
    {
        json.WriteStartObject();
        foreach (var (name, value) in members)
        {
            json.WritePropertyName(name);
            value.Write(json);
        }

        json.WriteEndObject();
    }

    private static async Task FlushAsync(Utf8JsonWriter json, HttpContext context)
    {
        json.Flush();
        await context.Response.BodyWriter.FlushAsync(context.RequestAborted);
    }
}
