namespace PvCalculator.Web.Shared;

/// <summary>The model of _Rows.cshtml: rows that a visitor can add and remove.</summary>
/// <param name="Fields">The partial view that holds one row's fields. Its model is a <see cref="FormRow"/>.</param>
public sealed record RowEditor(FormPage Page, RowList List, string Fields)
{
    /// <summary>The rows to show. An empty list shows one, ready to fill in.</summary>
    public IReadOnlyList<int> Rows { get; init; } = List.Sent(Page.Answer.Entries) is [_, ..] sent ? sent : [1];

    /// <summary>What the button asks for: see <see cref="RowEdit.Add"/>.</summary>
    public string Adds { get; init; } = List.Columns[0].Name;

    /// <summary>Tells its buttons from those of another editor of the same list: " to offer B".</summary>
    public string Owner { get; init; } = "";

    public bool IsFull => List.Sent(Page.Answer.Entries).Count >= RowList.MostRows;
}

/// <summary>One row of a <see cref="RowEditor"/>.</summary>
public sealed record FormRow(FormPage Page, int Number)
{
    /// <summary>The name of a column's input in this row.</summary>
    public string this[string column] => column + Number;
}
