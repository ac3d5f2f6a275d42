using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <param name="Numbers">As they were written.</param>
/// <param name="AreYears">Whether they count years, and not periods of the chosen frequency.</param>
internal sealed record Periods(decimal[] Numbers, bool AreYears);

/// <summary>Reads a column of period numbers or years.</summary>
internal static class PeriodColumn
{
    private const int LastPeriod = 10_000_000;
    private const int MostDecimals = 12;

    // A column this long may be a count of periods that runs on through numbers like years.
    private const int LongCount = 500;

    private static readonly string[] UnitsWithFrequency = ["month", "quarter", "week"];

    public static Step<Periods> Read(TableRow[] rows, ColumnSurvey column, Frequency frequency) =>
        ReadCells(rows, column.Index).Then(numbers => Interpret(numbers, rows, column, frequency));

    public static decimal? ReadCell(string cell)
    {
        var number = NumberReader.Read(Labels.SplitPeriod(cell)?.Number ?? cell);
        if (number is { IsBare: true, IsAmbiguous: false })
        {
            return Math.Abs(number.Value) <= LastPeriod ? decimal.Round(number.Value, MostDecimals) : null;
        }

        return Labels.IsToday(cell) ? 0 : null;
    }

    private static Step<decimal[]> ReadCells(TableRow[] rows, int column)
    {
        var numbers = new decimal[rows.Length];
        for (var at = 0; at < numbers.Length; at++)
        {
            if (ReadCell(rows[at][column]) is not { } number)
            {
                return NotAPeriod(rows[at], rows[at][column]);
            }

            numbers[at] = number;
        }

        return numbers;
    }

    private static Step<Periods> Interpret(decimal[] numbers, TableRow[] rows, ColumnSurvey column, Frequency frequency)
    {
        var unit = Words.Simplify(Labels.SplitPeriod(rows[^1][column.Index])?.Word ?? column.Name);
        if (unit is "day" or "days")
        {
            return CountedInDays(column);
        }

        var areCalendarYears = 2 * numbers.Count(Years.IsLikely) > numbers.Length && !Names(unit, "period");
        var odd = Array.FindIndex(numbers, year => year is < Years.First or > Years.Last);
        if (areCalendarYears && odd >= 0 && numbers.Length < LongCount)
        {
            return UnlikeOtherYears(rows[odd], rows[odd][column.Index]);
        }

        var first = numbers.Min();
        var areNamedYears = unit == "y" || Headings.Of(unit) == Heading.Year;
        var areYears = areNamedYears || (areCalendarYears && first >= Years.First);
        return Step.Of(new Periods(numbers, areYears))
            .Noting(FirstIsTodayNote(first, areYears), OtherFrequencyNote(unit, frequency), RepeatsNote(numbers));
    }

    private static bool Names(string unit, string noun) => unit.StartsWith(noun, StringComparison.Ordinal);

    private static string? FirstIsTodayNote(decimal first, bool areYears)
    {
        if (first is 0 or >= Years.First)
        {
            return null;
        }

        var noun = areYears ? "Year" : "Period";
        var remedy = first > 0 ? " To discount it too, add a flow of 0 at 0." : "";
        return $"{noun} {NumberText.Plain(first)} is the first, so it was taken as today.{remedy}";
    }

    private static string? OtherFrequencyNote(string unit, Frequency frequency)
    {
        var named = UnitsWithFrequency.FirstOrDefault(noun => Names(unit, noun));
        return named is null || named == frequency.PeriodNoun()
            ? null
            : $"The periods are named as {named}s, but the frequency makes each one a {frequency.PeriodNoun()}. "
                + "Change the frequency if that is not what you mean.";
    }

    private static string? RepeatsNote(decimal[] numbers)
    {
        var comeRoundAgain = numbers.Distinct().Count() < numbers.Length && !numbers.SequenceEqual(numbers.Order());
        return comeRoundAgain
            ? "Some period numbers come round again further down. "
                + "Flows with the same number were placed at the same time."
            : null;
    }

    private static TableFailure NotAPeriod(TableRow row, string cell) => row.Refusal(
        TableFault.NotAPeriod,
        cell.Length == 0
            ? "There is no period or year. Add one, or delete the line."
            : $"{Phrases.Quote(cell)} is not a period number or a year. Write it like 3 or 2025.");

    private static TableFailure UnlikeOtherYears(TableRow row, string cell) =>
        row.Refusal(TableFault.NotAPeriod, $"{Phrases.Quote(cell)} is not a year like the others. Write it in full.");

    private static TableFailure CountedInDays(ColumnSurvey column) => new(
        TableFault.UnsupportedTime,
        $"The flows are placed by {column.Title}, but a period cannot be shorter than a week. "
            + "Give the date of each flow instead.");
}
