using System.IO.Compression;
using System.Text;

namespace PvCalculator.Text.Tables;

/// <summary>Rewrites the two ways of saving a workbook that the library misreads into the usual one.</summary>
internal static class WorkbookDialect
{
    // Names of namespaces stand at the top of a part, and lists of links are no longer than this.
    private const int BytesRewritten = 256 * 1024;

    private static readonly (string Unusual, string Usual)[] Spellings =
    [
        // Strict OOXML.
        ("http://purl.oclc.org/ooxml/spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main"),
        (
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships"),

        // The library knows only "1", and would put every date four years early.
        ("date1904=\"true\"", "date1904=\"1\""),
    ];

    public static bool IsUnusual(ZipArchiveEntry workbook)
    {
        using var content = workbook.Open();
        var start = StartOf(content);
        return Spellings.Any(spelling => start.Contains(spelling.Unusual, StringComparison.Ordinal));
    }

    public static MemoryStream Rewrite(IEnumerable<ZipArchiveEntry> parts)
    {
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var part in parts)
            {
                using var source = part.Open();
                using var copy = archive.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
                var start =
                    Spellings.Aggregate(StartOf(source), (text, pair) => text.Replace(pair.Unusual, pair.Usual));
                copy.Write(Encoding.Latin1.GetBytes(start));
                source.CopyTo(copy);
            }
        }

        return file;
    }

    // Latin-1 gives each byte back as it was.
    private static string StartOf(Stream content)
    {
        var bytes = new byte[BytesRewritten];
        return Encoding.Latin1.GetString(bytes, 0, content.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
    }
}
