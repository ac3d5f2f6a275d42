namespace PvCalculator.Web.Input.Tables;

/// <summary>Which column holds what. Where the amounts could be in more than one, it asks and does not guess.</summary>
internal sealed class ColumnRoles
{
    private const int RowsSurveyed = 80;

    private readonly List<ColumnSurvey> columns;
    private readonly List<string> notes;
    private readonly int rowCount;

    public ColumnRoles(TableShape table, string? amountColumn, List<string> notes)
    {
        var rows = table.Rows;
        (this.notes, rowCount) = (notes, rows.Count);
        var width = Math.Max(table.Header?.Cells.Length ?? 0, rows.Max(row => row.Cells.Length));
        if (width > TableLimits.MostColumns)
        {
            throw new UnreadableException($"The table has more than {TableLimits.MostColumns} columns. Keep only the dates or periods and the amounts.");
        }

        var stride = Math.Max(1, rows.Count / RowsSurveyed);
        var sample = rows.Where((_, index) => index % stride == 0 || index < 10).ToList();
        sample = sample.FindAll(row => !row.Cells.Any(Headings.IsTotal)) is [_, ..] flows ? flows : sample;
        columns = [.. Enumerable.Range(0, width).Select(index => new ColumnSurvey(index, table.Header?[index] ?? "", sample))];

        var chosen = amountColumn is null ? [] : Named(amountColumn.Trim());
        Time = FindTime([.. columns.Except(chosen)]);
        Money = chosen.Length > 0 ? chosen : FindAmounts();

        var others = columns.FindAll(column => column != Time && !Money.Contains(column) && !column.IsEmpty);
        Direction = Money is [{ HasNegatives: false }] ? others.Find(column => column.HoldsDirections) : null;
        Description = others.Find(column => column.Heading == Heading.Description) ?? others.Find(column => column != Direction && column.HoldsMostly(CellKind.Text));
        IsSingle = Time is null && Money.Length == 1 && others.Count == 0;
        UnreadTime = Time is null ? others.Find(column => column.Heading.IsTime()) : null;
    }

    public ColumnSurvey? Time { get; }

    /// <summary>A column headed as a time whose labels are neither dates nor numbers.</summary>
    public ColumnSurvey? UnreadTime { get; }

    /// <summary>The column of amounts or credits, and then any columns to take off it.</summary>
    public ColumnSurvey[] Money { get; }

    public ColumnSurvey? Direction { get; }

    public ColumnSurvey? Description { get; }

    /// <summary>Whether the amounts stand alone, so that an empty line among them is an empty cell.</summary>
    public bool IsSingle { get; }

    private ColumnSurvey? Headed(string name) => columns.Find(column => column.Name.Length > 0 && column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    // "Revenue - Costs - Tax", unless a heading itself holds the hyphen.
    private ColumnSurvey[] Named(string names) => Headed(names) is { } whole ? [whole] : [.. names.Split('-', 10, StringSplitOptions.TrimEntries).Select(One).Distinct()];

    private ColumnSurvey One(string name) =>
        Headed(name)
        ?? (int.TryParse(name, CultureInfo.InvariantCulture, out var number) ? columns.ElementAtOrDefault(number - 1) : null)
        ?? throw new UnreadableException($"There is no column {Phrases.Quote(name)}. Give a heading, or a number from 1 to {columns.Count}, or leave it empty.", FlowReader.AmountColumn);

    private ColumnSurvey? FindTime(List<ColumnSurvey> candidates)
    {
        var dates = candidates.FindAll(column => column.IsMostlyFilled && column.HoldsMostly(CellKind.Date));
        if (dates.Count > 1)
        {
            notes.Add($"There are {dates.Count} columns of dates. The flows were placed by {dates[0].Title}.");
        }

        if ((dates.FirstOrDefault() ?? candidates.Find(column => column.Heading == Heading.Date && !column.IsEmpty)) is { } dated)
        {
            return dated;
        }

        var periods = candidates.FindAll(column => column.HoldsMostly(CellKind.Period) || (column.Heading.IsTime() && (column.HasNumbers || column.LooksLikeDates)));
        if (periods.Count > 0)
        {
            return periods.Count == 1 ? periods[0] : periods.Find(column => column.HasNoRepeats)
                ?? throw new UnreadableException($"The time of each flow is spread over {Phrases.Join(periods.Select(column => column.Title))}. Put it in one column of dates or period numbers.");
        }

        var numeric = candidates.FindAll(column => column.HoldsMostly(CellKind.Number));
        var hasAmountsElsewhere = numeric.Count > 1 || candidates.Count < columns.Count;
        var unnamed = hasAmountsElsewhere ? numeric.Find(column => column.Heading == Heading.Unknown && (column.HoldsYears || column.HoldsCount(rowCount) || column.HoldsDayNumbers)) : null;
        if (unnamed is not null)
        {
            notes.Add($"{Phrases.Capitalize(unnamed.Title)} was read as {(unnamed.HoldsYears ? "years" : unnamed.HoldsDayNumbers ? "dates" : "period numbers")}.");
        }

        return unnamed ?? candidates.Find(column => column.Heading == Heading.Unknown && column.LooksLikeDates);
    }

    private ColumnSurvey[] FindAmounts()
    {
        var free = columns.FindAll(column => column != Time);
        var numeric = free.FindAll(column => column.HoldsMostly(CellKind.Number) && !column.Heading.IsTime() && !column.HoldsDirections);
        bool IsRowNumber(ColumnSurvey column) => column.Heading == Heading.Unknown && numeric.Count > 1 && column.HoldsCount(rowCount) && column.HasNoRepeats;
        var plausible = numeric.FindAll(column => column.Heading is not (Heading.NotFlows or Heading.Description) && !IsRowNumber(column));

        if (ByHeadings(free) is { } named && plausible.Except(named).ToList() is var unused && (unused.Count == 0 || !named.Any(column => Headings.IsLoose(column.Name))))
        {
            if (unused.Count > 0)
            {
                notes.Add($"The amounts were taken from {string.Join(" less ", named.Select(column => column.Title))}, not from {Titles(unused)}.");
            }

            return named;
        }

        if (numeric.Count == 0)
        {
            // Reading the likeliest column will name the first line at fault.
            return [free.Find(column => column.Heading.IsMoney()) ?? free.Find(column => column.HasNumbers) ?? free.FindLast(column => !column.IsEmpty)
                ?? throw new UnreadableException("There are dates or periods here, but no amounts beside them.")];
        }

        var choices = plausible.Count > 0 ? plausible : numeric;
        return choices.Count == 1 && (plausible.Count == 1 || Time is null) ? [choices[0]] : throw new UnreadableException(
            $"Which column holds the amounts: {Titles(choices)}? Give its heading or its number as the amount column. To take one from another, write both with a minus between.",
            FlowReader.AmountColumn);
    }

    private static string Titles(List<ColumnSurvey> some) => Phrases.Join(some.Take(8).Select(column => column.Title), "or");

    private static ColumnSurvey[]? ByHeadings(List<ColumnSurvey> free)
    {
        List<ColumnSurvey> Under(Heading heading) => free.FindAll(column => column.Heading == heading && (column.HasNumbers || column.IsEmpty) && !column.HoldsDirections);
        return (Under(Heading.Net), Under(Heading.Amount), Under(Heading.Debit), Under(Heading.Credit)) switch
        {
            // "Net cash flow" is the flow, but "Net income" beside "Cash flow" is not.
            ([{ HasNumbers: true } net], var amounts, _, _) when amounts.Count == 0
                || Headings.Of(net.Name.Replace("net", "", StringComparison.OrdinalIgnoreCase)) is Heading.Amount or Heading.Unknown => [net],
            ([], [var payments], [], [var deposits]) when payments.Name.StartsWith("payment", StringComparison.OrdinalIgnoreCase) => [deposits, payments],
            ([], [] or [{ HasNegatives: false }], [var debit], [var credit]) => [credit, debit],
            ([], [{ HasNumbers: true } amount], _, _) => [amount],
            _ => null,
        };
    }
}
