using System.Buffers;

namespace PvCalculator.Text;

/// <summary>
/// The one reader of numbers, for fields and table cells alike. It reads every form that can mean only one number,
/// reports both readings of the form that can mean two, and never reads part of its text.
/// </summary>
public static class NumberReader
{
    // Room for the smallest double written out in full.
    private const int LongestText = 400;

    private static readonly SearchValues<char> Marks = SearchValues.Create(".,٫");
    private static readonly SearchValues<char> Separators = SearchValues.Create(".,٫' ");

    public static NumberReading Read(ReadOnlySpan<char> text)
    {
        text = text.Length > LongestText ? "" : NumberCharacters.Fold(text);
        var start = text.IndexOfAnyInRange('0', '9');
        if (start < 0)
        {
            return new() { Fault = NumberFault.NotANumber };
        }

        var end = start;
        for (var at = start; at < text.Length && (char.IsAsciiDigit(text[at]) || Separators.Contains(text[at])); at++)
        {
            end = char.IsAsciiDigit(text[at]) ? at + 1 : end;
        }

        // ".5" starts at its point, but the point in "Rs.500" ends a word.
        if (start > 0 && Marks.Contains(text[start - 1]) && !(start > 1 && char.IsLetter(text[start - 2])))
        {
            start--;
        }

        var after = text[end..];
        var exponent = TakeExponent(ref after);
        if (exponent is null && after is ['.' or ',', ..] && (after.Length == 1 || !text[start..end].Contains(after[0])))
        {
            // "100." and the "no cents" dash of "100,-".
            var isNoCents = after is [_, '-', ..];
            end += isNoCents ? 1 : 0;
            after = isNoCents ? after[1..].TrimStart('-') : after[1..];
        }

        var fault = NumberAffixes.Read(text[..start], after, out var affixes);
        return fault == NumberFault.None ? ReadDigits(text[start..end], exponent, affixes) : new() { Fault = fault };
    }

    /// <summary>A short cut for the form that long files are full of, "-1234.56". Three decimals may be ambiguous, so it declines them.</summary>
    public static bool TryReadPlain(ReadOnlySpan<char> text, out decimal value)
    {
        var body = text is ['-', .. var unsigned] ? unsigned : text;
        var (digits, point) = (0L, -1);
        value = 0;
        for (var at = 0; at < body.Length; at++)
        {
            if (char.IsAsciiDigit(body[at]) && at < 18)
            {
                digits = (10 * digits) + (body[at] - '0');
            }
            else if (body[at] == '.' && point < 0 && body.Length - 1 - at is not (0 or 3))
            {
                point = at;
            }
            else
            {
                return false;
            }
        }

        value = new((int)digits, (int)(digits >> 32), 0, body.Length < text.Length && digits != 0, (byte)(point < 0 ? 0 : body.Length - 1 - point));
        return body.Length > 0;
    }

    private static int? TakeExponent(ref ReadOnlySpan<char> after)
    {
        if (after is not ['e' or 'E', _, ..])
        {
            return null;
        }

        var first = after[1] is '+' or '-' ? 2 : 1;
        var (end, size) = (first, 0);
        for (; end < after.Length && char.IsAsciiDigit(after[end]); end++)
        {
            size = Math.Min((size * 10) + (after[end] - '0'), 9_999);
        }

        if (end == first)
        {
            return null;
        }

        var exponent = after[1] == '-' ? -size : size;
        after = after[end..];
        return exponent;
    }

    private static NumberReading ReadDigits(ReadOnlySpan<char> body, int? exponent, NumberAffixes affixes)
    {
        // The last separator is the decimal mark if it can be one and does not also stand earlier.
        var last = body.LastIndexOfAny(Separators);
        var hasFraction = last >= 0 && Marks.Contains(body[last]) && body.IndexOf(body[last]) == last;
        var whole = hasFraction ? body[..last] : body;
        var fraction = hasFraction ? body[(last + 1)..] : [];

        var groupAt = whole.IndexOfAny(Separators);
        if (groupAt >= 0 && !IsWellGrouped(whole, whole[groupAt]))
        {
            return new() { Fault = NumberFault.BadGrouping };
        }

        var power = (exponent ?? 0) + affixes.Power - fraction.Length;
        if (!TryScale(body, power, affixes.IsNegative, out var value))
        {
            return new() { Fault = NumberFault.TooLarge };
        }

        var isAmbiguous = exponent is null && groupAt < 0 && fraction.Length == 3 && whole.Length is >= 1 and <= 3 && whole[0] != '0' && body[last] is '.' or ',';
        return new()
        {
            Value = value,
            IsTooSmall = value == 0 && body.ContainsAnyInRange('1', '9'),
            AsThousands = isAmbiguous && TryScale(body, power + 3, affixes.IsNegative, out var thousands) ? thousands : null,
            DecimalMark = hasFraction ? (body[last] == ',' ? ',' : '.') : groupAt < 0 ? default : whole[groupAt] switch { ',' => '.', '.' => ',', _ => default },
            Affixes = affixes,
        };
    }

    // Threes throughout (1,234,567), or the Indian twos before a last three (12,34,567).
    private static bool IsWellGrouped(ReadOnlySpan<char> whole, char separator)
    {
        var first = whole.IndexOf(separator);
        if (separator == NumberCharacters.SureDecimalMark || first is < 1 or > 3 || whole[0] == '0')
        {
            return false;
        }

        var rest = whole[(first + 1)..];
        bool western = true, indian = first <= 2;
        foreach (var range in rest.Split(separator))
        {
            var group = rest[range];
            var digits = group.ContainsAnyExceptInRange('0', '9') ? 0 : group.Length;
            western &= digits == 3;
            indian &= digits == (range.End.Value == rest.Length ? 3 : 2);
        }

        return western || indian;
    }

    private static bool TryScale(ReadOnlySpan<char> body, int power, bool isNegative, out decimal value)
    {
        Span<char> plain = stackalloc char[body.Length + 8];
        var length = 0;
        foreach (var character in body)
        {
            if (char.IsAsciiDigit(character))
            {
                plain[length++] = character;
            }
        }

        plain[length++] = 'e';
        power.TryFormat(plain[length..], out var written, provider: CultureInfo.InvariantCulture);
        var fits = decimal.TryParse(plain[..(length + written)], NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out value);
        value = value == 0 ? 0 : isNegative ? -value : value;
        return fits;
    }
}
