namespace PvCalculator.Text;

/// <summary>Writes numbers for links and files, so that they read back the same under every locale.</summary>
public static class NumberText
{
    public static string Plain(decimal number) => Digits.Write(number, Digits.DecimalsIn(number), Locale.Default, grouped: false);

    /// <summary>A fourth decimal keeps "25.125" from ever being taken for thousands.</summary>
    public static string Unambiguous(string plain)
    {
        var digits = plain.AsSpan().TrimStart('-');
        return digits.Length is >= 5 and <= 7 && digits[^4] == '.' && digits[0] != '0' && !digits.Contains('E') ? plain + "0" : plain;
    }

    public static string For(Locale locale, decimal number) => Unambiguous(Plain(number)).Replace('.', locale.DecimalMark);
}
