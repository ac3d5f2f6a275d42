namespace PvCalculator.Web.Forms;

/// <summary>Reads single dates, and the day count that measures the time between them.</summary>
public static class DateFields
{
    /// <summary>Where day and month could be either, the locale decides, and a note spells the month out.</summary>
    public static Parsed<DateOnly?> OptionalDate(this Form form, Field field) =>
        form.Date(field, (text, reading) => Read(text, reading, field, form.Format.Locale.DateOrder));

    /// <summary>The first day of a month. A whole date stands for its month.</summary>
    public static Parsed<DateOnly?> OptionalMonth(this Form form, Field field) => form.Date(field, (text, reading) =>
        reading.Preferring(form.Format.Locale.DateOrder) is { } date && !reading.MayBeDayOfMonth
            ? field.InMonthOf(date).WithNote(reading.IsAmbiguous || reading.HasShortYear
                ? $"{Phrases.Quote(text)} was read as {Phrases.Month(date)}."
                : null)
            : Parsed.Refused<DateOnly>(field.Refuse(
                $"{Phrases.Quote(text)} is not a month and a year. Enter {field.Noun}, such as {field.Sample}.")));

    /// <summary>The month of a date, as this field's value.</summary>
    public static Parsed<DateOnly?> InMonthOf(this Field field, DateOnly date)
    {
        var first = new DateOnly(date.Year, date.Month, 1);
        return Parsed.Of<DateOnly?>(first).With(new Parameter(field.Name, Phrases.Month(first)) { Date = first });
    }

    /// <summary>
    /// A table may order its dates unlike the locale, so beside one an ambiguous date needs an order.
    /// </summary>
    public static Parsed<DateOnly?> OptionalDateBesideTable(this Form form, Field field) =>
        form.Date(field, (text, reading) =>
        {
            var order = form.Choice(ReadingFields.DateOrder).Value;
            if (reading is { IsAmbiguous: true, DayFirst: { } one, MonthFirst: { } other }
                && order is null or DateOrder.YearFirst)
            {
                return Parsed.Refused<DateOnly>(field.Refuse(
                    $"{Phrases.Quote(text)} could be {Phrases.Spell(one)} or {Phrases.Spell(other)}. "
                    + $"Write it as {Phrases.Iso(one)} or {Phrases.Iso(other)}."));
            }

            return Accept(text, reading, field, order == DateOrder.MonthFirst ? order.Value : DateOrder.DayFirst);
        });

    /// <summary>
    /// A form sends its day count even while it is hidden, so it joins the link only where it changes something.
    /// </summary>
    public static Parsed<DayCount> DayCountIf(this Form form, bool matters)
    {
        var chosen = form.Choice(Fields.DayCount, DayCount.Actual365);
        return matters || chosen.IsRefused ? chosen : Parsed.Of(DayCount.Actual365);
    }

    /// <summary>Whether text is meant as a date, though it may be one that the calendar lacks.</summary>
    public static bool LooksLikeDate(string text) =>
        DateReader.Read(text).IsDate || TypedDate.MonthThatLacksItsDay(text, DateOrder.DayFirst) is not null;

    /// <summary>This field in a link.</summary>
    public static Parameter With(this Field field, DateOnly date) =>
        new(field.Name, Phrases.Iso(date)) { Date = date };

    private static Parsed<DateOnly?> Date(
        this Form form, Field field, Func<string, DateReading, Parsed<DateOnly?>> read) =>
        form.Entries.Text(field)
            .Then(text => text is null ? Parsed.Absent<DateOnly>() : read(text.Trim(), DateReader.Read(text.Trim())));

    private static Parsed<DateOnly?> Read(string text, DateReading reading, Field field, DateOrder order)
    {
        // "June 2027" is its first day. "Oct 24" could be a month or a day, so it stays refused.
        var date = Accept(text, reading with { HasNoDay = reading.MayBeDayOfMonth }, field, order);
        return date.Value is { } day && (reading.IsAmbiguous || reading.HasShortYear || reading.HasNoDay)
            ? date.WithNote($"{Phrases.Quote(text)} was read as {Phrases.Spell(day)}.")
            : date;
    }

    private static Parsed<DateOnly?> Accept(string text, DateReading reading, Field field, DateOrder order)
    {
        if (reading.Preferring(order) is { } date && !reading.HasNoDay)
        {
            return Parsed.Of<DateOnly?>(date).With(field.With(date));
        }

        var problem = TypedDate.MonthThatLacksItsDay(text, order) is { } month && !reading.IsDate
            ? $"is not a date: {Phrases.Month(month)} has {DateTime.DaysInMonth(month.Year, month.Month)} days."
            : $"is not a whole date, with its day, month and year. Enter {field.Noun}, such as {field.Sample}.";
        return Parsed.Refused<DateOnly>(field.Refuse($"{Phrases.Quote(text)} {problem}"));
    }
}
