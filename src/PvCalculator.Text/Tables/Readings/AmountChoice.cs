namespace PvCalculator.Text.Tables;

/// <summary>Finds the columns of money. Where the amounts could be in more than one, it asks.</summary>
internal static class AmountChoice
{
    private const int MostColumnsNamed = 8;

    private static readonly TableFailure OnlyTimes =
        new(TableFault.NoAmounts, "There are dates or periods here, but no amounts beside them.");

    /// <returns>The column of amounts or credits, and then any column to take off it.</returns>
    public static Step<ColumnSurvey[]> Among(ColumnSurvey[] columns, ColumnSurvey? time)
    {
        ColumnSurvey[] free = [.. columns.Where(column => column != time)];
        ColumnSurvey[] numeric = [.. free.Where(HoldsFigures)];
        ColumnSurvey[] plausible = [.. numeric.Where(column => MayHoldFlows(column, isAlone: numeric.Length == 1))];
        if (ByHeadings(free) is { } named)
        {
            ColumnSurvey[] rivals = [.. plausible.Except(named)];
            if (rivals.Length == 0)
            {
                return named;
            }

            if (!named.Any(column => Headings.IsLoose(column.Name)))
            {
                return Step.Of(named).Noting(PreferredNote(named, rivals));
            }
        }

        return (plausible, numeric) switch
        {
            (_, []) => Likeliest(free),
            ([_], _) => plausible,
            ([], [_]) when time is null => numeric,
            ([], _) => WhichOf(numeric),
            _ => WhichOf(plausible),
        };
    }

    private static bool HoldsFigures(ColumnSurvey column) =>
        column.HoldsMostly(CellKind.Number) && !column.Heading.IsTime() && !column.HoldsDirections;

    private static bool MayHoldFlows(ColumnSurvey column, bool isAlone)
    {
        var numbersTheRows = !isAlone && column is { Heading: Heading.Unknown, HoldsCount: true, HasNoRepeats: true };
        return column.Heading is not (Heading.NotFlows or Heading.Description) && !numbersTheRows;
    }

    private static ColumnSurvey[]? ByHeadings(ColumnSurvey[] free)
    {
        var under = free
            .Where(column => (column.HasNumbers || column.IsEmpty) && !column.HoldsDirections)
            .ToLookup(column => column.Heading);
        ColumnSurvey[] Under(Heading heading) => [.. under[heading]];

        return (Under(Heading.Net), Under(Heading.Amount), Under(Heading.Debit), Under(Heading.Credit)) switch
        {
            ([{ HasNumbers: true } net], [], _, _) => [net],
            ([{ HasNumbers: true } net], _, _, _) when IsNetFlow(net) => [net],
            ([], [var payments], [], [var deposits]) when IsPayments(payments) => [deposits, payments],
            ([], [] or [{ HasNegatives: false }], [var debit], [var credit]) => [credit, debit],
            ([], [{ HasNumbers: true } amount], _, _) => [amount],
            _ => null,
        };
    }

    // "Net cash flow" is the flow, but "Net income" beside "Cash flow" is not.
    private static bool IsNetFlow(ColumnSurvey net)
    {
        var rest = net.Name.Replace("net", "", StringComparison.OrdinalIgnoreCase);
        return Headings.Of(rest) is Heading.Amount or Heading.Unknown;
    }

    private static bool IsPayments(ColumnSurvey column) =>
        column.Name.StartsWith("payment", StringComparison.OrdinalIgnoreCase);

    // No column is mostly numbers. Reading the likeliest will name the first line at fault.
    private static Step<ColumnSurvey[]> Likeliest(ColumnSurvey[] free)
    {
        var likeliest = free.FirstOrDefault(column => column.Heading.IsMoney())
            ?? free.FirstOrDefault(column => column.HasNumbers)
            ?? free.LastOrDefault(column => !column.IsEmpty);
        return likeliest is null ? OnlyTimes : new[] { likeliest };
    }

    private static string PreferredNote(ColumnSurvey[] named, ColumnSurvey[] rivals)
    {
        var difference = string.Join(" less ", named.Select(column => column.Title));
        return $"The amounts were taken from {difference}, not from {AnyOf(rivals)}.";
    }

    private static TableFailure WhichOf(ColumnSurvey[] choices)
    {
        var message = $"Which column holds the amounts: {AnyOf(choices)}? "
            + "Give its heading or its number as the amount column. "
            + "To take one from another, write both with a minus between.";
        return new(TableFault.AmbiguousAmountColumn, message) { Asks = ReadingControl.AmountColumn };
    }

    private static string AnyOf(ColumnSurvey[] columns) =>
        Phrases.Join(columns.Take(MostColumnsNamed).Select(column => column.Title), "or");
}
