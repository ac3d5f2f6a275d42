using System.IO.Compression;

namespace PvCalculator.Support;

/// <summary>Makes small xlsx files from the XML of their rows.</summary>
public static class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    public static string Number(string number) => $"<c><v>{number}</v></c>";

    public static string Date(int serial) => $"<c s=\"1\"><v>{serial}</v></c>";

    public static string Words(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    public static byte[] Of(params IEnumerable<string>[] sheets)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            void Add(string name, params IEnumerable<string> pieces)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                foreach (var piece in pieces)
                {
                    writer.Write(piece);
                }
            }

            var numbers = Enumerable.Range(1, sheets.Length).ToList();
            Add("[Content_Types].xml", "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + "<Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>");
            Add("_rels/.rels", $"<Relationships xmlns=\"{Package}\"><Relationship Id=\"r1\" Type=\"{Links}/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>");
            Add("xl/workbook.xml", [$"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\"><sheets>", .. numbers.Select(n => $"<sheet name=\"Sheet{n}\" sheetId=\"{n}\" r:id=\"r{n}\"/>"), "</sheets></workbook>"]);
            Add("xl/_rels/workbook.xml.rels",
            [
                $"<Relationships xmlns=\"{Package}\">",
                .. numbers.Select(n => $"<Relationship Id=\"r{n}\" Type=\"{Links}/worksheet\" Target=\"worksheets/sheet{n}.xml\"/>"),
                "</Relationships>",
            ]);
            Add("xl/styles.xml", $"<styleSheet xmlns=\"{Main}\"><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>");
            numbers.ForEach(n => Add($"xl/worksheets/sheet{n}.xml", sheets[n - 1].Prepend($"<worksheet xmlns=\"{Main}\"><sheetData>").Append("</sheetData></worksheet>")));
        }

        return file.ToArray();
    }
}
