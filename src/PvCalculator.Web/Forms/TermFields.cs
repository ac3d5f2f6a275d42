using PvCalculator.Core;
using PvCalculator.Text;

namespace PvCalculator.Web.Forms;

/// <summary>A term as the visitor gave it, in the unit that they chose.</summary>
public readonly record struct QuotedTerm(Term Value, TimeUnit Unit)
{
    /// <summary>The heading over times in this unit: "Years".</summary>
    public string Heading => Phrases.Capitalize(Fields.TermUnit[Unit].Key);

    /// <summary>This term in a link.</summary>
    public Parameter[] Parameters => [Fields.Term.With(Value.Length), Fields.TermUnit.With(Unit)];
}

/// <summary>Reads lengths of time.</summary>
public static class TermFields
{
    private const string Forever = "forever";

    /// <summary>Reads <c>term</c> with its <c>termUnit</c>.</summary>
    public static Parsed<QuotedTerm> TermWithUnit(this Form form)
    {
        var number = TypedNumber.Read(form, Fields.Term);
        var unit = TypedNumber.UnitOf(number, form, Fields.TermUnit);
        return number
            .IfGiven(typed => typed.AcceptUnless(Problem(typed, unit.Value)).WithNote(typed.DecimalNote()))
            .Required(Fields.Term)
            .Select(length => new QuotedTerm(Term.Periods(length, unit.Value.ToFrequency()), unit.Value))
            .With(unit.Findings);
    }

    /// <summary>The same, for payments that may never end.</summary>
    public static Parsed<Term> TermOrForever(this Form form)
    {
        var text = form.Entries.Text(Fields.Term);
        var isForever = Forever.Equals(text.Value?.Replace(" ", ""), StringComparison.OrdinalIgnoreCase);
        return isForever
            ? text.Select(_ => Term.Forever).With(new Parameter(Fields.Term.Name, Forever))
            : form.TermWithUnit().Select(term => term.Value);
    }

    private static string? Problem(TypedNumber typed, TimeUnit unit)
    {
        var (affixes, units, frequency) = (typed.Affixes, Fields.TermUnit[unit].Key, unit.ToFrequency());

        // "2k" days is a length of time, but no term runs to millions.
        var hasLargeScale = affixes.Scale is not null && affixes.Power != 3;
        if (affixes.Currency is not null || affixes.HasPercent || hasLargeScale)
        {
            return $"{typed.Quoted} is not a length of time. Enter the number of {units}, such as {Fields.Term.Sample}.";
        }

        if (typed.Value < 0)
        {
            return "The term cannot be negative. Enter 0 or more.";
        }

        var longest = Term.Periods(Limits.MaxYears * (int)frequency, frequency);
        return typed.Value > longest.Length ? $"The term is too long. It can be up to {typed.Format.Term(longest)}." : null;
    }
}
