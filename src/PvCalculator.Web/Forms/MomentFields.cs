using System.Text.RegularExpressions;

namespace PvCalculator.Web.Forms;

/// <summary>Reads when payments fall: a moment, the gap between them, and how many there are.</summary>
public static partial class MomentFields
{
    /// <summary>A date, or a time from now. A bare number is years.</summary>
    /// <param name="age">The visitor's age now, by which "age 65" is a time.</param>
    public static Parsed<Moment?> OptionalMoment(this Form form, Field field, decimal? age = null) =>
        form.Entries.Text(field)
            .Then(text => text is null ? Parsed.Absent<Moment>() : Moment(form, field, text.Trim(), age));

    public static Parsed<Interval?> OptionalInterval(this Form form, Field field) =>
        form.Entries.Text(field).Then(text =>
        text is null ? Parsed.Absent<Interval>()
        : IntervalReader.Read(text, form.Format.Locale.DecimalMark) is { } interval
            ? Parsed.Of<Interval?>(interval).With(field.With(interval))
            : Parsed.Refused<Interval>(field.Refuse(
                $"{Phrases.Quote(text)} is not a gap between payments. "
                + "Enter month, quarter or year, or a whole number of days, weeks, months or years.")));

    /// <summary>A whole number, up to the most payments that a list takes.</summary>
    /// <param name="every">The gap between payments, by which "25 years" is a number of them.</param>
    public static Parsed<int?> OptionalCount(this Form form, Field field, Interval? every = null, int least = 1) =>
        TypedNumber.Read(form, field).IfGiven(typed =>
        {
            var count = typed.Affixes.Unit is { } unit ? CountIn(typed.Value, unit, every) : typed.Value;
            var isCount = typed.Affixes is { Currency: null, HasPercent: false } && count % 1 == 0 && count >= least;
            if (isCount && count <= Limits.MaxCashFlows)
            {
                return Parsed.Of((int?)count).With(field.With(count!.Value));
            }

            return Parsed.Refused<int>(field.Refuse(isCount
                ? $"That is too many. There can be up to {form.Format.Number((decimal)Limits.MaxCashFlows)} payments."
                : $"{typed.Quoted} is not a whole number of payments. Enter {least} or more, such as {field.Sample}."));
        });

    /// <summary>A count, "once" or "forever", which is null. Where it is absent, it is once.</summary>
    public static Parsed<int?> CountOrForever(this Form form, Field field, Interval? every = null)
    {
        var text = form.Entries.Text(field);
        if (TermFields.IsForever(text.Value))
        {
            return text.Select<int?>(_ => null).With(field.Forever());
        }

        if (text.Value?.Trim().Equals("once", StringComparison.OrdinalIgnoreCase) == true)
        {
            return text.Select<int?>(_ => 1).With(field.With(1));
        }

        var length = every is null ? "" : ", a length such as 25 years,";
        return text is { IsRefused: false, Value: { } words } && !words.Any(char.IsDigit)
            ? Parsed.Of<int?>(1).With(field.Refuse(
                $"{Phrases.Quote(words)} is not a number of payments. Enter a number{length} or “forever”."))
            : form.OptionalCount(field, every).Select<int?>(count => count ?? 1);
    }

    /// <summary>This field in a link.</summary>
    public static Parameter With(this Field field, Interval interval) => new(field.Name, Phrases.Interval(interval));

    public static Parameter With(this Field field, Term time)
    {
        var number = field.With(time.Length) with { Time = time };
        var unit = time.Unit.PeriodNoun() + (time.Length == 1 ? "" : "s");
        return time.Unit == (field.Per ?? Frequency.Annually) ? number : number with { Text = $"{number.Text} {unit}" };
    }

    /// <summary>A link keeps the age, so that it still holds when its reader changes the age now.</summary>
    public static Parameter AtAge(this Field field, decimal age, Format format) =>
        new(field.Name, $"age {NumberText.For(format.Locale, age)}");

    /// <summary>A number of payments that has no end.</summary>
    public static Parameter Forever(this Field field) => new(field.Name, TermFields.Forever);

    private static decimal? CountIn(decimal length, TimeUnit unit, Interval? every) =>
        Term.IsValid(length, unit.ToFrequency()) ? every?.CountIn(Term.Periods(length, unit.ToFrequency())) : null;

    private static Parsed<Moment?> Moment(Form form, Field field, string text, decimal? age)
    {
        if (Now().IsMatch(text))
        {
            return Time(field, default);
        }

        if (Age().Match(text) is { Success: true } named)
        {
            return TypedNumber.Read(form, field, named.Groups[1].Value).IfGiven(typed => AtAge(typed, age));
        }

        var number = TypedNumber.Read(form, field, AroundTime().Replace(text, ""));
        if (!number.IsRefused)
        {
            var mayBeAge = number.Value is { Affixes.Unit: null } bare && age > 0 && bare.Value >= age
                && bare.Text == text;
            return number.IfGiven(FromNow).WithNote(mayBeAge
                ? $"{Phrases.Quote(text)} was read as that many years from now. For an age, type “age {text}”."
                : null);
        }

        return DateFields.LooksLikeDate(text)
            ? form.OptionalDate(Field.Date(field.Name, field.Noun)).Select(date => (Moment?)date)
            : Parsed.Refused<Moment>(field.Refuse(
                $"{Phrases.Quote(text)} is neither a time nor a date. "
                + "Enter a time from now, such as 5 years or 18 months, or a date, such as 2026-03-31."));
    }

    private static Parsed<Moment?> FromNow(TypedNumber typed)
    {
        var unit = (typed.Affixes.Unit ?? TimeUnit.Year).ToFrequency();
        var problem = typed switch
        {
            { Value: < 0 } => "A time cannot be negative. Count from the earliest payment, or use dates.",
            { Value: > Limits.MaxYears and < 3_000, Affixes.Unit: null } =>
                $"{typed.Quoted} would be that many years from now. For a date, add the month and the day.",
            _ => TermFields.Problem(typed, unit),
        };
        return problem is null
            ? Time(typed.Field, Term.Periods(typed.Value, unit)).WithNote(typed.DecimalNote())
            : Parsed.Refused<Moment>(typed.Field.Refuse(problem));
    }

    private static Parsed<Moment?> AtAge(TypedNumber typed, decimal? age)
    {
        var isAge = typed.Reading.IsBare && typed.Affixes.Unit is null or TimeUnit.Year
            && typed.Value <= Limits.MaxYears;
        return age is { } now && isAge && typed.Value >= now
            ? Parsed.Of<Moment?>(Term.Years(typed.Value - now)).With(typed.Field.AtAge(typed.Value, typed.Format))
            : Parsed.Refused<Moment>(typed.Field.Refuse(age is null
                ? "Your age now is not given, so enter a time from now, such as 5 years."
                : $"Enter an age of {typed.Format.Number(age.Value)} or more."));
    }

    private static Parsed<Moment?> Time(Field field, Term time) => Parsed.Of<Moment?>(time).With(field.With(time));

    [GeneratedRegex("^(?:now|today)$", RegexOptions.IgnoreCase)]
    private static partial Regex Now();

    [GeneratedRegex(@"^(?:at )?age\s*(\d.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Age();

    [GeneratedRegex(@"^(?:in|after|year) | (?:from now|later)$", RegexOptions.IgnoreCase)]
    private static partial Regex AroundTime();
}
