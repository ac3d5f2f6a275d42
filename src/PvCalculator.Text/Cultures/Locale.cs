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
        NumberFormat = NumberFormatInfo.ReadOnly(new()
        {
            NumberDecimalSeparator = DecimalMark.ToString(),
            NumberGroupSeparator = GroupMark.ToString(),
            NumberGroupSizes = [3, LaterGroupSize],
        });
    }

    public static Locale Default { get; } = Find("en-US")!;

    /// <summary>Those in the picker. A link may name any other.</summary>
    public static IReadOnlyList<Locale> Offered { get; } =
    [
        .. Words.In(
            "en-US en-GB en-AU en-CA en-IN en-ZA",
            "de-DE de-AT de-CH fr-FR fr-CA es-ES es-MX it-IT nl-NL pt-BR pt-PT",
            "pl-PL cs-CZ sv-SE da-DK nb-NO fi-FI tr-TR uk-UA ru-RU",
            "id-ID ja-JP ko-KR zh-CN").Select(name => Find(name)!),
    ];

    public CultureInfo Culture { get; }

    public string Name => Culture.Name;

    public char DecimalMark { get; }

    public char GroupMark { get; }

    /// <summary>The digits in each group above the thousands: two in India.</summary>
    public int LaterGroupSize { get; }

    public string? HomeCurrency { get; }

    /// <summary>These marks and groups for the "N" and "F" formats, with a plain hyphen as the minus.</summary>
    public NumberFormatInfo NumberFormat { get; }

    /// <summary>A sample number and the culture's name, for the picker.</summary>
    public string Label => field ??= $"{1234567.89m.ToString("N2", NumberFormat)} ({Name})";

    public static Locale? Find(string name)
    {
        name = name.Replace('_', '-');
        if (Known.TryGetValue(name, out var known))
        {
            return known;
        }

        // Only cultures that the system defines, which also bounds this cache.
        var locale = CultureName().IsMatch(name) ? Defined(name) : null;
        return locale is null ? null : Known.GetOrAdd(name, locale);
    }

    /// <summary>The locale for a browser's language. A bare one, such as "de", gets the first offered for it.</summary>
    public static Locale? ForLanguage(string tag) =>
        Offered.FirstOrDefault(locale => locale.Name.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase))
        ?? Find(tag);

    private static Locale? Defined(string name)
    {
        try
        {
            var culture = CultureInfo.GetCultureInfo(name, predefinedOnly: true);
            return culture.Name.Length > 0 ? new(culture) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    // A language, then perhaps a script and a region.
    [GeneratedRegex(@"^[a-zA-Z]{2,3}(-[a-zA-Z]{4})?(-[a-zA-Z]{2}|-[0-9]{3})?\z")]
    private static partial Regex CultureName();
}
