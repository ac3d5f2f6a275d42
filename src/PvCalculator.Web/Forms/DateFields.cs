using PvCalculator.Text;

namespace PvCalculator.Web.Forms;

/// <summary>Reads single dates.</summary>
public static class DateFields
{
    /// <summary>A date that could be two is refused, unless the form gives a date order.</summary>
    public static Parsed<DateOnly?> OptionalDate(this Form form, Field field) => form.Entries.Text(field)
        .Then(text => text is null ? Parsed.Absent<DateOnly>() : Read(text.Trim(), field, form));

    /// <summary>This field in a link.</summary>
    public static Parameter With(this Field field, DateOnly date) => new(field.Name, Phrases.Iso(date));

    private static Parsed<DateOnly?> Read(string text, Field field, Form form)
    {
        var reading = DateReader.Read(text);
        var order = form.Choice(ReadingFields.DateOrder).Value;
        if (reading is { IsAmbiguous: true, DayFirst: { } one, MonthFirst: { } other }
            && order is null or DateOrder.YearFirst)
        {
            return Parsed.Refused<DateOnly>(field.Refuse(
                $"{Phrases.Quote(text)} could be {Phrases.Spell(one)} or {Phrases.Spell(other)}. "
                + $"Write it as {Phrases.Iso(one)} or {Phrases.Iso(other)}."));
        }

        var date = order == DateOrder.MonthFirst
            ? reading.MonthFirst ?? reading.DayFirst
            : reading.DayFirst ?? reading.MonthFirst;
        return date is { } day && !reading.HasNoDay
            ? Parsed.Of(date).With(field.With(day))
            : Parsed.Refused<DateOnly>(field.Refuse(
                $"{Phrases.Quote(text)} is not a whole date. Enter {field.Noun}, such as {field.Sample}."));
    }
}
