using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Finds the separator that leaves the most cells readable. Commas and spaces are hard, since numbers hold them too.</summary>
internal static partial class SeparatorChoice
{
    private const int SampleLines = 40;
    private const int SampleLineLength = 1_000;

    // A tie goes to the earlier. No number holds one of the first kind, so any of them that fits beats the second.
    private static readonly string[] SureSeparators = ["\t", ";", "|"];
    private static readonly string[] DoubtfulSeparators = [TextSplitter.None, ", ", ",", TextSplitter.Spaces];

    public static string For(string text, List<string> notes)
    {
        var lines = Sample(text);
        var figureLines = lines.FindAll(line => line.Any(char.IsDigit));
        var sample = string.Join('\n', figureLines);
        var scores = SureSeparators.Concat(DoubtfulSeparators).ToDictionary(
            separator => separator, separator => separator == TextSplitter.None || sample.Contains(separator, StringComparison.Ordinal) ? Score(sample, separator) : (Read: -1, Clean: -1));
        string sure = SureSeparators.MaxBy(separator => scores[separator])!, best = DoubtfulSeparators.MaxBy(separator => scores[separator].Read + scores[separator].Clean)!;
        if (2 * scores[sure].Read > scores[best].Read && scores[sure].Read > 0)
        {
            return sure;
        }

        // "Payment 1,250" is a label and an amount either way, and only a header can tell which.
        if (best == TextSplitter.Spaces && scores[","].Read >= scores[best].Read && figureLines.Count > 1)
        {
            if (scores[","].Read > scores[best].Read || lines.TakeWhile(line => !line.Any(char.IsDigit)).LastOrDefault()?.Contains(',') == true)
            {
                return ",";
            }

            if (TextSplitter.Split(figureLines[0], best).First().Cells.All(cell => Cell.KindOf(cell) <= CellKind.Number))
            {
                notes.Add($"Lines such as {Phrases.Quote(figureLines[0])} were split at their spaces, not their commas. If that is wrong, put a semicolon before each amount.");
            }
        }

        var whole = figureLines.FindAll(line => Cell.KindOf(line) == CellKind.Number);
        return figureLines is [var only] ? ForOneLine(only, best, notes)
            : 2 * whole.Count <= figureLines.Count ? best
            : ForLinesThatAreNumbers(lines, figureLines, whole, notes);
    }

    private static List<string> Sample(string text)
    {
        var lines = new List<string>();
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range).Trim(' ');
            if (!line.IsWhiteSpace())
            {
                lines.Add(line[..Math.Min(line.Length, SampleLineLength)].ToString());
            }

            if (lines.Count == SampleLines)
            {
                break;
            }
        }

        return lines;
    }

    // How many lines have a cell that reads, and how many have no figure that does not. A separator must also split half the lines.
    private static (int Read, int Clean) Score(string sample, string separator)
    {
        var (read, clean, split, count) = (0, 0, 0, 0);
        foreach (var row in TextSplitter.Split(sample, separator))
        {
            var readable = row.Cells.Take(40).Where(cell => cell.Any(char.IsDigit)).Select(Cell.IsValue).ToList();
            read += readable.Contains(true) ? 1 : 0;
            clean += readable.Contains(false) ? 0 : 1;
            split += row.Cells.Length > 1 ? 1 : 0;
            count++;
        }

        var isOnlyTrailing = split == 0 && separator is not (", " or TextSplitter.Spaces);
        return separator == TextSplitter.None || isOnlyTrailing || 2 * split >= count || (split > 1 && SureSeparators.Contains(separator)) ? (read, clean) : (-1, -1);
    }

    // One flow is no series, so "-100,110" is two, unless a piece such as "000" shows that it marks thousands.
    private static string ForOneLine(string line, string best, List<string> notes)
    {
        var separator = best != TextSplitter.None ? best : line.Contains(',') ? "," : TextSplitter.Spaces;
        var pieces = TextSplitter.Split(line, separator).SelectMany(row => row.Cells).ToList();
        if (pieces.Exists(piece => LeadingZero().IsMatch(piece)) && !pieces.Exists(piece => Cell.KindOf(piece) == CellKind.Date))
        {
            notes.Add(best == TextSplitter.None
                ? $"{Phrases.Quote(line)} was read as one amount. If it is several, put each on a line of its own."
                : throw new UnreadableException($"Line 1 ({Phrases.Quote(line)}) uses one mark both between the amounts and inside them. Put each amount on a line of its own."));
            return best;
        }

        if (best == TextSplitter.None && Cell.IsValue(line) && pieces.Count > 1)
        {
            if (!pieces.TrueForAll(Cell.IsValue))
            {
                return best;
            }

            notes.Add($"{Phrases.Quote(line)} was read as {pieces.Count} flows, not as one number.");
        }

        return separator;
    }

    // "1,300" is one number, unless a heading or a count of periods shows two columns.
    private static string ForLinesThatAreNumbers(List<string> lines, List<string> figureLines, List<string> whole, List<string> notes)
    {
        var heading = lines.TakeWhile(line => Cell.KindOf(line) != CellKind.Number).LastOrDefault(line => !line.Any(char.IsDigit));
        foreach (var separator in (string[])[",", TextSplitter.Spaces])
        {
            if (!whole.TrueForAll(line => line.Contains(separator, StringComparison.Ordinal)))
            {
                continue;
            }

            var names = heading?.Split(separator, StringSplitOptions.TrimEntries) ?? [];
            if (names.Length > 1 && (names.Any(name => Headings.Of(name).IsTime()) || (separator == "," && !heading!.Contains(", ", StringComparison.Ordinal))))
            {
                return separator;
            }

            var counted = figureLines.FindAll(line => char.IsDigit(line[0]) || line[0] == '-');
            if (!counted.TrueForAll(Cell.IsValue) && counted.TrueForAll(line => line.Split(separator) is [var first, var second] && Cell.IsValue(first) && Cell.IsValue(second) && !LeadingZero().IsMatch(second)))
            {
                return separator;
            }

            var firsts = counted.ConvertAll(line => int.TryParse(line.Split(separator)[0], NumberStyles.None, CultureInfo.InvariantCulture, out var first) ? first : -1);
            if (firsts.Count > 1 && firsts.Zip(firsts.Skip(1)).All(pair => pair.First >= 0 && pair.First <= pair.Second) && firsts[0] < firsts[^1])
            {
                if (firsts[0] == 0 || ColumnSurvey.IsCalendarYear(firsts[0]))
                {
                    return separator;
                }

                if (firsts[0] == 1)
                {
                    notes.Add($"Each line was read as one amount, as in {Phrases.Quote(whole[0])}. If the lines hold a period and an amount, put a semicolon between them.");
                }
            }
        }

        return TextSplitter.None;
    }

    [GeneratedRegex(@"^0[0-9]{2}(\.[0-9]+)?$")]
    private static partial Regex LeadingZero();
}
