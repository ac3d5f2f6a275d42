using System.IO.Compression;
using System.Xml;

namespace PvCalculator.Text.Tables;

/// <summary>
/// The cells of a sheet that the library reports as empty, though they hold an error or a formula that was never
/// worked out.
/// </summary>
internal sealed class FaultyCells(Dictionary<(int Line, int Column), string> faults)
{
    private const int LongestCell = 32_767;
    private const int LongestError = 20;
    private const int DeepestNesting = 64;
    private const int MostColumnLetters = 3;
    private const string Uncalculated = "#UNCALCULATED";

    // SpreadsheetML's names for elements, and for the types of cell.
    private const string RowElement = "row";
    private const string CellElement = "c";
    private const string FormulaElement = "f";
    private const string ValueElement = "v";
    private const string ErrorType = "e";
    private const string TextFormulaType = "str";

    public static Step<FaultyCells> In(ZipArchiveEntry sheet, CancellationToken cancellation)
    {
        var faults = new Dictionary<(int, int), string>();
        using var xml = XmlReader.Create(sheet.Open(), new() { CloseInput = true });
        var text = new char[LongestCell + 1];
        var at = new Position(Line: 0, Column: -1, Type: "", Element: "");
        while (xml.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (xml.NodeType == XmlNodeType.Element)
            {
                if (xml.Depth > DeepestNesting || faults.Count > TableLimits.MostCells)
                {
                    return TableLimits.UnpacksTooLarge;
                }

                // A formula is at fault until a value follows it.
                at = Enter(xml, at);
                if (at is { Element: FormulaElement, Type: not TextFormulaType })
                {
                    faults[at.Cell] = Uncalculated;
                }
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace)
            {
                var length = xml.ReadValueChunk(text, 0, text.Length);
                if (length > LongestCell)
                {
                    return TableLimits.UnpacksTooLarge;
                }

                if (at is { Element: ValueElement, Type: ErrorType } && xml.NodeType == XmlNodeType.Text)
                {
                    faults[at.Cell] = new(text, 0, Math.Min(length, LongestError));
                }
                else if (at.Element == ValueElement)
                {
                    faults.Remove(at.Cell);
                }
            }
        }

        return new FaultyCells(faults);
    }

    /// <summary>What to show for a cell that the library reports as empty.</summary>
    public string TextAt(int line, int column) => faults.GetValueOrDefault((line, column), "");

    // A row or cell that does not give its place follows the one before.
    private static Position Enter(XmlReader xml, Position at) => xml.LocalName switch
    {
        RowElement => new(LineOf(xml.GetAttribute("r")) ?? at.Line + 1, Column: -1, at.Type, RowElement),
        CellElement =>
            new(at.Line, ColumnOf(xml.GetAttribute("r")) ?? at.Column + 1, xml.GetAttribute("t"), CellElement),
        var other => at with { Element = other },
    };

    private static int? LineOf(string? reference) =>
        int.TryParse(reference, CultureInfo.InvariantCulture, out var line) ? line : null;

    // "A7" is in column 0, and "AA7" in column 26.
    private static int? ColumnOf(string? reference) => reference?
        .TakeWhile(char.IsAsciiLetterUpper)
        .Take(MostColumnLetters)
        .Aggregate(0, (number, letter) => (26 * number) + letter - 'A' + 1) - 1;

    private readonly record struct Position(int Line, int Column, string? Type, string Element)
    {
        public (int Line, int Column) Cell => (Line, Column);
    }
}
