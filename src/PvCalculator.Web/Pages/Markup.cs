using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace PvCalculator.Web.Pages;

/// <summary>The encoder for text that goes into markup written outside Razor.</summary>
internal static class Markup
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public static string Encode(string text) => Encoder.Encode(text);
}
