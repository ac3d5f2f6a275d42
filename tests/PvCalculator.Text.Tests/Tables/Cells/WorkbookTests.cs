using System.IO.Compression;
using PvCalculator.Support;
using static PvCalculator.Support.Workbook;
using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

/// <summary>Each test changes the XML of one small workbook in one way.</summary>
public class WorkbookTests
{
    private const string AllThree = "2021-01-15=-1000 2022-01-15=300 2023-01-15=900";
    private const string SecondFlow = "<row><c s=\"1\"><v>44576";
    private const string HiddenSecondFlow = "<row hidden=\"1\"><c s=\"1\"><v>44576";

    private static readonly byte[] ThreeFlows = Workbook.Of([
        Row(Words("Date"), Words("Amount")),
        Row(Date(44211), Number("-1000")),
        Row(Date(44576), Number("300")),
        Row(Date(44941), Number("900")),
    ]);

    [Theory]
    [InlineData("#,##0.00_%")]
    [InlineData("0.0\\%")]
    [InlineData("0&quot;%&quot;")]
    public void A_percent_sign_that_is_only_shown_makes_no_percentage(string format) => Changed(
            ("<cellXfs>", $"<numFmts><numFmt numFmtId=\"170\" formatCode=\"{format}\"/></numFmts><cellXfs>"),
            ("</cellXfs>", "<xf numFmtId=\"170\" applyNumberFormat=\"1\"/></cellXfs>"),
            ("<c><v>", "<c s=\"2\"><v>"))
        .Summary().Should().Be(AllThree);

    [Fact]
    public void Formulas_saved_as_zero_are_refused() => Changed(
            ("<v>300</v>", "<f>100*3</f><v>0</v>"),
            ("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"))
        .Failure!.Message.Should().Contain("formula");

    [Fact]
    public void Rows_hidden_by_a_filter_are_left_out_and_named()
    {
        var filter = "<autoFilter ref=\"A1:B4\"><filterColumn colId=\"1\"/></autoFilter>";
        var reading = Changed((SecondFlow, HiddenSecondFlow), ("</sheetData>", "</sheetData>" + filter));
        reading.Summary().Should().Be("2021-01-15=-1000 2023-01-15=900");
        reading.Notes.Should().Contain(note => note.Contains("2022-01-15") && note.Contains("left out"));
    }

    [Fact]
    public void Other_hidden_rows_count_with_a_note()
    {
        var reading = Changed((SecondFlow, HiddenSecondFlow));
        reading.Summary().Should().Be(AllThree);
        reading.Notes.Should().Contain(note => note.Contains("hidden"));
    }

    [Fact]
    public void A_hidden_column_is_not_preferred() => Changed(
            ("Amount</t></is></c>", "Plan</t></is></c>" + Words("Net cash flow")),
            ("</v></c></row>", "</v></c>" + Number("7") + "</row>"),
            ("<sheetData>", "<cols><col min=\"3\" max=\"3\" width=\"9\" hidden=\"1\"/></cols><sheetData>"))
        .Summary().Should().Be(AllThree);

    [Fact]
    public void A_time_of_day_is_not_a_date() => Changed(
            ("</cellXfs>", "<xf numFmtId=\"20\" applyNumberFormat=\"1\"/></cellXfs>"),
            ("<row><c t=", $"<row>{Words("Time")}<c t="),
            ("<row><c s=\"1\">", "<row><c s=\"2\"><v>0.5</v></c><c s=\"1\">"))
        .Summary().Should().Be(AllThree);

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void Dates_can_count_from_1904(string flag) =>
        Changed(("<sheets>", $"<workbookPr date1904=\"{flag}\"/><sheets>")).Summary().Should().StartWith("2025-01-16=-1000");

    [Fact]
    public void Strict_ooxml_is_read() => Changed(
            ("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main"),
            ("schemas.openxmlformats.org/officeDocument/2006/relationships", "purl.oclc.org/ooxml/officeDocument/relationships"))
        .Summary().Should().Be(AllThree);

    [Fact]
    public void An_xls_workbook_is_read() =>
        Read(OldWorkbook()).Summary().Should().Be("2021-01-15=-1000.5 2022-03-04=1200");

    private static FlowReading Changed(params (string Old, string New)[] changes)
    {
        using var original = new ZipArchive(new MemoryStream(ThreeFlows));
        using var file = new MemoryStream();
        using (var changed = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var part in original.Entries)
            {
                using var reader = new StreamReader(part.Open());
                using var writer = new StreamWriter(changed.CreateEntry(part.FullName).Open());
                writer.Write(
                    changes.Aggregate(reader.ReadToEnd(), (xml, change) => xml.Replace(change.Old, change.New)));
            }
        }

        return Read(file.ToArray());
    }
}
