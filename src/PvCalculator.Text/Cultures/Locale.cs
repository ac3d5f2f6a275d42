using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace PvCalculator.Text;

/// <summary>How a culture writes numbers, always in Western digits so that they paste into a spreadsheet.</summary>
public sealed partial class Locale
{
    private static readonly ConcurrentDictionary<string, Locale> Known = new(StringComparer.OrdinalIgnoreCase);

    private Locale(CultureInfo culture)
    {
        var source = culture.NumberFormat;
        Culture = culture;
        DecimalMark = source.NumberDecimalSeparator == "," ? ',' : '.';
        GroupMark = source.NumberGroupSeparator switch
        {
            "\u00a0" or "\u202f" or " " => '\u00a0',
            "’" or "'" => '’',
            _ => DecimalMark == ',' ? '.' : ',',
        };
        LaterGroupSize = source.NumberGroupSizes is [3, 2] ? 2 : 3;
        HomeCurrency = culture.IsNeutralCulture ? null : new RegionInfo(culture.Name).ISOCurrencySymbol;
    }

    public static Locale Default { get; } = Find("en-US")!;

    /// <summary>Those in the picker. A link may name any other.</summary>
    public static IReadOnlyList<Locale> Offered { get; } =
    [
        .. "en-US en-GB en-AU en-CA en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CA es-ES es-MX it-IT nl-NL pt-BR pt-PT pl-PL cs-CZ sv-SE da-DK nb-NO fi-FI tr-TR uk-UA ru-RU id-ID ja-JP ko-KR zh-CN"
            .Split(' ').Select(name => Find(name)!),
    ];

    public CultureInfo Culture { get; }

    public string Name => Culture.Name;

    public char DecimalMark { get; }

    public char GroupMark { get; }

    /// <summary>The digits in each group above the thousands: two in India.</summary>
    public int LaterGroupSize { get; }

    public string? HomeCurrency { get; }

    /// <summary>A sample number and the culture's name, for the picker.</summary>
    public string Label => field ??= $"{Digits.Write(1234567.89m, 2, this, grouped: true)} ({Name})";

    public static Locale? Find(string name)
    {
        name = name.Replace('_', '-');
        if (Known.TryGetValue(name, out var known))
        {
            return known;
        }

        try
        {
            // Only cultures that the system defines, which also bounds this cache.
            return CultureName().IsMatch(name) && CultureInfo.GetCultureInfo(name, predefinedOnly: true) is { Name.Length: > 0 } culture
                ? Known.GetOrAdd(name, new Locale(culture))
                : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The locale for a browser's language. A bare language, such as "de", gets the first one offered for it.</summary>
    public static Locale? ForLanguage(string tag) =>
        Offered.FirstOrDefault(locale => locale.Name.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase)) ?? Find(tag);

    [GeneratedRegex(@"^[a-zA-Z]{2,3}(-[a-zA-Z]{4})?(-[a-zA-Z]{2}|-[0-9]{3})?\z")]
    private static partial Regex CultureName();
}
