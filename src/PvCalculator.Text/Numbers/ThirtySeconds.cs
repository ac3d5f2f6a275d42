using System.Text.RegularExpressions;

namespace PvCalculator.Text;

/// <summary>Reads a bond's price as US dealers quote it: "98-16" is 98 16/32, and a plus adds half a 32nd.</summary>
public static partial class ThirtySeconds
{
    /// <summary>Null for text of any other form. A third digit is eighths of a 32nd.</summary>
    public static decimal? Read(string text)
    {
        if (Quote().Match(text.Trim()) is not { Success: true } quote)
        {
            return null;
        }

        decimal Part(string name) =>
            quote.Groups[name].Success ? decimal.Parse(quote.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var eighths = quote.Groups["half"].Success ? 4 : Part("eighths");
        return Part("whole") + ((Part("parts") + (eighths / 8)) / 32);
    }

    // After an apostrophe, three digits would be thousands.
    [GeneratedRegex("""
        ^(?<whole>[0-9]{1,4})
        (  [-–:](?<parts>[0-2][0-9]|3[01])((?<half>\+)|(?<eighths>[0-7]))?
         | '(?<parts>[0-2][0-9]|3[01])(?<half>\+)?
         | -(?<parts>[0-9])(?<half>\+)?
        )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Quote();
}
