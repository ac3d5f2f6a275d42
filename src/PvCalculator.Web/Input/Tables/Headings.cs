using System.Text;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

internal enum Heading
{
    Unknown,
    Date,

    /// <summary>A balance, a present value, a reference: numbers that are not the flows.</summary>
    NotFlows,
    Net,
    Debit,
    Credit,
    Amount,
    Year,
    Period,
    Description,
}

/// <summary>What the words in a heading or a label mean, in the languages that exports commonly use.</summary>
internal static partial class Headings
{
    // The first match wins, so "value date" is a date and "running total" no amount.
    private static readonly (Heading Heading, HashSet<string> Words)[] Vocabulary = new (Heading, string)[]
    {
        (Heading.Date, "date dates datum fecha data dato buchungstag wertstellung valuta posted when дата 日期 日付 날짜"),
        (Heading.NotFlows, "balance saldo solde kontostand cumulative cum running runningtotal discount discounted discountfactor factor present presentvalue pv npv rate "
            + "opening closing beginning ending end position worth portfolio id ref reference account acct cheque qty quantity price units shares"),
        (Heading.Net, "net netto"),
        (Heading.Debit, "debit debits debito dr outflow outflows out withdrawal withdrawals expense expenses cost costs spent capex investment investments contribution contributions charges soll ausgabe ausgaben auszahlung cargo debe uscite расход"),
        (Heading.Credit, "credit credits credito cr inflow inflows in deposit deposits income revenue receipts received benefit benefits distribution distributions haben einnahme einnahmen einzahlung abono haber entrate приход"),
        (Heading.Amount, "amount amounts amt flow flows cashflow cashflows cf fcf ncf cash value values payment payments betrag umsatz zahlung montant flux importe monto flujo "
            + "importo valor bedrag belopp kwota сумма 金额 金額 금액"),
        (Heading.Year, "year years yr fy jahr annee ano anno jaar год 年"),
        (Heading.Period, "period periods periode periodo t n time month months monat mois mes quarter quartal qtr half semester week weeks day days"),
        (Heading.Description, "description note notes memo label item details payee narrative comment zweck verwendungszweck beschreibung libelle concepto"),
    }.Select(entry => (entry.Item1, entry.Item2.Split(' ').Select(Simplify).ToHashSet())).ToArray();

    // These may head the flows, but just as well one figure among several.
    private static readonly string[] LooseWords = "cash value values payment payments revenue income cost costs expense expenses capex investment investments charges".Split(' ');

    private static readonly string[] DebitMarks = ["-", "paid", "buy", "dbit", "debit", "dr", "d", "withdrawal", "out", "outflow", "expense", "soll", "s", "af"];
    private static readonly string[] CreditMarks = ["+", "received", "sell", "crdt", "credit", "cr", "c", "deposit", "in", "inflow", "income", "haben", "h", "bij"];

    public static Heading Of(string text) => Match(WordsOf(text));

    /// <summary>Whether a heading is too general to settle which of several columns holds the flows.</summary>
    public static bool IsLoose(string text) => Match([.. WordsOf(text).Except(LooseWords)]) != Of(text);

    public static bool IsTime(this Heading heading) => heading is Heading.Date or Heading.Year or Heading.Period;

    public static bool IsMoney(this Heading heading) => heading is Heading.Net or Heading.Debit or Heading.Credit or Heading.Amount;

    public static bool IsTotal(string cell) => cell.Length is > 1 and <= 60 && cell.AsSpan().ContainsAnyExceptInRange(' ', '9') && Total().IsMatch(cell);

    /// <summary>Whether a description says "total" and nothing more, as "Total refit" does not.</summary>
    public static bool IsOnlyTotal(string cell) => cell.Length is > 4 and < 16 && OnlyTotal().IsMatch(cell);

    public static bool IsBalance(string cell) => cell.Length is > 6 and <= 80 && Balance().IsMatch(cell);

    /// <summary>−1 for a word that marks a debit, 1 for a credit, else 0.</summary>
    public static int Direction(string cell) =>
        cell.Length <= 12 && (cell is "-" or "+" ? cell : Simplify(cell)) is var word ? (DebitMarks.Contains(word) ? -1 : CreditMarks.Contains(word) ? 1 : 0) : 0;

    /// <summary>Lower-case words without accents or punctuation.</summary>
    public static string Simplify(string text)
    {
        // Normalising throws on what is not a character, so that goes first.
        var plain = NotLetters().Replace(text, " ").Normalize(NormalizationForm.FormKD);
        return Accents().Replace(plain, "").Trim().ToLowerInvariant();
    }

    // "Amount in EUR" is not money in.
    private static string[] WordsOf(string text) => Simplify(text.Length > 80 ? "" : InUnits().Replace(text, "")).Split(' ');

    private static Heading Match(string[] words) => words is [] or [""] ? Heading.Unknown : Array.Find(Vocabulary, entry => words.Any(entry.Words.Contains)).Heading;

    [GeneratedRegex(@"^((grand|sub)[- ]?)?(totals?|summe|gesamt):?$", RegexOptions.IgnoreCase)]
    private static partial Regex OnlyTotal();

    [GeneratedRegex(@"^((opening|closing|beginning|starting|ending|previous) balance|(balance )?(brought|carried) forward|(anfangs|end)saldo)", RegexOptions.IgnoreCase)]
    private static partial Regex Balance();

    [GeneratedRegex(@"[^\p{L}\p{M}]+")]
    private static partial Regex NotLetters();

    [GeneratedRegex(@"\p{M}")]
    private static partial Regex Accents();

    [GeneratedRegex(@"\bin\s+[^\s(].*|\bper\b.*", RegexOptions.IgnoreCase)]
    private static partial Regex InUnits();

    [GeneratedRegex(@"^\W*(((grand|sub|net)[- ]?)?totals?\b|(sum|summe|gesamt\w*|totale|totaal|totalt|somme|suma|razem|итого|npv|xnpv|irr|xirr|net present value)\b|net\W*$|合计|合計|합계)", RegexOptions.IgnoreCase)]
    private static partial Regex Total();
}
