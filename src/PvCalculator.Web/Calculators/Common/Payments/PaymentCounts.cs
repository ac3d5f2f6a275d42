using System.Globalization;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Calculators;

/// <summary>A page that can tell times as the visitor's ages.</summary>
/// <param name="Now">Null until the visitor has given it.</param>
public sealed record Ages(decimal? Now);

/// <summary>Reads how long a row of payments goes on. Each refusal advises only what its own page can take.</summary>
internal static partial class PaymentCounts
{
    private const int UsualLifespan = 90;
    private const int LatestAgeAdvised = 140;

    /// <summary>Null for ever.</summary>
    public static Parsed<int?> PaymentCount(this Form form, Field field, Moment? at, Interval gap, Ages? ages)
    {
        var text = form.Entries[field.Name].Trim();
        var until = Until().Match(text);
        if (!until.Success && !TermFields.IsForLife(text))
        {
            return form.CountOrForever(field, gap);
        }

        int? endAge = until.Success ? int.Parse(until.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null;

        return CountUntil(endAge, at, gap, ages?.Now) is { } count
            ? Parsed.Of<int?>(count).With(field.UntilAge(endAge!.Value))
            : Parsed.Of<int?>(1).With(field.Refuse(endAge is null ? ForLife(at, ages) : NoEndAge(at, ages)));
    }

    /// <summary>A link keeps the age, so that the payments still run to it when another figure is changed.</summary>
    public static Parameter UntilAge(this Field field, int age) => new(field.Name, $"until {age}");

    /// <summary>What to enter so that payments run to an age; null where they start too late for any life.</summary>
    public static string? UntilAnAge(double startYears, Ages ages)
    {
        var firstAge = (double)(ages.Now ?? 0) + startYears;
        var endAge = Math.Max(UsualLifespan, (int)firstAge + 10);
        var alsoNeeded = ages.Now is null ? " and your age now" : "";
        return endAge > LatestAgeAdvised ? null : $"“until {endAge}”{alsoNeeded}";
    }

    /// <summary>The payments that are made before an age; null where there are none, or no way to tell.</summary>
    private static int? CountUntil(int? endAge, Moment? at, Interval gap, decimal? age)
    {
        var years = endAge - (double?)age - at.GetValueOrDefault().Time.TotalYears;
        return at?.Date is null && years / gap.Term.TotalYears is { } gaps
            && (int)Math.Ceiling(Math.Round(gaps, 6)) is > 0 and var count
                ? count
                : null;
    }

    private static string ForLife(Moment? at, Ages? ages)
    {
        if (ages is null || at?.Date is not null)
        {
            return TermFields.LifeAsYears;
        }

        return UntilAnAge(at.GetValueOrDefault().Time.TotalYears, ages) is { } entry
            ? $"Payments for life do end. Enter {entry}, and then try a longer life."
            : TermFields.LifeAsYears;
    }

    private static string NoEndAge(Moment? at, Ages? ages) => ages switch
    {
        null => "This page does not know your age. Enter a length, such as 25 years.",
        _ when at?.Date is not null => "Payments with dates cannot run to an age. Enter a length, such as 25 years.",
        { Now: null } => "To go on until an age, give your age now. Or enter a length, such as 25 years.",
        _ => "These payments start at that age or after it. Enter a later age, or a length, such as 25 years.",
    };

    [GeneratedRegex(@"^(?:(?:until|till|to)\s*(?:age)?|age)\s*([0-9]{1,3})$", RegexOptions.IgnoreCase)]
    private static partial Regex Until();
}
