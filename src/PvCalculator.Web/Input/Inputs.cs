using Microsoft.Extensions.Primitives;

namespace PvCalculator.Web.Input;

/// <summary>
/// One request's entries as text, and what reading them has produced: refusals, notes, and the link that repeats them.
/// A reader that refuses returns a placeholder, so a calculator reads every field and then checks <see cref="IsRefused"/>.
/// </summary>
public sealed class Inputs
{
    private readonly Dictionary<string, StringValues> entries;

    public Inputs(IEnumerable<KeyValuePair<string, StringValues>> entries)
    {
        this.entries = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in entries)
        {
            this.entries[name] = value;
        }

        var currency = ReadSetting(Fields.Currency, Currency.Find, found => found.Code, "a currency code. Use a three-letter code such as USD or EUR.");
        var locale = ReadSetting(Fields.Locale, Locale.Find, found => found.Name, "a number format. Use a culture name such as en-US or de-DE.");
        Format = new(currency ?? Currency.Default, locale ?? Locale.Default);
    }

    public Format Format { get; }

    /// <summary>A file sent in place of typed flows.</summary>
    public ArraySegment<byte>? Upload { get; init; }

    public CancellationToken Cancellation { get; init; }

    public OrderedDictionary<string, string> Errors { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>The inputs that were read, each written so that it reads back the same. Null where they cannot fit a link.</summary>
    public Link? Link { get; set; } = new();

    /// <summary>The currency and locale, where they were given. They follow the visitor from page to page.</summary>
    public Link Settings { get; } = new();

    /// <summary>Text to show in a field in place of what was sent, made only if a page asks for it.</summary>
    public Dictionary<string, Func<string>> Refills { get; } = [];

    public bool IsRefused => Errors.Count > 0;

    /// <summary>What to show in a field: the entry, kept as it was typed.</summary>
    public string Shown(string name) =>
        Refills.TryGetValue(name, out var refill) ? refill() : entries.GetValueOrDefault(name).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text)) ?? "";

    /// <summary>The entry, or null where it is absent or empty.</summary>
    public string? Text(Field field)
    {
        string? text = null;
        foreach (var given in entries.GetValueOrDefault(field.Name))
        {
            if (string.IsNullOrWhiteSpace(given))
            {
                continue;
            }

            if (text is not null && text != given)
            {
                Refuse(field, $"The link gives {field.Name} more than once, as {Phrases.Quote(text)} and {Phrases.Quote(given)}. Give it once.");
            }

            text ??= given;
        }

        return text;
    }

    public T? Choice<T>(ChoiceField<T> field)
        where T : struct
    {
        if (Text(field) is not { } text)
        {
            return null;
        }

        var index = field.IndexOf(text.Trim());
        if (index < 0)
        {
            Refuse(field, $"{Phrases.Quote(text)} is not a choice for {field.Noun}. Choose {Phrases.Join(field.Choices.Select(choice => choice.Key), "or")}.");
            return null;
        }

        Link?.Add(field, field.Choices[index].Key);
        return field.Options[index].Value;
    }

    /// <summary>A choice as it stands in the form, without reading it into the link or refusing it.</summary>
    public T? Peek<T>(ChoiceField<T> field)
        where T : struct => field.IndexOf(Shown(field.Name).Trim()) is >= 0 and var index ? field.Options[index].Value : null;

    /// <summary>Records the first thing wrong with a field. It gives null, so that a calculator can return it.</summary>
    public Report? Refuse(Field field, string message)
    {
        Errors.TryAdd(field.Name, message);
        return null;
    }

    /// <summary>A link to another calculator, with numbers written for this visitor's locale.</summary>
    public RelatedLink LinkTo(string slug, string text, params ReadOnlySpan<(Field Field, object? Value)> values)
    {
        var link = new Link();
        foreach (var (field, value) in values)
        {
            var written = value switch
            {
                decimal number when field.Kind == FieldKind.Percent && number is > 0 and < 1 => NumberText.For(Format.Locale, number) + "%",
                decimal number => NumberText.For(Format.Locale, number),
                Frequency frequency => Fields.Compounding.KeyOf(frequency),
                TimeUnit unit => ((ChoiceField<TimeUnit>)field).KeyOf(unit),
                _ => (string?)value,
            };
            if (written is not null)
            {
                link.Add(field, written);
            }
        }

        return new(text, $"/{slug}{link.ToQuery(Settings)}");
    }

    private T? ReadSetting<T>(Field field, Func<string, T?> find, Func<T, string> name, string wanted)
        where T : class
    {
        if (Text(field) is not { } text)
        {
            return null;
        }

        if (find(text.Trim()) is not { } found)
        {
            Refuse(field, $"{Phrases.Quote(text)} is not {wanted}");
            return null;
        }

        Settings.Add(field, name(found));
        return found;
    }
}
