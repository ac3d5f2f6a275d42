using ExcelDataReader;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Reads the first sheet of a workbook that holds numbers, as rows of text.</summary>
internal static class WorkbookReader
{
    // Empty cells cost time too, and one far-off cell makes a sheet mostly empty ones.
    private const long MostCellsVisited = 20_000_000;

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<TableRow> Read(ArraySegment<byte> bytes, Inputs inputs)
    {
        try
        {
            using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
            if (bytes[0] != 'P')
            {
                throw new UnreadableException("This is an old-style or password-protected workbook. Save it as xlsx or CSV, without a password.");
            }

            var faults = WorkbookPackage.Inspect(stream, inputs.Cancellation);
            stream.Position = 0;
            using var workbook = ExcelReaderFactory.CreateOpenXmlReader(stream, new() { FallbackEncoding = TextDecoder.CodePageOf(inputs.Format.Locale) });
            return FirstSheetWithNumbers(workbook, faults, inputs);
        }
        catch (Exception failure) when (failure is not (UnreadableException or OperationCanceledException))
        {
            // The library reports damage through many kinds of exception.
            throw new UnreadableException("This file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.");
        }
    }

    private static List<TableRow> FirstSheetWithNumbers(IExcelDataReader workbook, Dictionary<string, Dictionary<(int, int), string>> faults, Inputs inputs)
    {
        List<TableRow> fallback = [];
        do
        {
            var rows = workbook.VisibleState == "visible" ? ReadSheet(workbook, faults[workbook.Name], inputs.Cancellation) : [];
            if (rows.SelectMany(row => row.Cells).Where(cell => Cell.KindOf(cell) == CellKind.Number).Skip(1).Any())
            {
                if (workbook.ResultsCount > 1)
                {
                    inputs.Notes.Add($"The workbook has {workbook.ResultsCount} sheets. The flows were read from {Phrases.Quote(workbook.Name)}.");
                }

                return rows;
            }

            fallback = fallback.Count == 0 ? rows : fallback;
        }
        while (workbook.NextResult());
        return fallback;
    }

    private static List<TableRow> ReadSheet(IExcelDataReader sheet, Dictionary<(int, int), string> faults, CancellationToken cancellation)
    {
        var rows = new List<TableRow>();
        var cells = new string[sheet.FieldCount];
        var (kept, characters) = (0L, 0L);
        for (var line = 1; sheet.Read(); line++)
        {
            cancellation.ThrowIfCancellationRequested();
            var width = 0;
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = sheet.IsDBNull(column) ? faults.GetValueOrDefault((line, column), "") : TextOf(sheet, column);
                characters += cells[column].Length;
                width = cells[column].Length > 0 ? column + 1 : width;
            }

            kept += width;
            if (kept > TableLimits.MostCells || characters > 2L * PostedInputs.MostBytes || (long)line * Math.Max(cells.Length, 16) > MostCellsVisited)
            {
                throw TableLimits.TooManyCells;
            }

            if (width > 0)
            {
                rows.Add(rows.Count < TableLimits.MostRows ? new(line, cells[..width]) : throw TableLimits.TooManyFlows);
            }
        }

        return rows;
    }

    private static string TextOf(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),

        // Fifteen digits are what a spreadsheet shows; the rest is binary noise.
        double number when sheet.GetNumberFormatString(column)?.Contains('%') == true => (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%",
        double number => NumberText.Unambiguous(number.ToString(Math.Abs(number) < 1e12 ? "G15" : "R", CultureInfo.InvariantCulture)),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };
}
