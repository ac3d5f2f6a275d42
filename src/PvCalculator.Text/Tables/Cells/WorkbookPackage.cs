using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PvCalculator.Text.Tables;

/// <summary>Looks over an xlsx package before the library reads it: for its size, and for faulty cells.</summary>
internal static class WorkbookPackage
{
    private const int MostParts = 2_000;
    private const int LongestListOfParts = 2_000_000;

    /// <summary>The faulty cells of each sheet, by its name. A damaged package throws, as the library does.</summary>
    public static Step<Dictionary<string, FaultyCells>> Inspect(Stream file, CancellationToken cancellation)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        ZipArchiveEntry[] parts = [.. archive.Entries.Where(part => !IsIn(part, "/media/"))];
        if (IsTooLarge(archive, parts))
        {
            return TableLimits.UnpacksTooLarge;
        }

        var faultsBySheet = new Dictionary<string, FaultyCells>();
        foreach (var (part, name) in SheetNames(parts))
        {
            var faults = FaultyCells.In(part, cancellation);
            if (faults.HasFailed)
            {
                return faults.Failure;
            }

            faultsBySheet.Add(name, faults.Value);
        }

        return faultsBySheet;
    }

    // The archive's reader stops each part at its declared size, so a false declaration gains nothing.
    private static bool IsTooLarge(ZipArchive archive, ZipArchiveEntry[] parts) =>
        archive.Entries.Count > MostParts
        || SizeOf(archive.Entries) > TableLimits.MostUnpackedBytes
        || SizeOf(parts.Where(part => !IsIn(part, "/worksheets/"))) > TableLimits.MostUnpackedBytesOutsideSheets;

    // A double, because declared sizes could overflow a long.
    private static double SizeOf(IEnumerable<ZipArchiveEntry> parts) => parts.Sum(part => (double)part.Length);

    private static Dictionary<ZipArchiveEntry, string> SheetNames(ZipArchiveEntry[] parts)
    {
        var paths = Elements(Part(parts, "xl/_rels/workbook.xml.rels"), "Relationship")
            .ToDictionary(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        return Elements(Part(parts, "xl/workbook.xml"), "sheet")
            .ToDictionary(sheet => Part(parts, paths[Attribute(sheet, "id")]), sheet => Attribute(sheet, "name"));
    }

    private static string PathOf(ZipArchiveEntry part) => part.FullName.Replace('\\', '/');

    private static bool IsIn(ZipArchiveEntry part, string folder) =>
        PathOf(part).Contains(folder, StringComparison.OrdinalIgnoreCase);

    private static ZipArchiveEntry Part(ZipArchiveEntry[] parts, string path) =>
        parts.First(part => PathOf(part).EndsWith(path.TrimStart('/'), StringComparison.OrdinalIgnoreCase));

    private static string Attribute(XElement element, string name) =>
        element.Attributes().First(attribute => attribute.Name.LocalName == name).Value;

    private static IEnumerable<XElement> Elements(ZipArchiveEntry part, string name)
    {
        var settings = new XmlReaderSettings { CloseInput = true, MaxCharactersInDocument = LongestListOfParts };
        using var xml = XmlReader.Create(part.Open(), settings);
        return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
    }
}
