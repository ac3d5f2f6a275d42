using System.Collections.Frozen;

namespace PvCalculator.Text;

/// <summary>An ISO 4217 currency: its sign and the digits in its minor unit. Nothing is ever converted.</summary>
public sealed record Currency(string Code, int Decimals, string Sign)
{
    // A code stays here after its currency is withdrawn, because old links name it.
    private static readonly (int Decimals, string Codes)[] CodesByDecimals =
    [
        (0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"),
        (3, "BHD IQD JOD KWD LYD OMR TND"),
        (4, "CLF UYW"),
        (2, """
            AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD
            CDF CHE CHF CHW CNY COP COU CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP
            GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD
            MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR
            PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP
            TRY TTD TWD TZS UAH USD USN UYU UZS VED VES WST XCD XCG YER ZAR ZMW ZWG ZWL
            """),
    ];

    private static readonly Dictionary<string, string> Signs = new()
    {
        ["USD"] = "$",
        ["EUR"] = "€",
        ["GBP"] = "£",
        ["JPY"] = "¥",
        ["INR"] = "₹",
        ["KRW"] = "₩",
        ["ILS"] = "₪",
        ["VND"] = "₫",
        ["PHP"] = "₱",
        ["NGN"] = "₦",
        ["TRY"] = "₺",
        ["UAH"] = "₴",
        ["THB"] = "฿",
        ["CNY"] = "CN¥",
        ["BRL"] = "R$",
        ["CAD"] = "CA$",
        ["AUD"] = "A$",
        ["NZD"] = "NZ$",
        ["HKD"] = "HK$",
        ["MXN"] = "MX$",
        ["SGD"] = "S$",
        ["TWD"] = "NT$",
    };

    private static readonly FrozenDictionary<string, Currency> ByCode = CodesByDecimals
        .SelectMany(group => ListedIn(group.Codes, group.Decimals))
        .ToFrozenDictionary(currency => currency.Code, StringComparer.OrdinalIgnoreCase);

    public static Currency Default { get; } = ByCode["USD"];

    public static IReadOnlyList<Currency> All { get; } =
        [.. ByCode.Values.OrderBy(currency => currency.Code, StringComparer.Ordinal)];

    public static Currency? Find(string code) => ByCode.GetValueOrDefault(code);

    private static IEnumerable<Currency> ListedIn(string codes, int decimals) => Words.In(codes.ReplaceLineEndings(" "))
        .Select(code => new Currency(code, decimals, Signs.GetValueOrDefault(code, code)));
}
