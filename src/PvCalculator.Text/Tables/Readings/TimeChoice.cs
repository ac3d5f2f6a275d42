namespace PvCalculator.Text.Tables;

/// <summary>Finds the column that places the flows in time, if there is one. The surest kind comes first.</summary>
internal static class TimeChoice
{
    /// <param name="areAmountsGiven">Whether the amounts are known to be in none of these columns.</param>
    public static Step<ColumnSurvey?> Among(ColumnSurvey[] columns, bool areAmountsGiven) =>
        OfDates(columns)
        ?? HeadedAsDates(columns)
        ?? OfPeriods(columns)
        ?? OfBareNumbers(columns, areAmountsGiven)
        ?? Chosen(columns.FirstOrDefault(column => column is { Heading: Heading.Unknown, LooksLikeDates: true }));

    private static Step<ColumnSurvey?>? OfDates(ColumnSurvey[] columns)
    {
        ColumnSurvey[] dates = [.. columns.Where(column => column.IsMostlyFilled && column.HoldsMostly(CellKind.Date))];
        return dates switch
        {
            [] => null,
            [var only] => Chosen(only),
            [var first, ..] => Chosen(first)
                .Noting($"There are {dates.Length} columns of dates. The flows were placed by {first.Title}."),
        };
    }

    private static Step<ColumnSurvey?>? HeadedAsDates(ColumnSurvey[] columns)
    {
        var headed = columns.FirstOrDefault(column => column is { Heading: Heading.Date, IsEmpty: false });
        return headed is null ? null : Chosen(headed);
    }

    private static Step<ColumnSurvey?>? OfPeriods(ColumnSurvey[] columns)
    {
        ColumnSurvey[] periods = [.. columns.Where(HoldsPeriods)];
        return periods switch
        {
            [] => null,
            [var only] => Chosen(only),
            _ when periods.FirstOrDefault(column => column.HasNoRepeats) is { } finest => Chosen(finest),
            _ => SpreadOver(periods),
        };
    }

    private static bool HoldsPeriods(ColumnSurvey column) =>
        column.HoldsMostly(CellKind.Period)
        || (column.Heading.IsTime() && (column.HasNumbers || column.LooksLikeDates));

    // The only column of numbers is the amounts, whatever it looks like.
    private static Step<ColumnSurvey?>? OfBareNumbers(ColumnSurvey[] columns, bool areAmountsGiven)
    {
        ColumnSurvey[] numeric = [.. columns.Where(column => column.HoldsMostly(CellKind.Number))];
        if (numeric.Length < 2 && !areAmountsGiven)
        {
            return null;
        }

        var unnamed = numeric.Where(column => column.Heading == Heading.Unknown);
        var time = unnamed.FirstOrDefault(column => KindOfTime(column) is not null);
        return time is null
            ? null
            : Chosen(time).Noting($"{Phrases.Capitalize(time.Title)} was read as {KindOfTime(time)}.");
    }

    private static string? KindOfTime(ColumnSurvey column) => column switch
    {
        { HoldsYears: true } => "years",
        { HoldsDayNumbers: true } => "dates",
        { HoldsCount: true } => "period numbers",
        _ => null,
    };

    private static Step<ColumnSurvey?> Chosen(ColumnSurvey? column) => Step.Of(column);

    private static TableFailure SpreadOver(ColumnSurvey[] columns) => new(
        TableFault.UnsupportedTime,
        $"The time of each flow is spread over {Phrases.Join(columns.Select(column => column.Title))}. "
            + "Put it in one column of dates or period numbers.");
}
