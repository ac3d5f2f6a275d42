using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Forms;

/// <summary>The controls with which a visitor corrects the reading of a table.</summary>
public static class ReadingFields
{
    /// <summary>
    /// The name of the review's select for each type. A select cannot choose between in, out and skip by name.
    /// </summary>
    public const string TypeSelect = "type";

    /// <summary>The name of the review's line for a sum that its list of amounts lacks.</summary>
    public const string OwnSum = "amountSum";

    /// <summary>The name of the grid's buttons, each of which sets <see cref="Cells"/>.</summary>
    public const string Point = "point";

    private const int MostTypes = 500;

    public static Field TimeColumn { get; } = Field.Text(
        "timeColumn", "heading or number of the column that places the flows, or two with a plus between", "1");

    public static ChoiceField<DateOrder> DateOrder { get; } = new("dateOrder", "date order",
    [
        new(Text.DateOrder.DayFirst, "dmy", "Day first"),
        new(Text.DateOrder.MonthFirst, "mdy", "Month first"),
        new(Text.DateOrder.YearFirst, "ymd", "Year first"),
    ]);

    public static Field AmountColumn { get; } = Field.Text(
        "amountColumn", "heading or number of the column that holds the amounts, or a sum or product of several", "2");

    public static Field TypeColumn { get; } =
        Field.Text("typeColumn", "heading or number of the column that says what each row is", "Type");

    public static Field In { get; } =
        Field.Text("in", "types that are money to you, with | between", "Sell|Dividend");

    public static Field Out { get; } =
        Field.Text("out", "types that are money from you, with | between", "Buy|Fee");

    public static Field Skip { get; } = Field.Text("skip", "types that are not counted, with | between", "Split");

    public static Field Only { get; } =
        Field.Text("only", "column and value of the only rows to count", "Currency:EUR");

    public static ChoiceField<FeePlace> Fees { get; } = new("fees", Noun.AsIs("how a column of fees stands to the amounts"),
        [.. FeeChoice.All.Select(choice => new Choice<FeePlace>(choice.Place, choice.Text, choice.Label))]);

    public static Field Opening { get; } = Field.Amount("opening", Noun.AsIs("what an investment was worth before the table's first row"), "0");

    public static Field Sheet { get; } = Field.Text("sheet", "name or number of the workbook's sheet", "1");

    public static Field Lines { get; } = Field.Text("lines", "lines that hold the table", "6-10");

    public static Field Cells { get; } = Field.Text("cells", "part of one row or one column that holds the flows", "C12:H12");

    /// <summary>The corrections that name a table's own columns and types.</summary>
    public static IReadOnlyList<Field> OfColumns { get; } = [TimeColumn, DateOrder, AmountColumn, TypeColumn, In, Out, Skip, Only, Fees];

    public static IReadOnlyList<Field> All { get; } = [.. OfColumns, Opening, Sheet, Lines, Cells, Confirmation.Field];

    /// <summary>A question about types can be answered in any of these.</summary>
    public static IReadOnlyList<Field> TypeLists { get; } = [In, Out, Skip];

    public static Field Of(ReadingControl control) => control switch
    {
        ReadingControl.TimeColumn => TimeColumn,
        ReadingControl.DateOrder => DateOrder,
        ReadingControl.AmountColumn => AmountColumn,
        ReadingControl.TypeColumn => TypeColumn,
        ReadingControl.Types => In,
        ReadingControl.Fees => Fees,
        ReadingControl.Opening => Opening,
        ReadingControl.Sheet => Sheet,
        ReadingControl.Lines => Lines,
        ReadingControl.Cells => Cells,
        _ => Only,
    };

    /// <summary>The value of a <see cref="TypeSelect"/>: "Out:Market buy".</summary>
    public static string TypeKey(string type, Direction direction) => $"{direction}:{type}";

    /// <summary>
    /// A control that is refused is left to the reader, so that there is still a review to mend it in.
    /// </summary>
    public static Parsed<Corrections> Corrections(this Form form) =>
        from timeColumn in form.Entries.Text(TimeColumn)
        from dateOrder in form.Choice(DateOrder)
        from amountColumn in form.Entries.Text(AmountColumn)
        from typeColumn in form.Entries.Text(TypeColumn)
        from only in form.Entries.Text(Only)
        from types in Types(form.Entries)
        from fees in OutOfLink(form.Choice(Fees))
        from opening in OutOfLink(form.OptionalSum(Opening))
        from sheet in form.Entries.Text(Sheet)
        from lines in form.Entries.Text(Lines)
        from cells in form.Entries.Text(Cells)
        select new Corrections
        {
            TimeColumn = timeColumn,
            DateOrder = dateOrder,
            AmountColumn = form.Entries.Filled(OwnSum).FirstOrDefault() ?? amountColumn,
            TypeColumn = typeColumn,
            Only = only,
            Types = types,
            Fees = fees,
            Opening = opening,
            Sheet = sheet,
            Lines = lines,
            Cells = cells,
        };

    // A link carries the flows as they were read, and so has no use for these.
    private static Parsed<T> OutOfLink<T>(Parsed<T> read) => read with { Findings = read.Findings with { Parameters = [] } };

    private static Parsed<(string Type, Direction Direction)[]> Types(Entries entries)
    {
        IEnumerable<(string Type, Direction Direction)> Listed(Field field, Direction direction) =>
            from list in entries.Filled(field.Name)
            from type in list.Split(
                '|', MostTypes, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            select (type, direction);

        (string Type, Direction Direction)[] listed =
            [.. Listed(In, Direction.In), .. Listed(Out, Direction.Out), .. Listed(Skip, Direction.Skip)];
        var twice = listed.GroupBy(said => said.Type, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(same => same.DistinctBy(said => said.Direction).Count() > 1);
        var all = Parsed.Of<(string, Direction)[]>([.. listed, .. Chosen(entries)]);
        if (twice is null)
        {
            return all;
        }

        var problem = $"{Phrases.Quote(twice.Key)} is under more than one of in, out and skip. Choose one.";
        return all.With(new Findings { Refusals = [.. TypeLists.Select(list => list.Refuse(problem))] });
    }

    private static IEnumerable<(string, Direction)> Chosen(Entries entries)
    {
        foreach (var key in entries.Filled(TypeSelect))
        {
            if (key.Split(':', 2) is [var way, var type] && Enum.TryParse(way, out Direction direction)
                && Enum.IsDefined(direction))
            {
                yield return (type, direction);
            }
        }
    }
}
