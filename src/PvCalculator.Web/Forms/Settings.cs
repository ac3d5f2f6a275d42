namespace PvCalculator.Web.Forms;

/// <summary>The currency and the locale. Where they were given, they follow the visitor from page to page.</summary>
public sealed class Settings
{
    private Settings(Currency? currency, Locale? locale)
    {
        Format = new(currency ?? Currency.Default, locale ?? Locale.Default);
        Parameter?[] both =
        [
            currency is null ? null : new(Fields.Currency.Name, currency.Code),
            locale is null ? null : new(Fields.Locale.Name, locale.Name),
        ];
        Given = [.. both.OfType<Parameter>()];
    }

    public Format Format { get; }

    public IReadOnlyList<Parameter> Given { get; }

    public static Parsed<Settings> Read(Entries entries) =>
        from currency in Find(entries, Fields.Currency, Currency.Find,
            wanted: "a currency code. Use a three-letter code such as USD or EUR.")
        from locale in Find(entries, Fields.Locale, Locale.Find,
            wanted: "a number format. Use a culture name such as en-US or de-DE.")
        select new Settings(currency, locale);

    /// <summary>The query of a link that carries these parameters, and then the settings.</summary>
    public string Query(params IEnumerable<Parameter> parameters) =>
        Link.Query(parameters.Concat(Given), Format.Locale);

    private static Parsed<T?> Find<T>(Entries entries, Field field, Func<string, T?> find, string wanted)
        where T : class => entries.Text(field).Then(text =>
        {
            var found = Parsed.Of(text is null ? null : find(text.Trim()));
            var isUnknown = text is not null && found.Value is null;
            return isUnknown ? found.With(field.Refuse($"{Phrases.Quote(text!)} is not {wanted}")) : found;
        });
}
