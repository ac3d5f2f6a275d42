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
        var rows = Enumerable.Range(0, Steps + 1)
            .Select(
                step => new Row([Value.Ordinal(step), .. searches.Select(search => Value.Percent(search.Percent))]));
        return [new TablePart(SheetName, new("Search", columns, rows)), .. searches.SelectMany(PartsFor)];
    }

    private static SheetPart[] PartsFor(SearchPart search)
    {
        var (column, before) = ($"{SheetName}.{search.Name}", $"[^{search.Name}]");
        var (surplus, nudged) = ($"({search.Surplus(before)})", $"({search.Surplus($"({before}+{Nudge})")})");

        // Where the curve is flat, a full step could leap past -100%, so it goes halfway there at most.
        var next = $"{before}-MIN(MAX(ABS(1+{before})/2,0.01),{Nudge}/({nudged}/{surplus}-1))";
        var step = $"IF({surplus}=0,{before},{next})";
        if (WorkbookModel.Parse(step) is null)
        {
            return [new StepPart(search.Name, search.Label, Value.Percent(search.Percent), Formula: null)];
        }

        var (last, previous) = ($"[{column}#{Steps}]", $"[{column}#{Steps - 1}]");
        return
        [
            new ColumnPart(column, row => row.Index == 0 ? null : step),
            new StepPart(
                search.Name, search.Label, Value.Percent(
                    search.Percent), $"IF(ABS({last}-{previous})<{Settled},{last},NA())"),
        ];
    }
}
