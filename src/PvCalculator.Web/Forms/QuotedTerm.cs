namespace PvCalculator.Web.Forms;

/// <summary>A term as the visitor gave it: a length in the unit that they chose, or two dates.</summary>
public readonly record struct QuotedTerm(Term Value, TimeUnit Unit)
{
    /// <summary>Null where the term is a length.</summary>
    public DateSpan? Dates { get; private init; }

    public DayCount DayCount { get; init; }

    /// <summary>Whether the day count has a say in it.</summary>
    public bool CountsDays => Unit == TimeUnit.Day;

    /// <summary>The length in its own unit; between dates, in days.</summary>
    public double Length => Dates?.Days ?? Value.PeriodsAt(DayCount.Adjust(Unit.ToFrequency()))!.Value;

    /// <summary>The heading over times in this unit: "Years", "Date".</summary>
    public string Heading => Dates is null ? Phrases.Capitalize(Fields.TermUnit[Unit].Key) : "Date";

    /// <summary>The field to blame where it is too long or too short.</summary>
    public Field Field => Dates is null ? Fields.Term : Fields.End;

    /// <summary>This term in a link.</summary>
    public Parameter[] Parameters => [.. Extent, .. DayCountParameters(DayCount)];

    private Parameter[] Extent => Dates is { } span
        ? [new(Fields.TermUnit.Name, Fields.BetweenDates.Key), Fields.Start.With(span.Start), Fields.End.With(span.End)]
        : [Fields.Term.With(Value.Length), Fields.TermUnit.With(Unit)];

    public static QuotedTerm Of(DateSpan span) => new(span, TimeUnit.Day) { Dates = span, DayCount = span.DayCount };

    public static Parameter[] DayCountParameters(DayCount dayCount) =>
        dayCount == DayCount.Actual365 ? [] : [Fields.DayCount.With(dayCount)];

    /// <summary>Zero, the end of each period or a round number of them, and this term.</summary>
    public List<QuotedTerm> Through(Compounding period) =>
        Dates is { } span
            ? [.. DateSteps.Through(span).Select(Of)]
            : Alike(Steps.Through(Value, DayCount.Adjust(period)));

    /// <summary>Round terms either side of this one, and this one.</summary>
    public List<QuotedTerm> Neighbours(int eachSide) =>
        Dates is { } span
            ? [.. DateSteps.Around(span, eachSide).Select(Of)]
            : Alike(Steps.TermsAround(Value, eachSide));

    private List<QuotedTerm> Alike(IEnumerable<Term> terms)
    {
        var quoted = this;
        return [.. terms.Select(term => quoted with { Value = term })];
    }
}

public static class QuotedTermPhrases
{
    /// <summary>When it starts: "today", "on 5 March 2026".</summary>
    public static string Start(this QuotedTerm term) =>
        term.Dates is { } span ? $"on {Phrases.Spell(span.Start)}" : "today";

    /// <summary>When it ends: "in 5 years", "on 22 July 2026".</summary>
    public static string End(this Format format, QuotedTerm term) =>
        term.Dates is { } span ? $"on {Phrases.Spell(span.End)}" : $"in {format.Term(term.Value)}";
}
