using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

internal static class Layout
{
    /// <summary>Checks the flows of a table, as a file and typed, and that the text for the box reads back.</summary>
    public static void ShouldGive(string expected, string table, string layout)
    {
        var reading = Read(table);
        reading.Summary().Should().Be(expected, layout);
        FlowReader.ReadText(table, Options()).Summary().Should().Be(expected, "typed text is read as a file is");

        // A box that was rewritten reads back under any number format.
        var box = reading.Flows!.RestsOnLocale ? reading.FileText!() : reading.Flows.ToText(Locale.Default);
        Read(box, box == table ? "en-US" : "de-DE").Summary().Should().Be(expected, "the box must read back");
    }
}
