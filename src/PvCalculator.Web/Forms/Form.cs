namespace PvCalculator.Web.Forms;

/// <summary>What a calculator is asked: its form, read into typed values.</summary>
public interface IQuestion<TSelf>
    where TSelf : IQuestion<TSelf>
{
    static abstract Parsed<TSelf> Read(Form form);
}

/// <summary>
/// A request's entries, and the format to read them in. Each kind of field adds its reader to this as an extension:
/// see <see cref="AmountFields"/>, <see cref="RateFields"/>, <see cref="TermFields"/> and <see cref="FlowFields"/>.
/// </summary>
public sealed record Form(Entries Entries, Format Format)
{
    public Parsed<T?> Choice<T>(ChoiceField<T> field)
        where T : struct => Entries.Text(field).Then(text => text is null ? Parsed.Absent<T>() : Choose(field, text));

    public Parsed<T> Choice<T>(ChoiceField<T> field, T whenAbsent)
        where T : struct
    {
        var chosen = Choice(field);
        return chosen.Value is null
            ? chosen.Or(whenAbsent).With(new Findings { Defaults = [field.With(whenAbsent)] })
            : chosen.Or(whenAbsent);
    }

    /// <summary>A form always sends a choice. This keeps a rarely changed one out of the link while it is the first.</summary>
    public Parsed<T> RareChoice<T>(ChoiceField<T> field)
        where T : notnull
    {
        var read = AnyChoice(field);
        var isUsual = read.Parameters is [var given] && given.Text == field.Choices[0].Key;
        return new(field.ChosenIn(Entries), isUsual ? read with { Parameters = [], Defaults = read.Parameters } : read);
    }

    /// <summary>Reads a choice whose value is not needed yet. Where it is absent, it is the first.</summary>
    public Findings AnyChoice(ChoiceField field)
    {
        var text = Entries.Text(field);
        return text.Findings.And(
            text.Value is null ? new() { Defaults = [new(field.Name, field.Choices[0].Key)] }
            : field.Find(text.Value) is { } chosen ? new() { Parameters = [new(field.Name, chosen.Key)] }
            : new() { Refusals = [NoChoice(field, text.Value)] });
    }

    private static Parsed<T?> Choose<T>(ChoiceField<T> field, string text)
        where T : struct => field.Find(text) is Choice<T> chosen
            ? Parsed.Of<T?>(chosen.Value).With(field.With(chosen.Value))
            : Parsed.Refused<T>(NoChoice(field, text));

    private static Refusal NoChoice(ChoiceField field, string text)
    {
        var keys = Phrases.Join(field.Choices.Select(choice => choice.Key), "or");
        return field.Refuse($"{Phrases.Quote(text)} is not a choice for {field.Noun}. Choose {keys}.");
    }
}
