namespace PvCalculator.Web.Input.Tables;

/// <summary>Sizes that are checked before the memory for them is spent.</summary>
internal static class TableLimits
{
    /// <summary>The flows, and room for titles and totals.</summary>
    public const int MostRows = Limits.MaxCashFlows + 1_000;

    public const int MostCells = 2_000_000;
    public const int MostColumns = 200;
    public const long MostUnpackedBytes = 64 * 1024 * 1024;

    /// <summary>A workbook's other parts, such as its shared strings, are held in memory whole.</summary>
    public const long MostUnpackedBytesOutsideSheets = 16 * 1024 * 1024;

    public static UnreadableException TooManyFlows => new("There are more than 100,000 cash flows, which is the limit. Add them up by day or month first.");

    public static UnreadableException TooManyCells => new("The table has more than 2 million cells. Remove the columns you do not need.");
}
