using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PvCalculator.Web.Input.Tables;

/// <summary>
/// Looks over an xlsx package before the library reads it: for its unpacked size, and for the cells that the
/// library would report as empty though they hold an error or a formula that was never worked out.
/// </summary>
internal static class WorkbookPackage
{
    private const int MostParts = 2_000;
    private const int LongestCell = 32_767;
    private const int DeepestNesting = 64;

    private static UnreadableException TooLarge => new("This workbook unpacks to far more than the 10 MB limit. Copy the cash flows into a new workbook, or save them as CSV.");

    /// <returns>For each sheet by name, what to show for its faulty cells, by line and column.</returns>
    public static Dictionary<string, Dictionary<(int Line, int Column), string>> Inspect(Stream file, CancellationToken cancellation)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);

        // The archive's reader stops each part at its declared size, so a false declaration gains nothing.
        var parts = archive.Entries.Where(part => !IsIn(part, "/media/")).ToList();
        if (archive.Entries.Count > MostParts
            || archive.Entries.Sum(part => (double)part.Length) > TableLimits.MostUnpackedBytes
            || parts.Where(part => !IsIn(part, "/worksheets/")).Sum(part => part.Length) > TableLimits.MostUnpackedBytesOutsideSheets)
        {
            throw TooLarge;
        }

        var targets = Elements(parts, "xl/_rels/workbook.xml.rels", "Relationship").ToDictionary(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        var sheets = Elements(parts, "xl/workbook.xml", "sheet").ToDictionary(sheet => Part(parts, targets[Attribute(sheet, "id")]), sheet => Attribute(sheet, "name"));
        return sheets.ToDictionary(sheet => sheet.Value, sheet => FaultyCells(sheet.Key, cancellation));
    }

    private static bool IsIn(ZipArchiveEntry part, string folder) => part.FullName.Replace('\\', '/').Contains(folder, StringComparison.OrdinalIgnoreCase);

    private static ZipArchiveEntry Part(List<ZipArchiveEntry> parts, string path) =>
        parts.First(part => part.FullName.Replace('\\', '/').EndsWith(path.TrimStart('/'), StringComparison.OrdinalIgnoreCase));

    private static string Attribute(XElement element, string name) => element.Attributes().First(attribute => attribute.Name.LocalName == name).Value;

    private static IEnumerable<XElement> Elements(List<ZipArchiveEntry> parts, string path, string name)
    {
        using var xml = XmlReader.Create(Part(parts, path).Open(), new() { CloseInput = true, MaxCharactersInDocument = 2_000_000 });
        return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
    }

    private static Dictionary<(int, int), string> FaultyCells(ZipArchiveEntry sheet, CancellationToken cancellation)
    {
        var faults = new Dictionary<(int, int), string>();
        using var xml = XmlReader.Create(sheet.Open(), new() { CloseInput = true });
        var text = new char[LongestCell + 1];
        var (line, column, type, element) = (0, -1, "", "");
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.Depth <= DeepestNesting && faults.Count <= TableLimits.MostCells ? xml.LocalName : throw TooLarge;
                if (element == "row")
                {
                    cancellation.ThrowIfCancellationRequested();
                    (line, column) = (int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out var given) ? given : line + 1, -1);
                }
                else if (element == "c")
                {
                    (column, type) = (xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1, xml.GetAttribute("t"));
                }
                else if (element == "f" && type != "str")
                {
                    faults[(line, column)] = "#UNCALCULATED";
                }
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace)
            {
                var length = xml.ReadValueChunk(text, 0, text.Length);
                if (length > LongestCell)
                {
                    throw TooLarge;
                }

                if (element == "v" && xml.NodeType == XmlNodeType.Text && type == "e")
                {
                    faults[(line, column)] = new(text, 0, Math.Min(length, 20));
                }
                else if (element == "v")
                {
                    faults.Remove((line, column));
                }
            }
        }

        return faults;
    }

    private static int ColumnOf(string reference) => reference.TakeWhile(char.IsAsciiLetterUpper).Take(3).Aggregate(0, (number, letter) => (26 * number) + letter - 'A' + 1) - 1;
}
