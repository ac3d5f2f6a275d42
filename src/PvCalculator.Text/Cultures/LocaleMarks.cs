namespace PvCalculator.Text;

/// <summary>
/// The marks of the offered locales. They decide what "25.000" in a link means, so they are fixed here and not
/// taken from the host's ICU library, which has changed a locale's marks between versions.
/// </summary>
internal static class LocaleMarks
{
    private const char Space = '\u00a0';

    // In the order of the picker.
    private static readonly (string Names, char Group, char Decimal)[] Pinned =
    [
        ("en-US en-GB en-AU en-CA en-IN", ',', '.'),
        ("en-ZA", Space, ','),
        ("de-DE", '.', ','),
        ("de-AT", Space, ','),
        ("de-CH", '’', '.'),
        ("fr-FR fr-CA", Space, ','),
        ("es-ES", '.', ','),
        ("es-MX", ',', '.'),
        ("it-IT nl-NL pt-BR", '.', ','),
        ("pt-PT pl-PL cs-CZ sv-SE", Space, ','),
        ("da-DK", '.', ','),
        ("nb-NO fi-FI", Space, ','),
        ("tr-TR", '.', ','),
        ("uk-UA ru-RU", Space, ','),
        ("id-ID", '.', ','),
        ("ja-JP ko-KR zh-CN", ',', '.'),
    ];

    public static IEnumerable<string> Offered => Pinned.SelectMany(entry => Words.In(entry.Names));

    public static (char Group, char Decimal) Of(CultureInfo culture)
    {
        var pinned = Array.Find(Pinned, entry => Words.In(entry.Names).Contains(culture.Name));
        return pinned.Names is null ? FromSystem(culture.NumberFormat) : (pinned.Group, pinned.Decimal);
    }

    private static (char Group, char Decimal) FromSystem(NumberFormatInfo format)
    {
        var decimalMark = format.NumberDecimalSeparator == "," ? ',' : '.';
        var groupMark = format.NumberGroupSeparator switch
        {
            "\u00a0" or "\u202f" or " " => Space,
            "’" or "'" => '’',
            _ => decimalMark == ',' ? '.' : ',',
        };
        return (groupMark, decimalMark);
    }
}
