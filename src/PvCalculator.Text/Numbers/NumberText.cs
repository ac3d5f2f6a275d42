namespace PvCalculator.Text;

/// <summary>Writes numbers for links and files, so that they read back the same under every locale.</summary>
public static class NumberText
{
    public static string Plain(decimal number) =>
        number.ToString($"F{Digits.DecimalsIn(number)}", CultureInfo.InvariantCulture);

    /// <summary>A fourth decimal keeps "25.125" from ever being taken for thousands.</summary>
    public static string Unambiguous(string plain)
    {
        var digits = plain.AsSpan().TrimStart('-');
        var hasThreeDecimals = digits is [.., '.', _, _, _] && !digits.Contains('E');
        var startsLikeThousands = digits is [not '0', ..] && digits.Length - ".000".Length is >= 1 and <= 3;
        return hasThreeDecimals && startsLikeThousands ? plain + "0" : plain;
    }

    public static string For(Locale locale, decimal number) =>
        Unambiguous(Plain(number)).Replace('.', locale.DecimalMark);
}
