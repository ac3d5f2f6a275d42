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

        var chosen = amountColumn is null ? null : Named(amountColumn.Trim());
        Time = FindTime([.. columns.Where(column => column != chosen)]);
        (Amount, Debit) = chosen is null ? FindAmounts() : (chosen, null);

        var others = columns.FindAll(column => column != Time && column != Amount && column != Debit && !column.IsEmpty);
        Direction = Debit is null && !Amount.HasNegatives ? others.Find(column => column.HoldsDirections) : null;
        Description = others.Find(column => column.Heading == Heading.Description) ?? others.Find(column => column != Direction && column.HoldsMostly(CellKind.Text));
        IsSingle = Time is null && Debit is null && others.Count == 0;
    }

    public ColumnSurvey? Time { get; }

    /// <summary>The signed amounts, or the credits where there is a <see cref="Debit"/> column.</summary>
    public ColumnSurvey Amount { get; }

    public ColumnSurvey? Debit { get; }

    public ColumnSurvey? Direction { get; }

    public ColumnSurvey? Description { get; }

    /// <summary>Whether the amounts stand alone, so that an empty line among them is an empty cell.</summary>
    public bool IsSingle { get; }

    private ColumnSurvey Named(string name) =>
        columns.Find(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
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

    private (ColumnSurvey Amount, ColumnSurvey? Debit) FindAmounts()
    {
        var free = columns.FindAll(column => column != Time);
        List<ColumnSurvey> Headed(Heading heading) => free.FindAll(column => column.Heading == heading && (column.HasNumbers || column.IsEmpty));

        var numeric = free.FindAll(column => column.HoldsMostly(CellKind.Number) && !column.Heading.IsTime());
        var plausible = numeric.FindAll(column => column.Heading is not (Heading.NotFlows or Heading.Description) && !(column.Heading == Heading.Unknown && numeric.Count > 1 && column.HoldsCount(rowCount) && column.HasNoRepeats));
        var (net, amounts, debits, credits) = (Headed(Heading.Net), Headed(Heading.Amount), Headed(Heading.Debit), Headed(Heading.Credit));

        // Beside deposits, "Payments" are the debits.
        if (debits.Count == 0 && credits.Count == 1 && amounts is [var payments] && payments.Name.StartsWith("payment", StringComparison.OrdinalIgnoreCase))
        {
            (debits, amounts) = (amounts, []);
        }

        (ColumnSurvey Amount, ColumnSurvey? Debit)? found = (net, amounts, debits, credits) switch
        {
            ([{ HasNumbers: true } one], _, _, _) when amounts.Count == 0 || Headings.Of(one.Name.Replace("net", "", StringComparison.OrdinalIgnoreCase)) is Heading.Amount or Heading.Unknown => (one, null),
            ([], [{ HasNumbers: true } one], _, _) when one.HasNegatives || debits.Count == 0 || credits.Count == 0 => (one, null),
            ([], [] or [_], [var debit], [var credit]) => (credit, debit),
            _ when plausible is [var one] => (one, null),
            _ when plausible.Count > 1 => null,
            _ when numeric is [var one] && Time is null => (one, null),
            _ when numeric.Count > 0 => null,

            // No column is mostly numbers, so reading the likeliest will name the first line at fault.
            _ => (free.Find(column => column.Heading.IsMoney()) ?? free.Find(column => column.HasNumbers) ?? free.FindLast(column => !column.IsEmpty)
                ?? throw new UnreadableException("There are dates or periods here, but no amounts beside them."), null),
        };
        if (found is not var (amount, debited))
        {
            var choices = Phrases.Join((plausible.Count > 1 ? plausible : numeric).Take(8).Select(column => column.Title), "or");
            throw new UnreadableException($"Which column holds the amounts: {choices}? Give its heading or its number as the amount column.", FlowReader.AmountColumn);
        }

        if (plausible.FindAll(column => column != amount && column != debited) is [_, ..] unused)
        {
            notes.Add($"The amounts were taken from {amount.Title}{(debited is null ? "" : $" less {debited.Title}")}, not from {Phrases.Join(unused.Take(5).Select(column => column.Title), "or")}.");
        }

        return (amount, debited);
    }
}
