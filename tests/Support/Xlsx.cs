using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;

namespace PvCalculator.Support;

/// <summary>Reads and edits a downloaded workbook, with nothing that the site's writer uses.</summary>
public static class Xlsx
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    static Xlsx() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Each sheet's values. A date is a DateTime, an error or an empty cell null.</summary>
    public static OrderedDictionary<string, List<object?[]>> Values(byte[] workbook)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(workbook));
        var sheets = new OrderedDictionary<string, List<object?[]>>();
        do
        {
            sheets[reader.Name] = [];
            while (reader.Read())
            {
                var cells = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue);
                sheets[reader.Name].Add([.. cells.Select(cell => cell is "" ? null : cell)]);
            }
        }
        while (reader.NextResult());
        return sheets;
    }

    /// <summary>The text of every formula.</summary>
    public static List<string> Formulas(byte[] workbook)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        var formulas = SheetsOf(zip).SelectMany(sheet => XDocument.Load(sheet.Open()).Descendants(Main + "f"));
        return [.. formulas.Select(formula => formula.Value)];
    }

    /// <summary>Puts numbers in column B of the first sheet, and takes away the value of every formula.</summary>
    /// <param name="byRow">Rows count from 0.</param>
    public static byte[] Edited(byte[] workbook, IReadOnlyDictionary<int, double> byRow)
    {
        var file = new MemoryStream();
        file.Write(workbook);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in SheetsOf(zip))
            {
                using var part = entry.Open();
                var sheet = XDocument.Load(part);
                sheet.Descendants(Main + "f").SelectMany(formula => formula.ElementsAfterSelf()).Remove();
                foreach (var (row, number) in byRow.Where(_ => entry.Name == "sheet1.xml"))
                {
                    var cells = sheet.Descendants(Main + "row").ElementAt(row).Elements();
                    cells.ElementAt(1).SetElementValue(Main + "v", number);
                }

                part.SetLength(0);
                sheet.Save(part, SaveOptions.DisableFormatting);
            }
        }

        return file.ToArray();
    }

    private static List<ZipArchiveEntry> SheetsOf(ZipArchive zip) =>
        [.. zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))];
}
