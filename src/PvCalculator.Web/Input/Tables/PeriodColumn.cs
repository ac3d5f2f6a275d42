namespace PvCalculator.Web.Input.Tables;

/// <summary>Reads a column of period numbers or years.</summary>
internal static class PeriodColumn
{
    private const int LastPeriod = 10_000_000;

    private static readonly string[] Today = ["today", "now", "start", "initial"];

    public static decimal? ReadCell(string cell) =>
        NumberReader.Read(Cell.SplitPeriodLabel(cell)?.Number ?? cell) is { IsNumber: true, Affixes: { Currency: null, Scale: null, HasPercent: false }, IsAmbiguous: false } reading
            ? (Math.Abs(reading.Value) <= LastPeriod ? decimal.Round(reading.Value, 12) : null)
            : cell.Length <= 30 && Today.Contains(Headings.Simplify(cell).Split(' ')[0]) ? 0 : null;

    /// <returns>The numbers as written, and whether they count years and not periods of the chosen frequency.</returns>
    public static (decimal[] Periods, bool AreYears) Read(List<TableRow> rows, ColumnSurvey column, Frequency frequency, List<string> notes)
    {
        var periods = rows.Select(row => ReadCell(row[column.Index]) ?? throw row.Refusal(row[column.Index].Length == 0
            ? "There is no period or year. Add one, or delete the line."
            : $"{Phrases.Quote(row[column.Index])} is not a period number or a year. Write it like 3 or 2025.")).ToArray();

        var unit = Headings.Simplify(Cell.SplitPeriodLabel(rows[^1][column.Index])?.Word ?? column.Name);
        if (unit is "day" or "days")
        {
            throw new UnreadableException($"The flows are placed by {column.Title}, but a period cannot be shorter than a week. Give the date of each flow instead.");
        }

        var areCalendarYears = 2 * periods.Count(ColumnSurvey.IsCalendarYear) > periods.Length && !unit.StartsWith("period", StringComparison.Ordinal);
        if (areCalendarYears && Array.FindIndex(periods, year => year is < 1000 or > 9999) is >= 0 and var odd && periods.Length < 500)
        {
            throw rows[odd].Refusal($"{Phrases.Quote(rows[odd][column.Index])} is not a year like the others. Write it in full.");
        }

        var areYears = (areCalendarYears && periods.Min() >= 1000) || unit == "y" || Headings.Of(unit) == Heading.Year;
        var first = periods.Min();
        if (first is not 0 and < 1000)
        {
            var name = $"{(areYears ? "Year" : "Period")} {NumberText.Plain(first)}";
            notes.Add($"{name} is the first, so it was taken as today.{(first > 0 ? " To discount it too, add a flow of 0 at 0." : "")}");
        }

        if (((string[])["month", "quarter", "week"]).FirstOrDefault(noun => unit.StartsWith(noun, StringComparison.Ordinal)) is { } counted && counted != frequency.PeriodNoun())
        {
            notes.Add($"The periods are named as {counted}s, but the frequency makes each one a {frequency.PeriodNoun()}. Change the frequency if that is not what you mean.");
        }

        if (periods.Distinct().Count() < periods.Length && !periods.SequenceEqual(periods.Order()))
        {
            notes.Add("Some period numbers come round again further down. Flows with the same number were placed at the same time.");
        }

        return (periods, areYears);
    }
}
