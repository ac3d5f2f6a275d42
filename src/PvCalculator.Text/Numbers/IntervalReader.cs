using System.Text.RegularExpressions;
using PvCalculator.Core;

namespace PvCalculator.Text;

/// <summary>Reads the gap between payments: "month", "quarterly", "every 2 weeks", "1.5 years".</summary>
public static partial class IntervalReader
{
    private static readonly (Interval Interval, string[] Words)[] Named =
    [
        (Interval.Days(1), ["day", "daily"]),
        (Interval.Weeks(1), ["week", "weekly", "wk"]),
        (Interval.Weeks(2), ["fortnight", "fortnightly", "biweekly", "two weeks", "other week"]),
        (Interval.Month, ["month", "monthly", "mo"]),
        (Interval.Quarter, ["quarter", "quarterly"]),
        (Interval.Months(6), ["half-year", "half year", "half-yearly", "semiannually", "twice a year", "six months"]),
        (Interval.Year, ["year", "yearly", "annually", "annum", "yr"]),
    ];

    /// <summary>Null unless it is a whole number of days, weeks, months or years, up to 1,000 years.</summary>
    public static Interval? Read(string text, char decimalMark)
    {
        var bare = Every().Replace(text.Trim(), "");
        if (Array.Find(Named, name => name.Words.Contains(bare.ToLowerInvariant())) is { Words: not null } named)
        {
            return named.Interval;
        }

        var reading = TermReader.Read(bare);
        var (length, unit) = (reading.Under(decimalMark), reading.Affixes.Unit ?? TimeUnit.Year);
        if (!reading.IsBare || length == 0 || !Term.IsValid(length, unit.ToFrequency()))
        {
            return null;
        }

        return decimal.IsInteger(length) ? new Interval((int)length, unit)
            : unit == TimeUnit.Year && decimal.IsInteger(12 * length) ? Interval.Months((int)(12 * length))
            : null;
    }

    [GeneratedRegex(@"^(?:every|each|per|an?)\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Every();
}
