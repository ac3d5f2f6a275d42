namespace PvCalculator.Web.Calculators;

internal static class FlowWords
{
    /// <summary>The caption of a table of so many flows; null where there is nothing to say.</summary>
    public static string? Caption(int count, Format format, string? more = null) => count > Table.RowsOnPage
        ? $"The first {Table.RowsOnPage} of {format.Number(count)}; the download has them all. {more}".TrimEnd()
        : more;
}
