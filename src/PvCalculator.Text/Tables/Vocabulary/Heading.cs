using System.Text.RegularExpressions;

namespace PvCalculator.Text.Tables;

/// <summary>What a heading says that its column holds.</summary>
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

/// <summary>Finds the meaning of a heading, by its words in <see cref="HeadingWords"/>.</summary>
internal static partial class Headings
{
    private const int LongestHeading = 80;

    public static Heading Of(string text) => Match(WordsOf(text));

    /// <summary>Whether a heading is too general to settle which of several columns holds the flows.</summary>
    public static bool IsLoose(string text) => Match([.. WordsOf(text).Except(HeadingWords.Loose)]) != Of(text);

    public static bool IsTime(this Heading heading) => heading is Heading.Date or Heading.Year or Heading.Period;

    public static bool IsMoney(this Heading heading) =>
        heading is Heading.Net or Heading.Debit or Heading.Credit or Heading.Amount;

    private static string[] WordsOf(string text) =>
        text.Length > LongestHeading ? [] : Words.Apart(Units().Replace(text, ""));

    private static Heading Match(string[] words) =>
        Array.Find(HeadingWords.ByMeaning, entry => words.Any(entry.Words.Contains)).Heading;

    // "Amount in EUR" is not money in, and "Cost per year" is not a year.
    [GeneratedRegex(@"\bin\s+[^\s(].*|\bper\b.*", RegexOptions.IgnoreCase)]
    private static partial Regex Units();
}
