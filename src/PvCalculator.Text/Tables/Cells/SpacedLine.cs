using System.Text.RegularExpressions;

namespace PvCalculator.Text.Tables;

/// <summary>Splits a line at its spaces, except those inside a date, an amount or a phrase.</summary>
internal static partial class SpacedLine
{
    private const int MostWordsInValue = 5;
    private const int LongestPhrase = 200;

    /// <param name="isList">Whether the line is the whole table, and so a list of amounts.</param>
    public static string[] Split(string line, bool isList)
    {
        var cells = new List<string>();
        var (isAfterTime, isAfterText) = (false, false);

        // A line without digits is a header, and each of its words heads a column.
        var hasPhrases = line.HasDigit();
        foreach (var stretch in WideGap().Split(line))
        {
            var words = stretch.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            for (var at = 0; at < words.Length;)
            {
                var length = WordsInValue(words.AsSpan(at), mayGroupDigits: isAfterTime && !isList);
                var cell = string.Join(' ', words, at, length).TrimEnd(':');
                var kind = Cell.KindOf(cell);
                var continuesPhrase = hasPhrases && kind == CellKind.Text && isAfterText && at > 0;
                if (continuesPhrase && cells[^1].Length < LongestPhrase)
                {
                    cells[^1] += " " + cell;
                }
                else
                {
                    cells.Add(cell);
                }

                isAfterTime |= kind is CellKind.Date or CellKind.Period;
                isAfterText = kind == CellKind.Text;
                at += length;
            }
        }

        return [.. cells];
    }

    // "1 300" is an amount after a date, but otherwise a period and an amount.
    private static int WordsInValue(ReadOnlySpan<string> words, bool mayGroupDigits)
    {
        var startsWithNumber = Cell.IsNumber(words[0]);
        for (var length = Math.Min(MostWordsInValue, words.Length); length > 1; length--)
        {
            var part = words[..length];
            var figures = CountFigures(part);
            if (startsWithNumber && figures == length && !mayGroupDigits)
            {
                continue;
            }

            var kind = Cell.KindOf(string.Join(' ', part!));
            var isOneAmount = kind == CellKind.Number && (figures == 1 || mayGroupDigits) && !part.Contains("-");
            if (isOneAmount || kind is CellKind.Date or CellKind.Period)
            {
                return length;
            }
        }

        return 1;
    }

    private static int CountFigures(ReadOnlySpan<string> words)
    {
        var figures = 0;
        foreach (var word in words)
        {
            figures += word.HasDigit() ? 1 : 0;
        }

        return figures;
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex WideGap();
}
