namespace PvCalculator.Web.Calculators;

/// <summary>How a term, or a moment on the way through it, stands in results, tables and charts.</summary>
public static class TermExhibits
{
    /// <summary>The results that a term between two dates adds.</summary>
    public static Outputs<T> DatedResults<T>(this Outputs<T> outputs, Func<T, QuotedTerm> term) => outputs
        .Result("days", solved => term(solved).Dates is { } span
            ? new("Days", Value.Number(span.Days), Fields.DayCount[span.DayCount].Label)
            : null)
        .Result("years", solved => term(solved).Dates is { } span
            ? new("Years", Value.Number(span.Years).ShownTo(4)) { Place = Place.Folded }
            : null);

    public static Column Column(this QuotedTerm term) => new("term", term.Heading);

    public static Value Cell(this QuotedTerm term) =>
        term.Dates is { } span ? Value.Date(span.End) : Value.Number(term.Length);

    public static Axis Axis(this QuotedTerm term, string? title = null) =>
        term.Dates is null
            ? new(title ?? term.Heading, AxisKind.Number) { Scale = term.DayCount.Adjust(term.Unit.ToFrequency()).PerYear() }
            : new(title ?? term.Heading, AxisKind.Date);

    public static double Position(this QuotedTerm term) => term.Dates is { } span ? Point.DayOf(span.End) : term.Length;

    public static Point PointAt(this QuotedTerm term, decimal amount) => new(term.Position(), amount);
}
