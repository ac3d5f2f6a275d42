using System.Buffers;

namespace PvCalculator.Text;

/// <summary>Reads the digits of a number, with the marks among them: "1,234.56" of "$1,234.56k".</summary>
internal static class DigitReader
{
    public static readonly SearchValues<char> DecimalMarks = SearchValues.Create(".,٫");

    /// <summary>All that may stand between digits.</summary>
    public static readonly SearchValues<char> Separators = SearchValues.Create(".,٫' ");

    private const int GroupSize = 3;
    private const int IndianGroupSize = 2;
    private const int RoomForExponent = 8;

    public static NumberReading Read(ReadOnlySpan<char> body, int? exponent, NumberAffixes affixes)
    {
        var markAt = FindDecimalMark(body);
        var whole = markAt < 0 ? body : body[..markAt];
        var decimals = markAt < 0 ? 0 : body.Length - markAt - 1;
        var decimalMark = CharacterAt(body, markAt);
        var groupMark = CharacterAt(whole, whole.IndexOfAny(Separators));
        if (groupMark is not null && !IsWellGrouped(whole, groupMark.Value))
        {
            return new() { Fault = NumberFault.BadGrouping };
        }

        var power = (exponent ?? 0) + affixes.Power - decimals;
        if (Scale(body, power, affixes.IsNegative) is not { } value)
        {
            return new() { Fault = NumberFault.TooLarge };
        }

        var hasLoneMark = decimalMark is '.' or ',' && groupMark is null && exponent is null;
        var isAmbiguous = hasLoneMark && decimals == GroupSize && IsFirstGroup(whole);
        return new()
        {
            Value = value,
            IsTooSmall = value == 0 && body.ContainsAnyInRange('1', '9'),
            AsThousands = isAmbiguous ? Scale(body, power + GroupSize, affixes.IsNegative) : null,
            DecimalMark = MarkShownBy(decimalMark, groupMark),
            Affixes = affixes,
        };
    }

    // The last separator is the decimal mark if it can be one and does not also stand earlier.
    private static int FindDecimalMark(ReadOnlySpan<char> body)
    {
        var last = body.LastIndexOfAny(Separators);
        return last >= 0 && DecimalMarks.Contains(body[last]) && body.IndexOf(body[last]) == last ? last : -1;
    }

    private static char? CharacterAt(ReadOnlySpan<char> text, int at) => at < 0 ? null : text[at];

    private static char MarkShownBy(char? decimalMark, char? groupMark) => (decimalMark, groupMark) switch
    {
        (',', _) or (null, '.') => ',',
        (not null, _) or (null, ',') => '.',
        _ => default,
    };

    private static bool IsFirstGroup(ReadOnlySpan<char> digits) => digits is [not '0', ..] and { Length: <= GroupSize };

    // Threes throughout (1,234,567), or the Indian twos before a last three (12,34,567).
    private static bool IsWellGrouped(ReadOnlySpan<char> whole, char separator)
    {
        var first = whole[..whole.IndexOf(separator)];
        if (separator == NumberCharacters.SureDecimalMark || !IsFirstGroup(first))
        {
            return false;
        }

        var rest = whole[(first.Length + 1)..];
        var (isWestern, isIndian) = (true, first.Length <= IndianGroupSize);
        foreach (var range in rest.Split(separator))
        {
            var group = rest[range];
            var digits = group.ContainsAnyExceptInRange('0', '9') ? 0 : group.Length;
            var isLast = range.End.Value == rest.Length;
            isWestern &= digits == GroupSize;
            isIndian &= digits == (isLast ? GroupSize : IndianGroupSize);
        }

        return isWestern || isIndian;
    }

    // The digits alone, times a power of ten; null if that is too large for a decimal.
    private static decimal? Scale(ReadOnlySpan<char> body, int power, bool isNegative)
    {
        Span<char> plain = stackalloc char[body.Length + RoomForExponent];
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
        length += written;
        if (!decimal.TryParse(plain[..length], NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var size))
        {
            return null;
        }

        return size switch
        {
            0 => 0,
            _ when isNegative => -size,
            _ => size,
        };
    }
}
