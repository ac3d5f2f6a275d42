using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

/// <summary>A date under each order of day and month. They are the same where the text leaves no doubt.</summary>
internal readonly record struct DateReading(DateOnly? DayFirst, DateOnly? MonthFirst)
{
    public bool HasShortYear { get; init; }

    /// <summary>Whether it named only a month or a quarter, and was taken as the first day of that.</summary>
    public bool HasNoDay { get; init; }

    public bool IsDate => DayFirst is not null || MonthFirst is not null;
}

/// <summary>Reads the usual spellings of a date. A time of day, and its zone, is ignored.</summary>
internal static partial class DateReader
{
    /// <summary>Two-digit years from this one on are in the 1900s. It is fixed, so that a link means the same in any year.</summary>
    public const int FirstOldShortYear = 70;

    private static readonly FrozenDictionary<string, int> Months = MonthNames();

    private static readonly FrozenSet<string> Fillers =
        "st nd rd th er of de del г 年 月 日 년 월 일 mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday"
            .Split(' ').ToFrozenSet();

    public static DateReading Read(string cell)
    {
        // Long files mostly hold ISO dates, and the framework's parser would take a fifth of the request over them.
        if (cell is [_, _, _, _, '-', _, _, '-', _, _] && TryDigits(cell, 0, 4, out var isoYear) && TryDigits(cell, 5, 2, out var isoMonth) && TryDigits(cell, 8, 2, out var isoDay))
        {
            return Sure(Date(isoYear, isoMonth, isoDay));
        }

        if (cell.Length is < 6 or > 60)
        {
            return default;
        }

        var text = TimeOfDay().Replace(NumberCharacters.Fold(cell).ToString(), "");
        if (Quarter().Match(text) is { Success: true } quarter)
        {
            return Sure(Date(Parse(quarter.Groups["year"].Value), (3 * Parse(quarter.Groups["quarter"].Value)) - 2, 1)) with { HasNoDay = true };
        }

        if (!Shape().IsMatch(text))
        {
            return default;
        }

        var (numbers, month) = (new List<string>(3), 0);
        foreach (var match in Token().EnumerateMatches(text))
        {
            var token = text.Substring(match.Index, match.Length);
            if (char.IsAsciiDigit(token[0]))
            {
                numbers.Add(token);
            }
            else if (Headings.Simplify(token) is var word && !Fillers.Contains(word) && (month != 0 || !Months.TryGetValue(word, out month)))
            {
                return default;
            }
        }

        return numbers.Exists(number => number.Length is 3 or > 4) ? default : month == 0 ? FromNumbers(numbers, text) : FromMonthName(numbers, month, text);
    }

    /// <summary>A number in a column of dates: 20240131, 202401, or a spreadsheet's count of days.</summary>
    public static DateReading FromNumber(decimal number) => number switch
    {
        >= 10_000_101 and <= 99_991_231 when decimal.IsInteger(number) => Sure(Date((int)number / 10_000, (int)number / 100 % 100, (int)number % 100)),
        >= 190_001 and <= 220_012 when decimal.IsInteger(number) => Sure(Date((int)number / 100, (int)number % 100, 1)) with { HasNoDay = true },
        >= 10_000 and < 150_000 => Sure(new DateOnly(1899, 12, 30).AddDays((int)number)),
        _ => default,
    };

    private static DateReading FromNumbers(List<string> numbers, string text) => numbers switch
    {
        [{ Length: 4 } year, { Length: < 3 } month, { Length: < 3 } day] => Sure(Date(Parse(year), Parse(month), Parse(day))),
        [{ Length: < 3 } first, { Length: < 3 } second, { Length: 2 or 4 } year] when text.AsSpan().ContainsAny("/-.") || year.Length == 4 =>
            new(Date(Year(year), Parse(second), Parse(first)), Date(Year(year), Parse(first), Parse(second))) { HasShortYear = year.Length == 2 },
        [{ Length: 4 } year, { Length: < 3 } month] when text.AsSpan().ContainsAny("/-年") => Sure(Date(Parse(year), Parse(month), 1)) with { HasNoDay = true },
        [{ Length: < 3 } month, { Length: 4 } year] when text.AsSpan().ContainsAny("/-") => Sure(Date(Parse(year), Parse(month), 1)) with { HasNoDay = true },
        _ => default,
    };

    // "Jan-21" is how spreadsheets write a month. "Jan 21" and "21-Jan" could be a day, so they are left unread.
    private static DateReading FromMonthName(List<string> numbers, int month, string text) => numbers switch
    {
        [{ Length: 4 } year, { Length: < 3 } day] => Sure(Date(Parse(year), month, Parse(day))),
        [{ Length: < 3 } day, { Length: 2 or 4 } year] => Sure(Date(Year(year), month, Parse(day))) with { HasShortYear = year.Length == 2 },
        [var year] when ColumnSurvey.IsCalendarYear(Parse(year)) || text is [.., '-', _, _] => Sure(Date(Year(year), month, 1)) with { HasNoDay = true },
        _ => default,
    };

    private static DateReading Sure(DateOnly? date) => new(date, date);

    private static bool TryDigits(string text, int start, int length, out int number)
    {
        number = 0;
        foreach (var digit in text.AsSpan(start, length))
        {
            number = char.IsAsciiDigit(digit) && number >= 0 ? (10 * number) + digit - '0' : -1;
        }

        return number >= 0;
    }

    private static int Parse(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static int Year(string digits) => Parse(digits) + (digits.Length == 4 ? 0 : Parse(digits) < FirstOldShortYear ? 2000 : 1900);

    private static DateOnly? Date(int year, int month, int day) =>
        year is >= 1000 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;

    // The names in every offered language, less any that two languages give to different months.
    private static FrozenDictionary<string, int> MonthNames() => Locale.Offered
        .Select(locale => locale.Culture.DateTimeFormat)
        .SelectMany(names => (string[][])[names.MonthNames, names.MonthGenitiveNames, names.AbbreviatedMonthNames, names.AbbreviatedMonthGenitiveNames])
        .SelectMany(names => names.Take(12).Select((name, index) => (Name: Headings.Simplify(name), Month: index + 1)))
        .Concat([(Name: "sept", Month: 9), (Name: "mrz", Month: 3)])
        .GroupBy(entry => entry.Name, entry => entry.Month)
        .Where(months => months.Distinct().Count() == 1)
        .ToFrozenDictionary(months => months.Key, months => months.First());

    [GeneratedRegex(@"(T|,? +)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? ?([ap]m)? ?(Z|UTC|GMT|[+-][0-9]{2}(:?[0-9]{2})?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"^(Q(?<quarter>[1-4])[ /-]?(?<year>[0-9]{4})|(?<year>[0-9]{4})[ /-]?Q(?<quarter>[1-4]))$", RegexOptions.IgnoreCase)]
    private static partial Regex Quarter();

    // A space before a hyphen makes it a minus sign, and "April,2000" is a label and an amount.
    [GeneratedRegex(@"^(?!.*( -|,-?)[0-9])[\p{L}0-9][\p{L}\p{M}0-9 ./,-]*$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"[0-9]+|[\p{L}\p{M}]+")]
    private static partial Regex Token();
}
