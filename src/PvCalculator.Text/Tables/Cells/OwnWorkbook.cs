namespace PvCalculator.Text.Tables;

/// <summary>How the reader knows a workbook that the site wrote. This is a file format, so it never changes.</summary>
public static class OwnWorkbook
{
    /// <summary>The first sheet, of inputs and results.</summary>
    public const string FirstSheet = "PvCalculator";

    /// <summary>The sheet that holds the cash flows.</summary>
    public const string FlowsSheet = "flows";
}
