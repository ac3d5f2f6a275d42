namespace PvCalculator.Web.Forms;

/// <summary>The entries after a row editor's button has had its effect, and where the focus goes.</summary>
/// <param name="Focus">The name of an input, or the id of a row.</param>
public sealed record RowEdit(RowList List, Entries Entries, string Focus)
{
    /// <summary>Its value is a column, and after a colon any entry for it: "amount", "offer:b".</summary>
    public const string Add = "add";

    /// <summary>Its value is one of the row's inputs: "amount3".</summary>
    public const string Remove = "remove";

    public static string IdOf(RowList list, int row) => $"row-{list.Columns[0].Name}{row}";

    /// <summary>Null where no such button was pressed.</summary>
    public static RowEdit? Of(Entries entries, IEnumerable<RowList> lists) =>
        lists.Select(list => Removing(entries, list) ?? Adding(entries, list)).OfType<RowEdit>().FirstOrDefault();

    private static RowEdit? Removing(Entries entries, RowList list)
    {
        if (list.RowOf(entries[Remove]) is not { } row)
        {
            return null;
        }

        // The focus goes to the row itself, since a field would bring up a phone's keyboard.
        var rest = entries.Without(name => list.RowOf(name) == row);
        var rows = list.Sent(rest);
        var neighbour = rows.FirstOrDefault(other => other > row, rows.LastOrDefault(list.Next(rest)));
        return new(list, rest, IdOf(list, neighbour));
    }

    private static RowEdit? Adding(Entries entries, RowList list)
    {
        var parts = entries[Add].Split(':', 2);
        var row = list.Next(entries);
        return list.FieldNamed(parts[0] + row) is { } field && list.Sent(entries).Count < RowList.MostRows
            ? new(list, entries.With(field.Name, parts.ElementAtOrDefault(1) ?? ""), list.Columns[0].In(row).Name)
            : null;
    }
}
