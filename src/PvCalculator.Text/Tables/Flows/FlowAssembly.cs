using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <summary>Makes flows of a table under a reading: first which rows count, then their amounts and times.</summary>
internal static class FlowAssembly
{
    private const int FewestFlowsWithTotal = 4;

    public static Step<FlowTable> Of(Table table, TableReading reading, ReadingOptions options) => Step.Of(reading)
        .Noting(reading.Notes)
        .Then(_ => reading.Question ?? FlowRows.Of(table, reading))
        .Then(rows => FromRows(rows, reading, options));

    private static Step<FlowTable> FromRows(FlowRows rows, TableReading reading, ReadingOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        return AmountColumns.Read(rows.Flows, reading, options.Format)
            .Select(flows => flows with { Descriptions = Descriptions(rows.Flows, reading.Description) })
            .Noting(PassedOverNote(rows.PassedOver))
            .Then(flows => PlaceInTime(flows, rows.Flows, reading, options.Frequency));
    }

    private static string[]? Descriptions(TableRow[] rows, ColumnSurvey? column) =>
        column is null ? null : Array.ConvertAll(rows, row => Cell.Tidy(row[column.Index]));

    private static Step<FlowTable> PlaceInTime(
        FlowTable flows, TableRow[] rows, TableReading reading, Frequency frequency) => reading.Time switch
        {
            null => Step.Of(flows)
                .Noting(UnlabelledTotalNote(flows.Amounts, rows[^1]), UnreadTimeNote(reading.UnreadTime, frequency)),
            { HoldsDates: true } time => DateColumn.Read(rows, time.Index, reading.DateOrder)
                .Select(dates => flows with { Dates = dates }),
            var time => PeriodColumn.Read(rows, time, frequency)
                .Select(periods => flows with { Periods = periods.Numbers, PeriodsAreYears = periods.AreYears }),
        };

    private static string? PassedOverNote(TableRow[] rows) => rows.Length switch
    {
        0 => null,
        1 => $"{RowNames.WithText(rows)} is not a cash flow, and was passed over.",
        _ => $"{RowNames.WithText(rows)} are not cash flows, and were passed over.",
    };

    private static string? UnlabelledTotalNote(decimal[] amounts, TableRow last)
    {
        var mayBeTotal = amounts.Length >= FewestFlowsWithTotal && amounts[^1] != 0 && amounts.Sum() == 2 * amounts[^1];
        return mayBeTotal
            ? $"The last amount, on {last.Place}, equals the sum of the others. "
                + "It was counted as a flow; delete it if it is a total."
            : null;
    }

    private static string? UnreadTimeNote(ColumnSurvey? labels, Frequency frequency) => labels is null
        ? null
        : $"The labels under {labels.Title} are not dates or numbers, so the flows were taken in order, "
            + $"a {frequency.PeriodNoun()} apart. Check the frequency, or give dates.";
}
