namespace PvCalculator.Web.Forms;

/// <summary>Reads lengths of time.</summary>
public static class TermFields
{
    public const string Forever = "forever";

    /// <summary>Payments for ever would overstate a pension by about a third, so a life is given a length.</summary>
    public const string LifeAsYears =
        "Payments for life do end. Enter the years until you are 90 or so, such as 25 years, and then try a longer life.";

    private static readonly string[] WordsForLife = ["life", "death", "die"];

    /// <summary>Reads <see cref="Fields.TermOrDates"/>.</summary>
    /// <param name="rateCountsDays">Whether the page's rate gives the day count a say, whatever the term.</param>
    public static Parsed<QuotedTerm> TermOrDates(this Form form, bool rateCountsDays = false)
    {
        if (form.AsksForDates())
        {
            return form.DayCountIf(true).Then(form.Span).Select(QuotedTerm.Of);
        }

        var isInDays =
            TypedNumber.UnitOf(TypedNumber.Read(form, Fields.Term), form, Fields.TermUnit).Value == TimeUnit.Day;
        var dayCount = form.DayCountIf(isInDays || rateCountsDays);
        return form.TermWithUnit(Fields.TermUnitOrDates, dayCount.Value).With(dayCount.Findings);
    }

    public static bool AsksForDates(this Form form) =>
        form.Entries.Text(Fields.TermUnit) is { IsRefused: false, Value: { } unit }
            && Fields.BetweenDates.IsSpelled(unit.Trim());

    /// <summary>Reads <c>start</c> and <c>end</c>.</summary>
    public static Parsed<DateSpan> Span(this Form form, DayCount dayCount)
    {
        var dates = Parsed.Of(dayCount)
            .With(new Parameter(Fields.TermUnit.Name, Fields.BetweenDates.Key))
            .Then(_ => form.OptionalDate(Fields.Start).Required(Fields.Start))
            .Then(start => form.OptionalDate(Fields.End).Required(Fields.End).Select(end => (Start: start, End: end)));
        var (start, end) = dates.Value;
        if (!dates.IsRefused && DateSpan.IsValid(start, end, dayCount))
        {
            return dates.Select(_ => new DateSpan(start, end, dayCount));
        }

        var problem = end < start
            ? $"The end, {Phrases.Spell(end)}, is before the start, {Phrases.Spell(start)}. Enter a later end date."
            : "The dates are too far apart. The term can be up to 1,000 years.";
        return dates.RefuseIf(_ => !dates.IsRefused, Fields.End.Refuse(problem)).Select(_ => default(DateSpan));
    }

    /// <summary>Reads <c>term</c> with its <c>termUnit</c>.</summary>
    public static Parsed<QuotedTerm> TermWithUnit(
        this Form form, ChoiceField<TimeUnit>? units = null, DayCount dayCount = DayCount.Actual365)
    {
        var number = TypedNumber.Read(form, Fields.Term);
        var unit = TypedNumber.UnitOf(number, form, units ?? Fields.TermUnit);
        var frequency = dayCount.Adjust(unit.Value.ToFrequency());
        return number
            .IfGiven(typed => typed.AcceptUnless(Problem(typed, frequency)).WithNote(typed.DecimalNote()))
            .Required(Fields.Term)
            .Select(length => new QuotedTerm(Term.Periods(length, frequency), unit.Value) { DayCount = dayCount })
            .With(unit.Findings);
    }

    /// <summary>The same, for payments that may never end.</summary>
    public static Parsed<Term> TermOrForever(this Form form)
    {
        var text = form.Entries.Text(Fields.Term);
        return IsForever(text.Value) ? text.Select(_ => Term.Forever).With(Fields.Term.Forever())
            : IsForLife(text.Value) ? text.Select(_ => default(Term)).With(Fields.Term.Refuse(LifeAsYears))
            : form.TermWithUnit().Select(term => term.Value);
    }

    /// <summary>A length in one field, with any unit typed beside it. A bare number is in the field's own unit, or years.</summary>
    public static Parsed<Term?> OptionalLength(this Form form, Field field) => TypedNumber.Read(form, field).IfGiven(typed =>
    {
        var usual = field.Per ?? Frequency.Annually;
        var unit = typed.Affixes.Unit?.ToFrequency() ?? usual;
        if (Problem(typed, unit) is { } problem)
        {
            return Parsed.Refused<Term>(field.Refuse(problem));
        }

        var length = Term.Periods(typed.Value, unit);
        return Parsed.Of<Term?>(length).With(field.With(length)).WithNote(typed.DecimalNote());
    });

    public static bool IsForever(string? text) =>
        Forever.Equals(text?.Replace(" ", ""), StringComparison.OrdinalIgnoreCase);

    /// <summary>"for life", "lifetime", "until I die".</summary>
    public static bool IsForLife(string? text) =>
        WordsForLife.Any(word => text?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>Why a number is no length of time in this unit; null where it is one.</summary>
    internal static string? Problem(TypedNumber typed, Frequency unit)
    {
        var (affixes, field) = (typed.Affixes, typed.Field);

        // "2k" days is a length of time, but no term runs to millions.
        var hasLargeScale = affixes.Scale is not null && affixes.Power != 3;
        if (affixes.Currency is not null || affixes.HasPercent || hasLargeScale)
        {
            return $"{typed.Quoted} is not a length of time. Enter the number of {unit.PeriodNoun()}s, such as 5.";
        }

        if (typed.Value < 0)
        {
            return $"{field.Subject} cannot be negative. Leave out the minus.";
        }

        var longest = Term.Periods(Limits.MaxYears * unit.PerYear(), unit);
        return typed.Value > longest.Length
            ? $"{field.Subject} is too long. It can be up to {typed.Format.Term(longest)}."
            : null;
    }
}
