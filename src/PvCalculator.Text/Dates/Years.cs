namespace PvCalculator.Text;

/// <summary>What a number means as a year.</summary>
public static class Years
{
    /// <summary>Two-digit years from this on are in the 1900s. It is fixed, so that links keep their meaning.</summary>
    public const int FirstOldShortYear = 70;

    /// <summary>The first year that has four digits.</summary>
    public const int First = 1000;

    /// <summary>The last year that has four digits.</summary>
    public const int Last = 9999;

    /// <summary>Whether a bare number is near enough to the present to be taken for a year.</summary>
    public static bool IsLikely(decimal number) => number is >= 1900 and <= 2200;

    public static int FromTwoDigits(int year) => year + (year < FirstOldShortYear ? 2000 : 1900);
}
