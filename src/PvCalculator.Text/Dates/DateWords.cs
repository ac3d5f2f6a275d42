using System.Collections.Frozen;

namespace PvCalculator.Text;

/// <summary>The words that may stand in a date, in the form that <see cref="Words.Simplify"/> gives.</summary>
internal static class DateWords
{
    /// <summary>Words that add nothing to a date.</summary>
    public static readonly FrozenSet<string> Fillers = Words.In(
        "st nd rd th of",
        "mon tue tues wed thu thur thurs fri sat sun",
        "monday tuesday wednesday thursday friday saturday sunday",
        "er", // French
        "de del", // Spanish, Portuguese
        "г", // Russian
        "年 月 日", // Chinese, Japanese
        "년 월 일").ToFrozenSet(); // Korean

    // In common use, though not every system lists them.
    private static readonly (string Name, int Month)[] OtherMonthNames = [("sept", 9), ("mrz", 3)];

    /// <summary>The names in every offered language, less any that two languages give to different months.</summary>
    public static readonly FrozenDictionary<string, int> Months = Locale.Offered
        .SelectMany(MonthNamesOf)
        .Concat(OtherMonthNames)
        .GroupBy(entry => entry.Name, entry => entry.Month)
        .Where(months => months.Distinct().Count() == 1)
        .ToFrozenDictionary(months => months.Key, months => months.First());

    private static IEnumerable<(string Name, int Month)> MonthNamesOf(Locale locale)
    {
        var format = locale.Culture.DateTimeFormat;
        string[][] lists =
        [
            format.MonthNames,
            format.MonthGenitiveNames,
            format.AbbreviatedMonthNames,
            format.AbbreviatedMonthGenitiveNames,
        ];
        return lists.SelectMany(names => names.Take(12).Select((name, index) => (Words.Simplify(name), index + 1)));
    }
}
