using System.Text;
using System.Text.Unicode;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Turns a text file's bytes into text, by its byte-order mark or else by what the bytes allow.</summary>
internal static class TextDecoder
{
    private const int WesternCodePage = 1252;

    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The Windows code page of a locale, for files that name no encoding.</summary>
    public static Encoding CodePageOf(Locale locale) => Encoding.GetEncoding(locale.Culture.TextInfo.ANSICodePage is > 0 and var page ? page : WesternCodePage);

    public static string Decode(ReadOnlySpan<byte> bytes, Locale locale)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) ? Encoding.UTF8 : CodePageOf(locale),
        };

        var text = encoding.GetString(bytes).TrimStart('\uFEFF');
        var start = text.AsSpan(0, Math.Min(text.Length, 1_000));
        var controls = 0;
        foreach (var character in start)
        {
            controls += character < ' ' && character is not ('\t' or '\r' or '\n') ? 1 : 0;
        }

        return start.StartsWith("%PDF") || controls > 4 + (start.Length / 20)
            ? throw new UnreadableException("This file is not a table that can be read. Save it as CSV, text or xlsx.")
            : text;
    }

    // One stray byte in a UTF-8 file should not turn every euro sign in it to nonsense.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var start = Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 64 * 1024)]);
        return start.Count(character => character is > '\u007F' and not '\uFFFD') > 2 * start.Count(character => character == '\uFFFD');
    }
}
