using System.IO.Compression;

namespace PvCalculator.Support;

/// <summary>Makes small xlsx files from the XML of their rows.</summary>
public static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Types = "http://schemas.openxmlformats.org/package/2006/content-types";

    private const string ContentTypes =
        $"<Types xmlns=\"{Types}\">"
        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
        + "<Override PartName=\"/xl/workbook.xml\""
        + " ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/>"
        + "</Types>";

    private const string PackageLinks =
        $"<Relationships xmlns=\"{Package}\">"
        + $"<Relationship Id=\"r1\" Type=\"{Links}/officeDocument\" Target=\"xl/workbook.xml\"/>"
        + "</Relationships>";

    // Style 0 is a plain number, and style 1 a date.
    private const string Styles =
        $"<styleSheet xmlns=\"{Main}\"><cellXfs>"
        + "<xf numFmtId=\"0\"/>"
        + "<xf numFmtId=\"14\" applyNumberFormat=\"1\"/>"
        + "</cellXfs></styleSheet>";

    public static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    public static string Number(string number) => $"<c><v>{number}</v></c>";

    public static string Date(int serial) => $"<c s=\"1\"><v>{serial}</v></c>";

    public static string Words(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    public static byte[] Of(params IEnumerable<string>[] sheets)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            var numbers = Enumerable.Range(1, sheets.Length).ToList();
            Add(archive, "[Content_Types].xml", ContentTypes);
            Add(archive, "_rels/.rels", PackageLinks);
            Add(archive, "xl/workbook.xml", SheetList(numbers));
            Add(archive, "xl/_rels/workbook.xml.rels", SheetLinks(numbers));
            Add(archive, "xl/styles.xml", Styles);
            foreach (var (number, rows) in numbers.Zip(sheets))
            {
                Add(archive, $"xl/{SheetPath(number)}", Sheet(rows));
            }
        }

        return file.ToArray();
    }

    private static string SheetPath(int number) => $"worksheets/sheet{number}.xml";

    private static IEnumerable<string> Sheet(IEnumerable<string> rows) =>
        rows.Prepend($"<worksheet xmlns=\"{Main}\"><sheetData>").Append("</sheetData></worksheet>");

    private static IEnumerable<string> SheetList(List<int> numbers) =>
    [
        $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\"><sheets>",
        .. numbers.Select(n => $"<sheet name=\"Sheet{n}\" sheetId=\"{n}\" r:id=\"r{n}\"/>"),
        "</sheets></workbook>",
    ];

    private static IEnumerable<string> SheetLinks(List<int> numbers) =>
    [
        $"<Relationships xmlns=\"{Package}\">",
        .. numbers.Select(n => $"<Relationship Id=\"r{n}\" Type=\"{Links}/worksheet\" Target=\"{SheetPath(n)}\"/>"),
        "</Relationships>",
    ];

    private static void Add(ZipArchive archive, string name, params IEnumerable<string> pieces)
    {
        // Deflating in the writer's default pieces of 1 KB is slow for a sheet of millions of rows.
        using var writer = new StreamWriter(archive.CreateEntry(name).Open(), bufferSize: 32 * 1024);
        foreach (var piece in pieces)
        {
            writer.Write(piece);
        }
    }
}
