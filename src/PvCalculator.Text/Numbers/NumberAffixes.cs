using System.Collections.Frozen;
using PvCalculator.Core;

namespace PvCalculator.Text;

/// <summary>What stands before and after a number's digits: sign, brackets, currency, percent, "million", "years".</summary>
public record struct NumberAffixes
{
    private static readonly FrozenSet<string> CurrencyWords = Words(
        "kr zł kč ft lei лв грн руб р rs rp rm r fr sfr tl kn din ksh rmb 円 元 원 dollar dollars euro euros pound pounds yen rupee rupees");

    // These name a currency only against a sign: US$, $CA.
    private static readonly FrozenSet<string> Countries = Words("us u c ca can a au nz hk s sg mx nt cn jp gb ar cl co e");

    private static readonly FrozenDictionary<string, int> Powers = new (int Power, string Words)[]
    {
        (3, "k thousand tsd"), (4, "万 萬 만"), (5, "lakh lakhs lac"), (6, "m mm mn mio mln million millions"), (7, "crore crores"),
        (8, "億 亿 억"), (9, "b bn bln billion mrd"), (12, "tn trillion"),
    }.SelectMany(entry => Words(entry.Words).Select(word => KeyValuePair.Create(word, entry.Power))).ToFrozenDictionary(StringComparer.OrdinalIgnoreCase);

    private int signs;
    private int openBrackets;

    public bool IsNegative { get; private set; }

    public bool HasPercent { get; private set; }

    /// <summary>The currency sign, word or code as it was written.</summary>
    public string? Currency { get; private set; }

    /// <summary>"k", "million" and the like, as written.</summary>
    public string? Scale { get; private set; }

    /// <summary>The unit in "5 years" or "8% a year".</summary>
    public TimeUnit? Unit { get; private set; }

    public readonly int Power => Scale is null ? 0 : Powers[Scale];

    public static bool IsCurrency(string text) =>
        Read(NumberCharacters.Fold(text), "", out var affixes) == NumberFault.None && affixes.Currency is not null;

    public static NumberFault Read(ReadOnlySpan<char> before, ReadOnlySpan<char> after, out NumberAffixes affixes)
    {
        affixes = default;
        return !affixes.Take(before, isAfter: false) || !affixes.Take(after, isAfter: true) ? NumberFault.NotANumber
            : affixes.signs > 1 || affixes.openBrackets != 0 ? NumberFault.BadSign
            : NumberFault.None;
    }

    private static FrozenSet<string> Words(string words) => words.Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    // A cent sign would change the amount a hundredfold.
    private static bool IsSign(char character) => character is not ('¢' or '￠') && char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;

    private static TimeUnit? UnitNamed(string word) => word.ToLowerInvariant() switch
    {
        "y" or "yr" or "yrs" or "year" or "years" or "pa" or "annum" => TimeUnit.Year,
        "mo" or "mos" or "month" or "months" => TimeUnit.Month,
        "d" or "day" or "days" => TimeUnit.Day,
        _ => null,
    };

    private bool Take(ReadOnlySpan<char> text, bool isAfter)
    {
        for (var at = 0; at < text.Length;)
        {
            var start = at;
            while (at < text.Length && (char.IsLetter(text[at]) || (at > start && text[at] == '.')))
            {
                at++;
            }

            var touchesSign = (start > 0 && IsSign(text[start - 1])) || (at < text.Length && IsSign(text[at]));
            var taken = at > start
                ? TakeWord(text[start..at].ToString().Replace(".", ""), isAfter, touchesSign, isLast: at == text.Length)
                : TakeSymbol(text[at++], isAfter);
            if (!taken)
            {
                return false;
            }
        }

        return true;
    }

    private bool TakeSymbol(char symbol, bool isAfter)
    {
        switch (symbol)
        {
            case ' ':
                return true;
            case '+' when !isAfter:
            case '-':
            case '(' when !isAfter:
                signs++;
                openBrackets += symbol == '(' ? 1 : 0;
                IsNegative |= symbol != '+';
                return true;
            case ')' when isAfter:
                openBrackets--;
                return true;
            case '%' when !HasPercent:
                return HasPercent = true;
            default:
                Currency ??= symbol.ToString();
                return IsSign(symbol);
        }
    }

    private bool TakeWord(string word, bool isAfter, bool touchesSign, bool isLast)
    {
        if (isAfter && Scale is null && Powers.ContainsKey(word))
        {
            Scale = word;
        }
        else if (CurrencyWords.Contains(word) || Text.Currency.Find(word) is not null || (touchesSign && Countries.Contains(word)))
        {
            // "USD 5 EUR" contradicts itself.
            var agrees = Currency is null || Text.Currency.Find(Currency) is not { } first || Text.Currency.Find(word) is not { } second || first == second;
            Currency = word;
            return agrees;
        }
        else if (isAfter && Scale is null && word is ['k' or 'K' or 'M', _, _, _] && Text.Currency.Find(word[1..]) is not null)
        {
            (Scale, Currency) = (word[..1], word[1..]);
        }
        else if (isAfter && !HasPercent && word.Equals("percent", StringComparison.OrdinalIgnoreCase))
        {
            HasPercent = true;
        }
        else if (isAfter && Unit is null && UnitNamed(word) is { } unit)
        {
            Unit = unit;
        }
        else
        {
            return isAfter && !isLast && word is ("a" or "per");
        }

        return true;
    }
}
