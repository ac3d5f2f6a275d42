using System.Text;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

/// <summary>The one reader of cash flows, typed, pasted or uploaded: bytes, then text, rows, columns and flows.</summary>
public static partial class FlowReader
{
    private const int LongestDescription = 80;

    // No more flows than this could fit in a link, so no text is written for one.
    private const int MostFlowsInLink = Link.LongestQuery / 4;

    public static ChoiceField<bool> DateOrder { get; } = new("dateOrder", "the date order", (true, new("dmy", "Day first (31/01)")), (false, new("mdy", "Month first (01/31)")));

    public static Field AmountColumn { get; } = new("amountColumn", FieldKind.Text, "the heading or number of the column that holds the amounts, or several with a minus between", "2");

    /// <summary>The flows, or null with the reason in <see cref="Inputs.Errors"/>.</summary>
    public static FlowTable? Read(Inputs inputs)
    {
        var (dayFirst, amountColumn) = (inputs.Choice(DateOrder), inputs.Text(AmountColumn));
        try
        {
            if (inputs.Errors.ContainsKey(Fields.Flows.Name) || inputs.Errors.ContainsKey(DateOrder.Name))
            {
                return null;
            }

            var typed = inputs.Upload is null ? inputs.Text(Fields.Flows)?.ReplaceLineEndings("\n") ?? "" : null;
            var flows = FromRows(typed is null ? RowsOfFile(inputs.Upload!.Value, inputs) : RowsOfText(typed, inputs), dayFirst, amountColumn, inputs);
            Remember(flows, typed, amountColumn, inputs);
            return flows;
        }
        catch (UnreadableException unreadable)
        {
            // A question about columns is also one about the flows, which a script may be watching for errors.
            inputs.Refuse(unreadable.Question ?? Fields.Flows, unreadable.Message);
            if (unreadable.Question == AmountColumn)
            {
                inputs.Refuse(Fields.Flows, unreadable.Message);
            }

            return null;
        }
    }

    // A refused file still fills the box, line for line, so that it can be put right there.
    private static List<TableRow> RowsOfFile(ArraySegment<byte> file, Inputs inputs)
    {
        if (WorkbookReader.IsWorkbook(file))
        {
            var sheet = WorkbookReader.Read(file, inputs);
            inputs.Refills[Fields.Flows.Name] = () => SheetAsText(sheet);
            return sheet;
        }

        var text = TextDecoder.Decode(file, inputs.Format.Locale).ReplaceLineEndings("\n");
        var rows = RowsOfText(text, inputs);
        inputs.Refills[Fields.Flows.Name] = () => text;
        return rows;
    }

    private static List<TableRow> RowsOfText(string text, Inputs inputs)
    {
        // Excel's "sep=;" line is blanked, not removed, so that line numbers hold.
        var declared = SeparatorLine().Match(text);
        text = declared.Success ? text[declared.Length..] : text;
        text = text.AsSpan().Trim() is ['[', .. var list, ']'] && !list.ContainsAny('[', '\n') ? list.ToString() : text;
        var separator = declared.Success ? declared.Groups[1].Value : SeparatorChoice.For(text, inputs.Notes);
        if (text.AsSpan().Count(separator) > (separator == TextSplitter.Spaces ? TableLimits.MostCells / 4 : TableLimits.MostCells))
        {
            throw TableLimits.TooManyCells;
        }

        var rows = new List<TableRow>(Math.Min(text.AsSpan().Count('\n') + 1, TableLimits.MostRows));
        var hasQuotes = text.Contains('"');
        foreach (var row in TextSplitter.Split(text, separator))
        {
            inputs.Cancellation.ThrowIfCancellationRequested();
            rows.Add(rows.Count == TableLimits.MostRows || row.Cells.Length > TableLimits.MostRows ? throw TableLimits.TooManyFlows
                : hasQuotes && TextSplitter.HasSwallowedRows(row, separator) ? throw row.Refusal("A quotation mark opens here and does not close on its line. Remove it.")
                : row);
        }

        return rows;
    }

    private static FlowTable FromRows(List<TableRow> all, bool? dayFirst, string? amountColumn, Inputs inputs)
    {
        var (notes, passedOver) = (inputs.Notes, new List<TableRow>());
        var table = new TableShape(all, passedOver);
        if (table.Rows.Count == 0)
        {
            throw all.Count == 0
                ? new UnreadableException(inputs.Upload is null ? "Enter the cash flows, one to a line, or choose a file." : "The file is empty. Choose another, or type the cash flows.")
                : new($"{Phrases.Capitalize(all[^1].Place)} ({Phrases.Quote(all[^1].Text)}) holds no amount, and none follows it. Enter the cash flows as numbers, one to a line.");
        }

        var roles = new ColumnRoles(table, amountColumn, notes);
        var isDated = roles.Time is { } time && time.HoldsDates;
        var rows = FlowRows.Select(table, roles, isDated, passedOver, notes);
        if (rows.Count is 0 or > Limits.MaxCashFlows)
        {
            throw rows.Count > 0 ? TableLimits.TooManyFlows : table.Rows[0].Refusal("This is a total or a remark, and there are no cash flows beside it.");
        }

        inputs.Cancellation.ThrowIfCancellationRequested();
        var amounts = new AmountColumn(rows, inputs);
        var flows = new FlowTable(amounts.Read(roles))
        {
            RestsOnLocale = amounts.RestsOnLocale,
            Descriptions = roles.Description is { } words ? [.. rows.Select(row => Tidy(row[words.Index]))] : null,
        };
        if (passedOver.Count > 0)
        {
            notes.Add($"{FlowRows.Name(passedOver, withText: true)} {(passedOver.Count == 1 ? "is not a cash flow, and was" : "are not cash flows, and were")} passed over.");
        }

        if (roles.Time is null && flows.Amounts is [_, _, _, .., not 0 and var last] && flows.Amounts.Sum() == 2 * last)
        {
            notes.Add($"The last amount, on {rows[^1].Place}, equals the sum of the others. It was counted as a flow; delete it if it is a total.");
        }

        var frequency = inputs.Peek(Fields.PaymentFrequency) ?? Frequency.Annually;
        if (roles.UnreadTime is { } labels)
        {
            notes.Add($"The labels under {labels.Title} are not dates or numbers, so the flows were taken in order, a {frequency.PeriodNoun()} apart. Check the frequency, or give dates.");
        }

        if (roles.Time is null || isDated)
        {
            return flows with { Dates = isDated ? DateColumn.Read(rows, roles.Time!.Index, dayFirst, notes) : null };
        }

        var (periods, areYears) = PeriodColumn.Read(rows, roles.Time, frequency, notes);
        return flows with { Periods = periods, PeriodsAreYears = areYears };
    }

    // Typed text stays as it was typed. A file's place is taken by its flows, in the box and in the link, unless
    // another number format would read it differently: then its own text stays, so that changing the format works.
    private static void Remember(FlowTable flows, string? typed, string? amountColumn, Inputs inputs)
    {
        typed ??= flows.RestsOnLocale ? inputs.Shown(Fields.Flows.Name) : null;
        if (typed is null)
        {
            inputs.Refills[Fields.Flows.Name] = () => flows.ToText(inputs.Format.Locale);
            inputs.Refills[AmountColumn.Name] = () => "";
        }
        else if (amountColumn is not null)
        {
            inputs.Link?.Add(AmountColumn, amountColumn);
        }

        if (flows.Amounts.Length > MostFlowsInLink || typed?.Length > Link.LongestQuery)
        {
            inputs.Link = null;
        }

        inputs.Link?.Add(Fields.Flows, typed ?? flows.ToText(inputs.Format.Locale));
    }

    private static string Tidy(string description) => Phrases.Shorten(description, LongestDescription);

    private static string SheetAsText(List<TableRow> rows)
    {
        var text = new StringBuilder();
        var line = 1;
        foreach (var row in rows)
        {
            text.Append('\n', row.Line - line).AppendJoin('\t', row.Cells.Select(cell => Tidy(cell).Replace('"', '\'')));
            line = row.Line;
        }

        return text.ToString();
    }

    [GeneratedRegex("""^"?sep=([,;|\t])"?(?=\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
