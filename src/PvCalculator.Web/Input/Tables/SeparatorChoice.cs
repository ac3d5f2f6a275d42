using System.Text.RegularExpressions;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Finds the separator that leaves the most cells readable. Commas and spaces are hard, since numbers hold them too.</summary>
internal static partial class SeparatorChoice
{
    private const int SampleLines = 40;
    private const int SampleLineLength = 1_000;

    // A tie goes to the earlier.
    private static readonly string[] Candidates = ["\t", ";", "|", TextSplitter.None, ", ", ",", TextSplitter.Spaces];

    public static string For(string text, List<string> notes)
    {
        var lines = Sample(text);
        var figureLines = lines.FindAll(line => line.Any(char.IsDigit));
        var sample = string.Join('\n', figureLines);
        var best = Candidates.Where(candidate => candidate == TextSplitter.None || sample.Contains(candidate, StringComparison.Ordinal))
            .MaxBy(candidate => Score(sample, candidate))!;
        if (best is "\t" or ";" or "|")
        {
            return best;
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

    // Two points for a line whose figures all read, one where some do. A separator must also split half the lines.
    private static int Score(string sample, string separator)
    {
        var (score, split, count) = (0, 0, 0);
        foreach (var row in TextSplitter.Split(sample, separator))
        {
            var readable = row.Cells.Take(40).Where(cell => cell.Any(char.IsDigit)).Select(Cell.IsValue).ToList();
            score += !readable.Contains(true) ? 0 : readable.Contains(false) ? 1 : 2;
            split += row.Cells.Length > 1 ? 1 : 0;
            count++;
        }

        var isOnlyTrailing = split == 0 && separator is not (", " or TextSplitter.Spaces);
        return separator == TextSplitter.None || isOnlyTrailing || 2 * split >= count || (split > 1 && separator is "\t" or ";" or "|") ? score : -1;
    }

    // One flow is no series, so "-100,110" is two, unless a piece such as "000" shows that it marks thousands.
    private static string ForOneLine(string line, string best, List<string> notes)
    {
        var separator = best != TextSplitter.None ? best : line.Contains(',') ? "," : TextSplitter.Spaces;
        var pieces = TextSplitter.Split(line, separator).SelectMany(row => row.Cells).ToList();
        if (pieces.Exists(piece => LeadingZero().IsMatch(piece)) && !pieces.Exists(piece => Cell.KindOf(piece) == CellKind.Date))
        {
            return best == TextSplitter.None ? best
                : throw new UnreadableException($"Line 1 ({Phrases.Quote(line)}) uses one mark both between the amounts and inside them. Put each amount on a line of its own.");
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
