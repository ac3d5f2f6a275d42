namespace PvCalculator.Text;

/// <summary>Writes figures for people in one currency and locale. Whatever it writes, the number reader reads back.</summary>
public sealed class Format
{
    private const string Space = "\u00a0";

    private readonly string percentSign;

    public Format(Currency currency, Locale locale)
    {
        (Currency, Locale) = (currency, locale);
        var culture = locale.Culture.NumberFormat;
        var sign = locale.HomeCurrency == currency.Code && NumberAffixes.IsCurrency(culture.CurrencySymbol) ? culture.CurrencySymbol
            : currency.Code == "USD" && culture.CurrencySymbol == "$" ? "US$"
            : currency.Sign;
        (MoneyPrefix, MoneySuffix) = culture.CurrencyPositivePattern switch
        {
            0 when !char.IsLetter(sign[^1]) && sign[^1] != '.' => (sign, ""),
            0 or 2 => (sign + Space, ""),
            _ => ("", Space + sign),
        };
        percentSign = culture.PercentPositivePattern == 0 ? Space + "%" : "%";
    }

    public Currency Currency { get; }

    public Locale Locale { get; }

    public int Decimals => Currency.Decimals;

    public string MoneyPrefix { get; }

    public string MoneySuffix { get; }

    /// <summary>With the minor unit, and any finer digits that the amount was given with.</summary>
    public string Money(decimal amount) => Money(amount, amount.Scale <= Decimals ? Decimals : Math.Max(Decimals, Digits.DecimalsIn(amount)));

    /// <summary>For sentences: a whole amount drops its zeros.</summary>
    public string ShortMoney(decimal amount) => decimal.IsInteger(amount) ? Money(amount, 0) : Money(amount);

    /// <summary>Never grouped, since a rate that looks like thousands is refused on the way back in.</summary>
    public string Percent(decimal percent, int padTo = 0) => Exact(percent, padTo, grouped: false, percentSign);

    /// <param name="padTo">Decimals to show even where they are zeros, so that a column lines up.</param>
    public string Percent(double percent, int decimals = 4, int padTo = 0)
    {
        // Rounding must not turn a deep loss into a total one.
        var nearTotalLoss = percent > -100 && percent < -99.999;
        return Rounded(percent, nearTotalLoss ? 13 : decimals, padTo, grouped: false, percentSign);
    }

    public string Number(decimal number) => Exact(number, 0, grouped: true);

    public string Number(double number, int decimals = 4, int padTo = 0) => Rounded(number, decimals, padTo, grouped: true);

    /// <summary>Six decimals, kept even where they are zeros so that a column lines up.</summary>
    public string Factor(double factor) => Number(factor, 6, padTo: 6);

    /// <summary>Twelve digits, for working that a reader may redo by hand.</summary>
    public string Precise(double number) =>
        Rounded(number, number == 0 ? 0 : Math.Clamp(11 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 20), 0, grouped: true);

    private string Money(decimal amount, int decimals) => Digits.Write(amount, decimals, Locale, grouped: true, MoneyPrefix, MoneySuffix);

    private string Exact(decimal number, int padTo, bool grouped, string suffix = "") =>
        Digits.Write(number, Math.Max(padTo, Digits.DecimalsIn(number)), Locale, grouped, suffix: suffix);

    private string Rounded(double number, int decimals, int padTo, bool grouped, string suffix = "")
    {
        var size = Math.Abs(number);
        if (size is >= 1e12 or (> 0 and < 1e-7))
        {
            return number.ToString("0.#####E+00", CultureInfo.InvariantCulture).Replace('.', Locale.DecimalMark) + suffix;
        }

        // A small figure keeps three digits, so that it never shows as zero.
        var kept = size is > 0 and < 0.01 ? Math.Max(decimals, 2 - (int)Math.Floor(Math.Log10(size))) : decimals;
        return Exact(decimal.Round((decimal)number, kept, MidpointRounding.AwayFromZero), padTo, grouped, suffix);
    }
}
