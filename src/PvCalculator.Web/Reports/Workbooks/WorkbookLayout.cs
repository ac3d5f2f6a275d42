using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Reports;

/// <summary>An answer laid out as sheets of cells, with the names in its formulas turned into addresses.</summary>
public sealed class WorkbookLayout
{
    private const int LongestHyperlink = 255;
    private const int FigureWidth = 18;
    private const int WordsWidth = 30;

    // Under the header, as a spreadsheet numbers its rows.
    private const int FirstRow = 2;

    private const string Legend = "Change a blue cell, and the figures follow. Grey figures are fixed.";
    private const string Errors = "An error means that there is no answer, or none that these sheets can reach.";
    private const string Rows = "They keep the rows that they had.";
    private const string Shape = "Fixed: it shapes the formulas or a table. Change it on the site.";
    private const string NoFormula = "Fixed: no formula gives it, so it does not follow the inputs.";

    private readonly Answer answer;
    private readonly Explanation explanation;
    private readonly WorkbookContents model;
    private readonly Dictionary<string, int> inputRows = [], resultRows = [];

    public WorkbookLayout(Answer answer, Report report)
    {
        (this.answer, explanation, model) = (answer, report.Explain(), new(answer, report));

        // Each section has a heading before its lines, and a gap after them.
        var row = FirstRow + 1;
        model.Inputs.ForEach(input => inputRows[input.Name] = row++);
        foreach (var section in new[] { model.Results, model.Steps })
        {
            row += 2;
            foreach (var line in section)
            {
                // Of a list of rates, the name stands for the one that has a formula.
                resultRows[line.Name] = line.Formula is null ? resultRows.GetValueOrDefault(line.Name, row) : row;
                row++;
            }
        }
    }

    /// <inheritdoc cref="WorkbookContents.UnknownNames"/>
    public IEnumerable<string> UnknownNames => model.UnknownNames;

    /// <param name="link">The page's whole address; null where it has none.</param>
    public IEnumerable<Worksheet> Sheets(string? link) =>
    [
        new(OwnWorkbook.FirstSheet, [44, 22, 28, 66], FirstSheet(link)),
        .. model.Tables.Select(table =>
            new Worksheet(table.Name, [.. table.Columns.Select(WidthOf)], TableRows(table).Prepend(Header(table)))),
    ];

    private static int WidthOf(Column column) =>
        Math.Max(column.Label.Length + 3, column.IsVisitorText ? WordsWidth : FigureWidth);

    private static SheetCell[] Across(CellRole role, string first, string last = "") =>
        [.. new[] { first, "", "", last }.Select(text => SheetCell.Text(text, role))];

    private static SheetCell[][] Section(string title, IEnumerable<SheetCell[]> lines) =>
        [Across(CellRole.Section, title), .. lines, []];

    private static SheetCell[] Header(SheetTable table) =>
    [
        .. table.Columns.Select(column =>
            SheetCell.Text(column.Label, CellRole.Heading) with { IsRight = !column.IsVisitorText }),
    ];

    /// <summary>A line of the first sheet: the label, the value, the name in the API, and a remark.</summary>
    private static SheetCell[] Line(string label, SheetCell value, string name, string remark) =>
    [
        SheetCell.Text(label),
        value with { IsRight = true },
        SheetCell.Text(name, CellRole.Remark),
        SheetCell.Text(remark, CellRole.Remark),
    ];

    private static SheetCell[] Words(string label, string text) =>
        [SheetCell.Text(label, CellRole.Remark), SheetCell.Text(text, CellRole.Remark)];

    private static SheetCell[] LinkRow(string? link) => link is { Length: <= LongestHyperlink } && !link.Contains('"')
        ? [SheetCell.Text("On the site"), new(Value.Text(link), CellRole.Link, $"HYPERLINK(\"{link}\")")]
        : Words("On the site", link ?? "The inputs are too long for a link.");

    private static SheetCell[] InputRow(SheetInput input) => input.IsLive
        ? Line(input.Label, new(input.Value, CellRole.Input), input.Name, "")
        : Line(input.Label, new(input.Value, CellRole.Fixed), input.Name, input.Remark ?? Shape);

    private IEnumerable<SheetCell[]> FirstSheet(string? link) =>
    [
        Across(CellRole.Heading, answer.Page.Name, Legend),
        .. Section("Inputs", model.Inputs.Select(InputRow)),
        .. Section("Results", model.Results.Select(ResultRow)),
        .. model.Steps.Count > 0 ? Section("Steps", model.Steps.Select(ResultRow)) : [],
        .. Section("As downloaded",
        [
            LinkRow(link),
            .. explanation.Assumptions.Select(assumption => Words(assumption.Label, assumption.Text)),
            .. answer.Notes.Select(note => Words("Note", note)),
        ]),
        .. Section("After a change", [Words("Results", Errors), Words("Tables", Rows)]),
    ];

    private SheetCell[] ResultRow(SheetResult result) =>
        result.Formula?.Write(reference => Address(reference, from: null, row: 0)) is { } formula
            ? Line(result.Label, new(result.Value, CellRole.Plain, formula), result.Name, result.Hint ?? "")
            : Line(result.Label, new(result.Value, CellRole.Fixed), result.Name, NoFormula);

    private IEnumerable<SheetCell[]> TableRows(SheetTable table) => table.Cells().Select((cells, row) =>
        Array.ConvertAll(cells, cell => cell switch
        {
            { Formula: { } formula } =>
                new(cell.Value, CellRole.Plain, formula.Write(reference => Address(reference, table, row))),
            { Value.IsNone: true } => SheetCell.Text(""),
            _ => new(cell.Value, cell.IsInput ? CellRole.Input : CellRole.Fixed),
        }));

    /// <param name="from">The table that the formula is in; null on the first sheet.</param>
    /// <param name="row">Its row there, from 0.</param>
    private string Address(Reference reference, SheetTable? from, int row) => reference.Kind switch
    {
        ReferenceKind.ThisRow => $"{ColumnLetters.Of(from!.PlaceOf(reference.Name))}{FirstRow + row}",
        ReferenceKind.RowAbove => $"{ColumnLetters.Of(from!.PlaceOf(reference.Name))}{FirstRow + row - 1}",
        ReferenceKind.Column => RangeOf(reference, from),
        _ when from is null => $"B{LineOf(reference)}",
        _ => $"{OwnWorkbook.FirstSheet}!$B${LineOf(reference)}",
    };

    // A result that only repeats an input of its own name has that input's line.
    private int LineOf(Reference reference) =>
        reference.Kind == ReferenceKind.Result && resultRows.TryGetValue(reference.Name, out var own)
            ? own
            : inputRows[reference.Name];

    private string RangeOf(Reference reference, SheetTable? from)
    {
        var names = reference.Name.Split('.');
        var table = model.Tables.First(one => one.Name == names[0]);
        var column = ColumnLetters.Of(table.PlaceOf(names[1]));
        var (first, last) = reference.Rows ?? (0, Math.Max(0, table.Count - 1));
        var cells = $"${column}${FirstRow + first}" + (last == first ? "" : $":${column}${FirstRow + last}");
        return table == from ? cells : $"{table.Name}!{cells}";
    }
}
