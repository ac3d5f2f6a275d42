using System.Text.RegularExpressions;

namespace PvCalculator.Text.Tables;

/// <summary>Reads one cell as money: a number, "100 DR", or the dash with which accounts write zero.</summary>
internal static partial class AmountCell
{
    private const int LongestDash = 8;

    public static NumberReading Read(string cell)
    {
        var reading = NumberReader.Read(cell);
        if (reading.IsNumber)
        {
            var isMoney = reading.Affixes is { HasPercent: false, Unit: null };
            return isMoney ? reading : new() { Fault = NumberFault.NotANumber };
        }

        if (IsDash(cell))
        {
            return new() { Value = 0 };
        }

        return ReadMarked(cell) ?? reading;
    }

    public static bool IsDash(string cell) => cell.Length <= LongestDash && Dash().IsMatch(cell);

    public static bool IsMarkedDebit(string cell) => IsMarked(cell, "dr");

    public static bool IsMarkedCredit(string cell) => IsMarked(cell, "cr");

    private static bool IsMarked(string cell, string mark) =>
        cell.EndsWith(mark, StringComparison.OrdinalIgnoreCase) && DebitOrCredit().IsMatch(cell);

    private static NumberReading? ReadMarked(string cell)
    {
        if (DebitOrCredit().Match(cell) is not { Success: true } marked)
        {
            return null;
        }

        if (NumberReader.Read(marked.Groups["number"].ValueSpan) is not { IsNumber: true, Value: >= 0 } size)
        {
            return null;
        }

        return IsMarkedDebit(cell) ? size with { Value = -size.Value, AsThousands = -size.AsThousands } : size;
    }

    [GeneratedRegex(@"^\p{Sc}?\s*[-–—−]{1,2}\s*\p{Sc}?$")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^(?<number>.{0,40}[0-9]) ?[dc]r$", RegexOptions.IgnoreCase)]
    private static partial Regex DebitOrCredit();
}
