using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <summary>Settles the decimal mark once for a table: from all its amounts, or failing that by the locale.</summary>
internal static class DecimalMarks
{
    /// <returns>The columns of money, with each doubtful amount read under that mark.</returns>
    public static Step<decimal[][]> Settle(WrittenAmounts written, Format format)
    {
        if (written.Clues is { DecimalPoint: { } point, DecimalComma: { } comma })
        {
            return WrittenBothWays(written, point, comma);
        }

        var mark = written.Clues.DecimalMark ?? format.Locale.DecimalMark;
        return Under(mark, written).Noting(written.RestsOnLocale ? FractionNote(written, mark, format) : null);
    }

    private static Step<decimal[][]> WrittenBothWays(WrittenAmounts written, Sighting point, Sighting comma)
    {
        var both = $"{point.Quoted} on {point.Row.Place} and {comma.Quoted} on {comma.Row.Place}";
        if (written.Doubts is [{ Seen: var doubtful }, ..])
        {
            return doubtful.Row.Refusal(
                TableFault.AmbiguousAmount,
                $"{doubtful.Quoted} could be thousands or a decimal, because the column has both {both}. "
                    + "Write all the amounts one way.");
        }

        return Step.Of(written.Columns).Noting(
            $"The amounts are written two ways, as in {both}. Each could mean only one number, and was read as that.");
    }

    private static Step<decimal[][]> Under(char mark, WrittenAmounts written)
    {
        if (written.Doubts.Count == 0)
        {
            return written.Columns;
        }

        var columns = Array.ConvertAll(written.Columns, column => column.ToArray());
        foreach (var doubt in written.Doubts.Where(doubt => doubt.Mark != mark))
        {
            if (!Limits.IsAmount(doubt.AsThousands))
            {
                return WrittenAmounts.TooLarge(doubt.Seen.Row);
            }

            columns[doubt.Column][doubt.At] = doubt.AsThousands;
        }

        return columns;
    }

    private static string? FractionNote(WrittenAmounts written, char mark, Format format)
    {
        if (written.Doubts.FirstOrDefault(doubt => doubt.Mark == mark) is not { } fraction)
        {
            return null;
        }

        var markName = mark == ',' ? "comma" : "point";
        var number = format.Number(written.Columns[fraction.Column][fraction.At]);
        return $"Amounts such as {fraction.Seen.Quoted} were read with a decimal {markName}, as {number}. "
            + "If they are thousands, change the number format.";
    }
}
