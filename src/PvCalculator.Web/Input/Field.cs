namespace PvCalculator.Web.Input;

public enum FieldKind
{
    Amount,
    Percent,
    Term,
    Choice,
    Text,
}

/// <summary>A named input. The name is a promise: links and scripts use it.</summary>
/// <param name="Noun">How messages speak of it: "the future amount".</param>
/// <param name="Sample">An entry that would do, for messages and the API's description.</param>
public record Field(string Name, FieldKind Kind, string Noun, string Sample)
{
    public static Field Amount(string name, string noun, string sample = "10000") => new(name, FieldKind.Amount, noun, sample);

    public static Field Percent(string name, string noun, string sample) => new(name, FieldKind.Percent, noun, sample);
}

/// <param name="Key">Its value in a link.</param>
/// <param name="Label">Its text in a form.</param>
/// <param name="Alias">Another spelling that a link may use.</param>
public sealed record Choice(string Key, string Label, string? Alias = null);

/// <summary>An input with a fixed list of values, read in any letter case.</summary>
public record ChoiceField(string Name, string Noun, IReadOnlyList<Choice> Choices) : Field(Name, FieldKind.Choice, Noun, Choices[0].Key)
{
    public int IndexOf(string text)
    {
        for (var index = 0; index < Choices.Count; index++)
        {
            if (text.Equals(Choices[index].Key, StringComparison.OrdinalIgnoreCase) || text.Equals(Choices[index].Alias, StringComparison.OrdinalIgnoreCase))
            {
                return index;
            }
        }

        return -1;
    }
}

public sealed record ChoiceField<T>(string Name, string Noun, params (T Value, Choice Choice)[] Options)
    : ChoiceField(Name, Noun, [.. Options.Select(option => option.Choice)])
    where T : struct
{
    public string KeyOf(T value) => ChoiceOf(value).Key;

    public string LabelOf(T value) => ChoiceOf(value).Label;

    private Choice ChoiceOf(T value) => Array.Find(Options, option => EqualityComparer<T>.Default.Equals(option.Value, value)).Choice;
}
