using System.Text;
using Microsoft.AspNetCore.Html;

namespace PvCalculator.Web.Pages.Shared;

/// <summary>A table laid out for a page. It is written as one string, because Razor's cost is per write and cells are most of a page.</summary>
public sealed record TableView(Table Table, ReportView Report)
{
    private const string Yours = " aria-current=\"true\"";

    [ThreadStatic]
    private static StringBuilder? scratch;

    public Format Format => Report.Format;

    public IHtmlContent Whole() => Table.IsGrid ? Grid() : Rows(Table.Rows.Take(Table.RowsOnPage));

    /// <summary>A table of these rows, with each column padded to the same number of decimals.</summary>
    public HtmlString Rows(IEnumerable<Row> rows, string? firstHeading = null)
    {
        var (shown, columns) = (rows.ToArray(), Table.Columns.ToArray());
        var html = Scratch().Append("<table><thead><tr>");
        var places = new int[columns.Length];
        for (var column = 0; column < columns.Length; column++)
        {
            html.Append(columns[column].IsVisitorText ? "<th scope=\"col\" class=\"words\">" : "<th scope=\"col\">")
                .Append(Markup.Encode(column == 0 && firstHeading is not null ? firstHeading : columns[column].Label)).Append("</th>");
            foreach (var row in shown)
            {
                places[column] = places[column] < Value.MostPlaces ? Math.Max(places[column], row.Cells[column].Places) : places[column];
            }
        }

        html.Append("</tr></thead><tbody>");
        var above = new (Value Value, string? Text)[columns.Length];
        foreach (var row in shown)
        {
            html.Append("<tr").Append(row.IsYours ? Yours : "").Append('>');
            for (var column = 0; column < columns.Length; column++)
            {
                // Many columns repeat one figure all the way down.
                var cell = row.Cells[column];
                above[column] = above[column] is { Text: not null } same && same.Value == cell ? same : (cell, Text(cell, places[column]));
                html.Append(columns[column].IsVisitorText ? "<td class=\"words\">" : "<td>").Append(above[column].Text).Append("</td>");
            }

            html.Append("</tr>");
        }

        return new(html.Append("</tbody></table>").ToString());
    }

    // A row that was left out leaves its cell empty.
    private HtmlString Grid()
    {
        var rows = Table.Rows.ToArray();
        var (across, down) = (new List<Value>(), new List<Value>());
        var places = Array.ConvertAll(rows, row => (Column: Place(across, row.Cells[0]), Line: Place(down, row.Cells[1])));
        var cells = new Row[down.Count, across.Count];
        for (var at = 0; at < rows.Length; at++)
        {
            cells[places[at].Line, places[at].Column] = rows[at];
        }

        var html = Scratch().Append("<table><thead><tr><th scope=\"col\">").Append(Markup.Encode(Table.Columns[1].Label)).Append("</th>");
        across.ForEach(heading => html.Append("<th scope=\"col\">").Append(Text(heading)).Append("</th>"));
        html.Append("</tr></thead><tbody>");
        for (var line = 0; line < down.Count; line++)
        {
            html.Append("<tr><th scope=\"row\">").Append(Text(down[line])).Append("</th>");
            for (var column = 0; column < across.Count; column++)
            {
                var cell = cells[line, column];
                html.Append("<td").Append(cell.IsYours ? Yours : "").Append('>').Append(cell.Cells is [_, _, var value] ? Text(value) : "").Append("</td>");
            }

            html.Append("</tr>");
        }

        return new(html.Append("</tbody></table>").ToString());
    }

    private static StringBuilder Scratch() => (scratch ??= new(16 * 1024)).Clear();

    private static int Place(List<Value> headings, Value heading)
    {
        if (headings.LastIndexOf(heading) is >= 0 and var known)
        {
            return known;
        }

        headings.Add(heading);
        return headings.Count - 1;
    }

    // Figures hold no markup, so only words are encoded.
    private string Text(Value value, int places = 0) => value.IsText ? Markup.Encode(value.Show(Format)) : value.Show(Format, places);
}
