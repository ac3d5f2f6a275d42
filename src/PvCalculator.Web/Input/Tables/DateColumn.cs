namespace PvCalculator.Web.Input.Tables;

/// <summary>Reads a column of dates, settling the order of day and month once, from all its values.</summary>
internal static class DateColumn
{
    public static DateOnly[] Read(List<TableRow> rows, int column, bool? dayFirst, List<string> notes)
    {
        // The first date that can be read only one way decides the order, unless the visitor has.
        var readings = new DateReading[rows.Count];
        var (decider, shortYear, noDay) = (-1, -1, -1);
        for (var at = 0; at < readings.Length; at++)
        {
            var (row, reading) = (rows[at], ReadCell(rows[at][column]));
            readings[at] = reading.IsDate ? reading
                : throw row.Refusal(row[column].Length == 0 ? "There is no date. Add one, or delete the line." : $"{Phrases.Quote(row[column])} is not a date. Write it like 2025-01-31.");
            decider = decider < 0 && (reading.DayFirst is null || reading.MonthFirst is null) ? at : decider;
            shortYear = shortYear < 0 && reading.HasShortYear ? at : shortYear;
            noDay = noDay < 0 && reading.HasNoDay ? at : noDay;
        }

        if (dayFirst is null && shortYear == 0 && rows.TrueForAll(row => row[column] is [_, _, '-', _, _, '-', _, _] && DateReader.Read("20" + row[column]).IsDate))
        {
            throw rows[0].Refusal($"{Phrases.Quote(rows[0][column])} could start with its year. If it does, write the years in full; if not, choose the date order.", FlowReader.DateOrder);
        }

        var isDayFirst = dayFirst ?? (decider >= 0 ? readings[decider].DayFirst is not null : Ask(rows, column, readings));
        var dates = new DateOnly[rows.Count];
        for (var at = 0; at < dates.Length; at++)
        {
            dates[at] = (isDayFirst ? readings[at].DayFirst : readings[at].MonthFirst) ?? throw rows[at].Refusal(
                $"{Phrases.Quote(rows[at][column])} cannot have its {(isDayFirst ? "day" : "month")} first, as "
                + (dayFirst is null ? $"{Phrases.Quote(rows[decider][column])} on {rows[decider].Place} has. Write all the dates one way." : "the date order says. Change the one or the other."));
        }

        if (shortYear >= 0)
        {
            notes.Add($"Two-digit years were read as 19{DateReader.FirstOldShortYear} to 20{DateReader.FirstOldShortYear - 1}, so {Phrases.Quote(rows[shortYear][column])} is {Spell(dates[shortYear])}.");
        }

        if (noDay >= 0)
        {
            notes.Add($"Dates with no day were taken as the first day, so {Phrases.Quote(rows[noDay][column])} is {Spell(dates[noDay])}.");
        }

        return dates;
    }

    public static DateReading ReadCell(string cell) => DateReader.Read(cell) is { IsDate: true } date ? date
        : NumberReader.Read(cell) is { IsNumber: true, Affixes: { Currency: null, Scale: null, HasPercent: false } } number ? DateReader.FromNumber(number.AsThousands ?? number.Value)
        : default;

    public static string Spell(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    private static bool Ask(List<TableRow> rows, int column, DateReading[] readings)
    {
        var at = Array.FindIndex(readings, reading => reading.DayFirst != reading.MonthFirst);
        return at < 0 ? true : throw new UnreadableException(
            $"{Phrases.Capitalize(rows[at].Place)}: is {Phrases.Quote(rows[at][column])} {Spell(readings[at].DayFirst!.Value)} or {Spell(readings[at].MonthFirst!.Value)}? Choose the date order: day first (dmy) or month first (mdy).",
            FlowReader.DateOrder);
    }
}
