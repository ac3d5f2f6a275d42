using Microsoft.AspNetCore.Html;

namespace PvCalculator.Web.Pages.Shared;

/// <summary>A report laid out for a page.</summary>
public sealed class ReportView(CalculatorPage page, Report report)
{
    public CalculatorPage Page => page;

    public Report Report => report;

    public Format Format => page.Format;

    public Explanation Explanation { get; } = report.Explain();

    public IReadOnlyList<Exhibit> Exhibits { get; } = [.. report.Exhibits];

    /// <summary>Null where the inputs are too long for an address.</summary>
    public string? Link => page.Answer.Path is { } path ? page.Root + path : null;

    /// <summary>Working with its ^{…} raised, where a small ÷ would pass for a plus. Everything else in it is encoded.</summary>
    public static IHtmlContent Math(string text)
    {
        var html = new HtmlContentBuilder();
        var parts = text.Split("^{");
        html.Append(parts[0]);
        foreach (var part in parts.Skip(1))
        {
            var end = part.IndexOf('}');
            html.AppendHtml("<sup>").Append(part[..end].Replace(" ÷ ", "/")).AppendHtml("</sup>").Append(part[(end + 1)..]);
        }

        return html;
    }

    public string CsvAddress(Table table) => $"{page.Root}/api/{page.Calculator.Slug}/{table.Name}.csv{page.Answer.Query}";
}
