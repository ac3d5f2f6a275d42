namespace PvCalculator.Text;

/// <summary>Writes a decimal's digits with a locale's marks. A page holds hundreds of figures, and this is several times quicker than the "N" format.</summary>
public static class Digits
{
    /// <param name="decimals">No fewer than the number needs; the rest are zeros.</param>
    public static string Write(decimal number, int decimals, Locale locale, bool grouped, string prefix = "", string suffix = "")
    {
        Span<char> digits = stackalloc char[32];
        var count = 0;
        for (var rest = Mantissa(number); rest != 0; count++)
        {
            (rest, var digit) = rest <= ulong.MaxValue ? Math.DivRem((ulong)rest, 10) : UInt128.DivRem(rest, 10);
            digits[count] = (char)('0' + (int)digit);
        }

        Span<char> text = stackalloc char[80];
        var (length, scale) = (0, (int)number.Scale);
        for (var power = Math.Max(count - scale - 1, 0); power >= -decimals; power--)
        {
            if (power == -1)
            {
                text[length++] = locale.DecimalMark;
            }

            text[length++] = power + scale is var at && at >= 0 && at < count ? digits[at] : '0';
            if (grouped && power >= 3 && (power - 3) % locale.LaterGroupSize == 0)
            {
                text[length++] = locale.GroupMark;
            }
        }

        return string.Concat(count > 0 && decimal.IsNegative(number) ? "-" : "", prefix, text[..length], suffix);
    }

    /// <summary>How many decimals the number needs, leaving out zeros at its end.</summary>
    public static int DecimalsIn(decimal number)
    {
        int decimals = number.Scale;
        for (var rest = Mantissa(number); decimals > 0 && rest % 10 == 0; rest /= 10)
        {
            decimals--;
        }

        return decimals;
    }

    private static UInt128 Mantissa(decimal number)
    {
        Span<int> bits = [0, 0, 0, 0];
        decimal.GetBits(number, bits);
        return new((uint)bits[2], ((ulong)(uint)bits[1] << 32) | (uint)bits[0]);
    }
}
