using System.Globalization;

namespace PvCalculator.Web.Reports;

/// <summary>
/// Finds rates by Newton's method on a sheet of their own: a column for each, and a row for each step. A search
/// starts from the page's answer, so until an input changes every row holds that.
/// </summary>
internal static class RateSearch
{
    private const string SheetName = "search";
    private const int Steps = 25;
    private const string Nudge = "1E-8";
    private const string Settled = "1E-10";

    public static IEnumerable<SheetPart> PartsFor(IReadOnlyList<SearchPart> searches)
    {
        if (searches.Count == 0)
        {
            return [];
        }

        Column[] columns = [new("step", "Step"), .. searches.Select(search => new Column(search.Name, search.Label))];
        Value[] rates = [.. searches.Select(search => Value.Percent(search.Percent))];
        var rows = Enumerable.Range(0, Steps + 1).Select(step => new Row([Value.Ordinal(step), .. rates]));
        return [new TablePart(SheetName, new("Search", columns, rows)), .. searches.SelectMany(PartsFor)];
    }

    private static SheetPart[] PartsFor(SearchPart search)
    {
        var (column, before) = ($"{SheetName}.{search.Name}", $"[^{search.Name}]");
        var (surplus, nudged) = ($"({search.Surplus(before)})", $"({search.Surplus($"({before}+{Nudge})")})");

        // Where the curve is flat, a full step could leap past the floor, so it goes halfway there at most.
        var longest = search.Floor is null ? $"MAX(ABS(1+{before})/2,0.01)" : $"({before}-{search.Floor})/2";
        var step = $"IF({surplus}=0,{before},{before}-MIN({longest},{Nudge}/({nudged}/{surplus}-1)))";
        var found = new StepPart(search.Name, search.Label, Value.Percent(search.Percent), Formula: null);
        if (WorkbookModel.Parse(step) is null)
        {
            return [found];
        }

        var (last, previous) = ($"[{column}#{Steps}]", $"[{column}#{Steps - 1}]");
        return
        [
            new ColumnPart(column, row => row.Index == 0 ? Start(search) : step),
            found with { Formula = $"IF(ABS({last}-{previous})<{Settled},{last},NA())" },
        ];
    }

    // A change can lift the floor past the page's answer.
    private static string? Start(SearchPart search)
    {
        var answer = (search.Percent / 100).ToString(CultureInfo.InvariantCulture);
        return search.Floor is { } floor ? $"IF({answer}>{floor},{answer},{floor}+0.01)" : null;
    }
}
