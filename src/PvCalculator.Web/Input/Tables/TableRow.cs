namespace PvCalculator.Web.Input.Tables;

/// <summary>A row of trimmed cells, and where the visitor can find it.</summary>
internal sealed record TableRow(int Line, string[] Cells)
{
    /// <summary>For a table that runs across the page: which entry of the line this row was turned from.</summary>
    public int? Entry { get; init; }

    public string Place => Entry is { } entry ? $"line {Line}, entry {entry}" : $"line {Line}";

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public string Text => string.Join(", ", Cells.Where(cell => cell.Length > 0).Take(8));

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>Refuses this row by its line number and text.</summary>
    public UnreadableException Refusal(string problem, Field? question = null) =>
        new($"{Phrases.Capitalize(Place)}{(Filled > 1 ? $" ({Phrases.Quote(Text, 60)})" : "")}: {problem}", question);
}
