using ExcelDataReader;

namespace PvCalculator.Text.Tables;

/// <summary>Reads the first sheet of a workbook that holds numbers, as rows of text.</summary>
internal static class WorkbookReader
{
    // Empty cells cost time too, and one far-off cell makes a sheet mostly empty ones.
    private const long MostCellsVisited = 20_000_000;
    private const int LeastCostOfRow = 16;
    private const long MostCharacters = 2L * TableLimits.MostBytes;

    // Fifteen digits are what a spreadsheet shows, and the rest is binary noise, until the cents need them.
    private const string AsShown = "G15";
    private const double NeedsEveryDigit = 1e12;

    private static readonly TableFailure Unsupported = new(
        TableFault.UnsupportedWorkbook,
        "This is an old-style or password-protected workbook. Save it as xlsx or CSV, without a password.");

    private static readonly TableFailure Damaged = new(
        TableFault.DamagedWorkbook,
        "This file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.");

    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature);

    public static Step<TableRow[]> Read(ArraySegment<byte> bytes, Locale locale, CancellationToken cancellation)
    {
        if (!bytes.AsSpan().StartsWith(ZipSignature))
        {
            return Unsupported;
        }

        try
        {
            using var file = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
            return WorkbookPackage.Inspect(file, cancellation).Then(faults =>
            {
                using var workbook = Open(file, locale);
                return FirstSheetWithNumbers(workbook, faults, cancellation);
            });
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // The library reports damage through many kinds of exception.
            return Damaged;
        }
    }

    private static IExcelDataReader Open(Stream file, Locale locale)
    {
        file.Position = 0;
        var codePage = TextDecoder.CodePageOf(locale);
        return ExcelReaderFactory.CreateOpenXmlReader(file, new() { FallbackEncoding = codePage });
    }

    private static Step<TableRow[]> FirstSheetWithNumbers(
        IExcelDataReader workbook, Dictionary<string, FaultyCells> faults, CancellationToken cancellation)
    {
        TableRow[] firstWithRows = [];
        do
        {
            if (workbook.VisibleState != "visible")
            {
                continue;
            }

            var sheet = ReadSheet(workbook, faults[workbook.Name], cancellation);
            if (sheet.HasFailed || HasSeveralNumbers(sheet.Value))
            {
                return sheet.Noting(WhichSheetNote(workbook));
            }

            firstWithRows = firstWithRows.Length == 0 ? sheet.Value : firstWithRows;
        }
        while (workbook.NextResult());
        return firstWithRows;
    }

    private static bool HasSeveralNumbers(TableRow[] rows) =>
        rows.SelectMany(row => row.Cells).Where(Cell.IsNumber).Skip(1).Any();

    private static string? WhichSheetNote(IExcelDataReader workbook) => workbook.ResultsCount > 1
        ? $"The workbook has {workbook.ResultsCount} sheets. The flows were read from {Phrases.Quote(workbook.Name)}."
        : null;

    private static Step<TableRow[]> ReadSheet(
        IExcelDataReader sheet, FaultyCells faults, CancellationToken cancellation)
    {
        var rows = new List<TableRow>();
        var cells = new string[sheet.FieldCount];
        var (kept, characters, visited) = (0L, 0L, 0L);
        for (var line = 1; sheet.Read(); line++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = sheet.IsDBNull(column) ? faults.TextAt(line, column) : TextOf(sheet, column);
                characters += cells[column].Length;
            }

            var width = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            kept += width;
            visited += Math.Max(cells.Length, LeastCostOfRow);
            if (kept > TableLimits.MostCells || characters > MostCharacters || visited > MostCellsVisited)
            {
                return TableLimits.TooManyCells;
            }

            if (width > 0)
            {
                rows.Add(new(line, cells[..width]));
            }

            if (rows.Count > TableLimits.MostRows)
            {
                return TableLimits.TooManyFlows;
            }
        }

        return rows.ToArray();
    }

    private static string TextOf(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        double share when IsPercentage(sheet, column) => Write(share * 100, AsShown) + "%",
        double number => NumberText.Unambiguous(Write(number, Math.Abs(number) < NeedsEveryDigit ? AsShown : "R")),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    private static bool IsPercentage(IExcelDataReader sheet, int column) =>
        sheet.GetNumberFormatString(column)?.Contains('%') == true;

    private static string Write(double number, string format) => number.ToString(format, CultureInfo.InvariantCulture);
}
