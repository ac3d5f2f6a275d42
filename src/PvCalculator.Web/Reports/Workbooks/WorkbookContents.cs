using System.Globalization;

namespace PvCalculator.Web.Reports;

/// <param name="IsLive">Whether some formula names it.</param>
internal sealed record SheetInput(string Name, string Label, Value Value, bool IsLive, string? Remark = null);

/// <param name="Formula">Null where it is fixed.</param>
internal sealed record SheetResult(string Name, string Label, Value Value, Formula? Formula, string? Hint = null);

/// <summary>
/// What a workbook holds: an answer's inputs, results and tables, joined to its calculator's formulas.
/// </summary>
internal sealed class WorkbookContents
{
    private readonly Answer answer;
    private readonly List<SheetPart> parts;

    public WorkbookContents(Answer answer, Report report)
    {
        this.answer = answer;
        var tables = answer.Page.FullCalculator.Names.Tables.Select(name => new TablePart(name, report.Table(name))).ToList();
        parts = HasEarlyDate(tables) ? [] : [.. report.Formulas.Parts()];
        parts.AddRange(RateSearch.PartsFor([.. parts.OfType<SearchPart>()]));
        Tables =
        [
            .. from table in tables.Concat(parts.OfType<TablePart>())
               group table by table.Name into named
               select new SheetTable(named.Key, named.Last().Table, parts),
        ];
        Steps = [.. parts.OfType<StepPart>().Select(LineOf)];
        Results =
            [.. report.Results.Where(result => !IsGiven(result.Name)).SelectMany(result => LinesOf(result, parts))];
        FixWhatRestsOnFixedResults();
        Inputs = [.. ListInputs()];
    }

    public List<SheetInput> Inputs { get; }

    public List<SheetResult> Results { get; }

    public List<SheetResult> Steps { get; }

    public List<SheetTable> Tables { get; }

    /// <summary>Names that the calculator's formulas use, but that stand for nothing. A test holds this empty.</summary>
    public IEnumerable<string> UnknownNames
    {
        get
        {
            var lines = answer.Page.FullCalculator.Names.Results.Concat(Steps.Select(step => step.Name)).ToHashSet();
            var columns = Tables.SelectMany(table => table.AllColumnNames).ToHashSet();
            var formulas = parts.Select(part => (part as ResultPart)?.Formula ?? (part as StepPart)?.Formula)
                .Select(Formula.IfItFits)
                .Concat(CellFormulas);
            var named =
                from formula in formulas
                from reference in formula?.References ?? []
                where reference.Kind == ReferenceKind.Result && !IsGiven(reference.Name)
                select reference.Name;
            return named.Concat(parts.OfType<ResultPart>().Select(part => part.Name)).Except(lines)
                .Concat(parts.OfType<ColumnPart>().Select(part => part.Name).Except(columns));
        }
    }

    private IEnumerable<Formula?> CellFormulas =>
        Tables.SelectMany(table => table.Cells()).SelectMany(row => row, (_, cell) => cell.Formula);

    private static SheetResult LineOf(StepPart step) => new(step.Name, step.Label, step.Value, Formula.IfItFits(step.Formula));

    private static IEnumerable<SheetResult> LinesOf(Named<Result> named, List<SheetPart> parts)
    {
        var (name, result) = named;
        var part = parts.OfType<ResultPart>().LastOrDefault(part => part.Name == name);
        var (label, hint) = (part?.Label ?? result.Label, part?.Hint ?? result.Hint);
        return result.Value.Each().Select((value, item) =>
            new SheetResult(name, label, value, item == part?.Item ? Formula.IfItFits(part.Formula) : null, hint));
    }

    private static Value ValueOf(Parameter input, Field field) => input switch
    {
        { Date: { } date } => Value.Date(date),

        // A time such as "18 months" is shown as text, so that it keeps its unit.
        { Value: { } number, Time: null or { Unit: Frequency.Annually } } => input.IsPercent ? Value.Percent(number)
            : field.Kind == FieldKind.Amount ? Value.Money(number)
            : Value.Ordinal(number),
        _ => Value.Text(input.Text),
    };

    private bool IsGiven(string name) => answer.Findings.Parameters.Any(input => input.Name == name);

    private bool NamesAnInput(Reference reference) =>
        reference.Kind == ReferenceKind.Input || (reference.Kind == ReferenceKind.Result && IsGiven(reference.Name));

    // Such a date has no number in a spreadsheet, so nothing can be worked out from it.
    private bool HasEarlyDate(List<TablePart> tables) => answer.Findings.Parameters
        .Select(input => Value.Date(input.Date))
        .Concat(tables.SelectMany(table => table.Table.Rows.Take(1)).SelectMany(row => row.Cells))
        .Any(value => value.AsDate is { } date && FormulaText.Serial(date) is null);

    private void FixWhatRestsOnFixedResults()
    {
        bool IsFixed(Reference reference) => reference.Kind == ReferenceKind.Result && !IsGiven(reference.Name)
            && !Results.Concat(Steps).Any(line => line.Name == reference.Name && line.Formula is not null);
        bool RestsOnFixed(SheetResult line) => line.Formula?.References.Any(IsFixed) == true;

        while (Array.Find([Steps, Results], lines => lines.Exists(RestsOnFixed)) is { } section)
        {
            var place = section.FindIndex(RestsOnFixed);
            section[place] = section[place] with { Formula = null };
        }
    }

    /// <summary>The inputs of the link, and then those left out of it that a formula names.</summary>
    private IEnumerable<SheetInput> ListInputs()
    {
        var named = Results.Concat(Steps).Select(line => line.Formula)
            .Concat(CellFormulas)
            .SelectMany(formula => formula?.References ?? [])
            .Where(NamesAnInput)
            .DistinctBy(reference => reference.Name)
            .ToDictionary(reference => reference.Name);
        var given = answer.Findings.Parameters.Where(input => input.Name != FlowFields.Flows.Name);
        var defaults = named.Values.Where(reference => !IsGiven(reference.Name)).Select(Default);
        foreach (var input in given.DistinctBy(input => input.Name).Concat(defaults))
        {
            var field = answer.Page.Input(input.Name);
            yield return new(input.Name, LabelOf(field), ValueOf(input, field), named.ContainsKey(input.Name));
        }

        if (answer.Page.TakesUpload)
        {
            var remark = "Change their amounts on that sheet.";
            yield return new(
                FlowFields.Flows.Name, LabelOf(FlowFields.Flows), Value.Text("see “flows”"), IsLive: false, remark);
        }
    }

    private Parameter Default(Reference reference)
    {
        var field = answer.Page.Input(reference.Name);
        var figure = decimal.Parse(reference.Figure!.Trim('(', ')'), CultureInfo.InvariantCulture);
        return field.With(field.Kind == FieldKind.Percent ? 100 * figure : figure);
    }

    private string LabelOf(Field field)
    {
        var row = answer.Page.RowLists.Select(list => list.RowOf(field.Name))
            .FirstOrDefault(row => row is not null);

        // Any other unit has a line of its own.
        var unit = field.Kind == FieldKind.Term && !IsGiven(Fields.TermUnit.Name) ? ", in years" : "";
        return row is null ? Phrases.Capitalize(field.Label) + unit : $"Row {row}: {field.Noun.Bare}";
    }
}
