using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Splits a line at its spaces, except those inside a date, an amount or a phrase.</summary>
internal static partial class SpacedLine
{
    private const int LongestValue = 5;

    /// <param name="isList">Whether the line is the whole table, and so a list of amounts.</param>
    public static string[] Split(string line, bool isList)
    {
        var cells = new List<string>();
        var (afterDate, lastIsText) = (false, false);
        var hasDigits = line.Any(char.IsDigit);
        foreach (var stretch in WideGap().Split(line))
        {
            var words = stretch.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            for (var at = 0; at < words.Length;)
            {
                var length = ValueLength(words, at, mayGroupDigits: afterDate && !isList);
                var cell = string.Join(' ', words, at, length).TrimEnd(':');
                var kind = Cell.KindOf(cell);
                if (kind == CellKind.Text && lastIsText && hasDigits && at > 0 && cells[^1].Length < 200)
                {
                    cells[^1] += " " + cell;
                }
                else
                {
                    cells.Add(cell);
                }

                afterDate |= kind is CellKind.Date or CellKind.Period;
                lastIsText = kind == CellKind.Text;
                at += length;
            }
        }

        return [.. cells];
    }

    // "1 300" is an amount after a date, but otherwise a period and an amount.
    private static int ValueLength(string[] words, int at, bool mayGroupDigits)
    {
        var startsWithNumber = Cell.KindOf(words[at]) == CellKind.Number;
        for (var length = Math.Min(LongestValue, words.Length - at); length > 1; length--)
        {
            var part = words.AsSpan(at, length);
            var figures = 0;
            foreach (var word in part)
            {
                figures += word.Any(char.IsDigit) ? 1 : 0;
            }

            if (startsWithNumber && figures == length && !mayGroupDigits)
            {
                continue;
            }

            var kind = Cell.KindOf(string.Join(' ', part!));
            if (kind is CellKind.Date or CellKind.Period || (kind == CellKind.Number && (figures == 1 || mayGroupDigits) && !part.Contains("-")))
            {
                return length;
            }
        }

        return 1;
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex WideGap();
}
