using System.Buffers;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

internal enum CellKind
{
    Empty,
    Text,
    Number,
    Date,

    /// <summary>"Year 3".</summary>
    Period,
}

/// <summary>What one cell looks like by itself.</summary>
internal static partial class Cell
{
    private static readonly SearchValues<char> RuleCharacters = SearchValues.Create("-=_:+| ");

    public static CellKind KindOf(string cell) =>
        cell.Length == 0 ? CellKind.Empty
        : NumberReader.TryReadPlain(cell, out _) || ReadAmount(cell).IsNumber ? CellKind.Number
        : !cell.Any(char.IsDigit) ? CellKind.Text
        : DateReader.Read(cell).IsDate ? CellKind.Date
        : PeriodLabel().IsMatch(cell) ? CellKind.Period
        : CellKind.Text;

    public static bool IsValue(string cell) => KindOf(cell) > CellKind.Text;

    /// <summary>A number as an amount of money, or the dash with which accounts write zero.</summary>
    public static NumberReading ReadAmount(string cell)
    {
        var reading = NumberReader.Read(cell);
        return reading.IsNumber ? (reading.Affixes is { HasPercent: false, Unit: null } ? reading : new() { Fault = NumberFault.NotANumber })
            : IsDash(cell) ? default
            : DebitOrCredit().Match(cell) is { Success: true } marked && NumberReader.Read(marked.Groups["number"].ValueSpan) is { IsNumber: true, Value: >= 0 } unsigned
                ? IsMarkedDebit(cell) ? unsigned with { Value = -unsigned.Value, AsThousands = -unsigned.AsThousands } : unsigned
            : reading;
    }

    public static bool IsDash(string cell) => cell.Length <= 8 && Dash().IsMatch(cell);

    public static bool IsMarkedDebit(string cell) => cell.EndsWith("dr", StringComparison.OrdinalIgnoreCase) && DebitOrCredit().IsMatch(cell);

    public static bool IsMarkedCredit(string cell) => cell.EndsWith("cr", StringComparison.OrdinalIgnoreCase) && DebitOrCredit().IsMatch(cell);

    /// <summary>The word and the number in "Year 3", or in an analyst's "2027E".</summary>
    public static (string Word, string Number)? SplitPeriodLabel(string cell) =>
        PeriodLabel().Match(cell) is { Success: true } match ? (match.Groups["word"].Value, match.Groups["number"].Value) : null;

    /// <summary>Whether text that is no number was probably meant as one, and so must not pass as a title.</summary>
    public static bool LooksLikeFigure(string cell) => cell.Length <= 200 && (Placeholder().IsMatch(cell) || Figure().IsMatch(DateLike().Replace(cell, "")));

    /// <summary>Whether text that is no date was probably meant as one.</summary>
    public static bool LooksLikeDate(string cell) => cell.Length <= 30 && DamagedDate().IsMatch(cell);

    /// <summary>A rule under a heading, or the fence around pasted code.</summary>
    public static bool IsDecoration(string cell) => cell.Length >= 3 && (cell.StartsWith("```", StringComparison.Ordinal) || !cell.AsSpan().ContainsAnyExcept(RuleCharacters));

    [GeneratedRegex(@"^\p{Sc}?\s*[-–—−]{1,2}\s*\p{Sc}?$")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^(?<number>.{0,40}[0-9]) ?[dc]r$", RegexOptions.IgnoreCase)]
    private static partial Regex DebitOrCredit();

    [GeneratedRegex(@"^(?<word>year|yr|y|fy|period|month|quarter|week|t|cf|jahr|année|año|anno)\.? ?=? ?(?<number>[0-9]{1,6}) ?:?$|^(?<word>(fy)?)(?<number>(19|20)[0-9]{2}) ?[aefp]$", RegexOptions.IgnoreCase)]
    private static partial Regex PeriodLabel();

    [GeneratedRegex(@"^(#.*[!?]|#[A-Z/0]+|#+|[-+]?(nan|inf|infinity|∞)|n/?a|null|none|tbd|\?+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();

    // Starts as a number does, or holds a signed one, or one of three digits or more that is no year and no "000s".
    [GeneratedRegex(@"^[-−+(=\p{Sc} ]*[0-9](?!.*\p{L}{3})|^[-−]\w{1,8}$|(^|\s)[-−\p{Sc}][0-9]{2}|[0-9][.,][0-9]{2}|(?<![0-9])(?!(19|20)[0-9]{2}(?![0-9])|000)[0-9]{3}")]
    private static partial Regex Figure();

    [GeneratedRegex(@"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}")]
    private static partial Regex DateLike();

    [GeneratedRegex(@"^([0-9]{1,4}[-./][0-9]{1,2}([-./][0-9]{1,4})?|[0-9]{1,2}[-./ ]+\p{L}{3,10}\.?[-./ ]+[0-9]{2,4}|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-. ]+[0-9]{1,2})\b", RegexOptions.IgnoreCase)]
    private static partial Regex DamagedDate();
}
