using System.Collections.Immutable;

namespace PvCalculator.Web.Reports;

/// <summary>A short form's entries as a calculator's inputs. It remembers which of its fields gave each.</summary>
public sealed record Translation(Calculator Calculator, Given Given)
{
    /// <summary>What the answer is called, where the question sets two against each other.</summary>
    public string? Name { get; init; }

    /// <summary>The second of those two, which the calculator keeps beside this one.</summary>
    public Translation? Other { get; init; }

    /// <summary>The calculator's own page, with these inputs.</summary>
    internal RelatedLink Link => new("More options", Calculator.Slug, [.. Parameters, .. OtherAsKept]);

    private ImmutableList<(Parameter Input, Field? Source)> Inputs { get; init; } = [];

    private IEnumerable<Parameter> Parameters => Inputs.Select(one => one.Input);

    private Parameter[] OtherAsKept => Other is null
        ? []
        : [new(Versus.Field.Name, Forms.Link.Query(Other.Parameters, Given.Format.Locale).TrimStart('?'))];

    /// <summary>Adds inputs that no field is to blame for.</summary>
    public Translation Set(params Parameter[] inputs) => From(source: null, inputs);

    /// <summary>Adds inputs that were made from one of the question's fields.</summary>
    public Translation From(Field? source, params Parameter[] inputs) =>
        this with { Inputs = Inputs.AddRange(inputs.Select(input => (input, source))) };

    /// <summary>Hands a field's entry, if it has one, to one of the calculator's.</summary>
    public Translation Carry(Field source, Field target) => Given[source] switch
    {
        null => this,
        { Time: { } time } when target == Fields.Term =>
            From(source, target.With(time.Length), Fields.TermUnit.With(Interval.Of(time.Unit).Unit)),
        { Time: { } time } => From(source, target.With(time)),
        { Date: { } date } => From(source, target.With(date)),
        { } entry => From(source, entry with { Name = target.Name }),
    };

    public Translation If(bool applies, Func<Translation, Translation> add) => applies ? add(this) : this;

    internal Answer Answer(Answer asked) =>
        Calculator.Answer(Entries.Parse(asked.Settings.Query(Parameters), asked.Entries.Cancellation));

    /// <summary>The question's field behind one of the calculator's inputs; null where there is none.</summary>
    internal Field? SourceOf(string input) => Inputs.Find(one => one.Input.Name == input).Source;
}
