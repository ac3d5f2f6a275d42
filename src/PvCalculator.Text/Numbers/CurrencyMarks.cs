namespace PvCalculator.Text;

/// <summary>Whether the sign or word that someone typed beside an amount can stand for a given currency.</summary>
public static class CurrencyMarks
{
    // Marks that are not, or not only, the sign with which a currency is shown.
    private static readonly (string Marks, string Codes)[] Meanings =
    [
        ("$ dollar dollars", "USD CAD AUD NZD HKD SGD TWD BBD BMD BND BSD BZD FJD GYD JMD KYD LRD NAD SBD SRD TTD XCD"),
        ("$", "MXN ARS CLP COP CUP DOP UYU BRL"),
        ("euro euros", "EUR"),
        ("£ ￡ pound pounds", "GBP EGP FKP GIP SHP"),
        ("¥ ￥", "JPY CNY"),
        ("yen 円", "JPY"),
        ("rmb 元", "CNY"),
        ("원 ￦", "KRW"),
        ("rs ₨ rupee rupees", "INR PKR LKR NPR MUR SCR"),
        ("kr", "SEK NOK DKK ISK"),
        ("fr sfr", "CHF"),
        ("can", "CAD"),
        ("zł", "PLN"),
        ("kč", "CZK"),
        ("ft", "HUF"),
        ("lei", "RON MDL"),
        ("kn", "HRK"),
        ("din", "RSD"),
        ("tl", "TRY"),
        ("лв", "BGN"),
        ("грн", "UAH"),
        ("руб р ₽", "RUB"),
        ("r", "ZAR"),
        ("ksh", "KES"),
        ("rp", "IDR"),
        ("rm", "MYR"),
    ];

    /// <param name="mark">As <see cref="NumberAffixes.Currency"/> gives it: "€", "EUR", or the "US" of "US$".</param>
    public static bool CanMean(string mark, Format format)
    {
        var code = format.Currency.Code;
        if (Currency.Find(mark) is { } named)
        {
            return named.Code == code;
        }

        bool IsMark(string text) => text.Equals(mark, StringComparison.OrdinalIgnoreCase);
        var isCountry = code.StartsWith(mark, StringComparison.OrdinalIgnoreCase);
        var isShownSign = new[] { format.Money(1), $"{format.Currency.Sign}1" }
            .Any(shown => IsMark(NumberReader.Read(shown).Affixes.Currency ?? ""));
        return isCountry
            || isShownSign
            || Meanings.Any(meaning => Words.In(meaning.Marks).Any(IsMark) && Words.In(meaning.Codes).Contains(code));
    }
}
