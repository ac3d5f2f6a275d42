namespace PvCalculator.Text.Tables;

/// <summary>A row of trimmed cells, and where the visitor can find it.</summary>
internal sealed record TableRow(int Line, string[] Cells)
{
    private const int MostCellsQuoted = 8;
    private const int LongestQuote = 60;

    /// <summary>For a table that runs across the page: which entry of the line this row was turned from.</summary>
    public int? Entry { get; init; }

    public string Place => Entry is { } entry ? $"line {Line}, entry {entry}" : $"line {Line}";

    /// <summary>How many of its cells are not empty.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    public string Text => string.Join(", ", Cells.Where(cell => cell.Length > 0).Take(MostCellsQuoted));

    /// <summary>"line 9 (“Total, 200”)".</summary>
    public string PlaceAndText => $"{Place} ({Phrases.Quote(Text)})";

    /// <summary>Whether it holds nothing but rules, such as the one under a Markdown header.</summary>
    public bool IsDecoration => Array.TrueForAll(Cells, cell => cell.Length == 0 || Cell.IsDecoration(cell));

    public bool HasValues => Cells.Any(Cell.IsValue);

    /// <summary>The cell in a column; empty past the row's end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>Refuses this row by its line number and text.</summary>
    public TableFailure Refusal(TableFault fault, string problem)
    {
        var text = Filled > 1 ? $" ({Phrases.Quote(Text, LongestQuote)})" : "";
        return new(fault, $"{Phrases.Capitalize(Place)}{text}: {problem}");
    }
}
