using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <summary>Reads the columns of money into one signed amount a row.</summary>
internal static class AmountColumns
{
    /// <returns>Flows that have their amounts, and as yet no times.</returns>
    public static Step<FlowTable> Read(TableRow[] rows, TableReading reading, Format format) =>
        WrittenAmounts.Read(rows, reading.Money).Then(written => DecimalMarks.Settle(written, format)
            .Then(columns => Net(columns, rows))
            .Noting(SignNote(reading))
            .Then(amounts => SignByType(amounts, rows, reading))
            .Then(amounts => CroresFailure(written.Clues) ?? Step.Of(amounts))
            .Noting(TooSmallNote(written.Clues), CurrenciesNote(written.Clues))
            .Select(amounts => new FlowTable(amounts) { RestsOnLocale = written.RestsOnLocale }));

    private static Step<decimal[]> Net(decimal[][] columns, TableRow[] rows) => columns
        .Skip(1)
        .Aggregate(Step.Of(columns[0]), (net, debits) => net.Then(amounts => TakeOff(debits, amounts, rows)));

    private static Step<decimal[]> TakeOff(decimal[] debits, decimal[] amounts, TableRow[] rows)
    {
        // Some banks write their debits with a minus already.
        var sign = debits.Count(debit => debit < 0) > debits.Count(debit => debit > 0) ? 1 : -1;
        decimal[] net = [.. amounts.Zip(debits, (amount, debit) => amount + (sign * debit))];
        var tooLarge = Array.FindIndex(net, amount => !Limits.IsAmount(amount));
        return tooLarge >= 0
            ? WrittenAmounts.TooLarge(rows[tooLarge])
            : Array.ConvertAll(net, WrittenAmounts.WithoutNegativeZero);
    }

    private static Step<decimal[]> SignByType(decimal[] amounts, TableRow[] rows, TableReading reading)
    {
        if (reading.Type is not { } column)
        {
            return amounts;
        }

        var signed = new decimal[amounts.Length];
        foreach (var (at, amount) in amounts.Index().Where(amount => amount.Item != 0))
        {
            var type = rows[at][column.Index];
            var direction = reading.DirectionByType.GetValueOrDefault(type);
            if (direction == Direction.Unknown)
            {
                return rows[at].Refusal(
                    TableFault.UnknownType,
                    $"{Phrases.Quote(type)} does not say whether this is a debit or a credit.");
            }

            signed[at] = direction == Direction.Out ? -amount : amount;
        }

        return signed;
    }

    private static string? SignNote(TableReading reading) => reading switch
    {
        { Type: { } types } => $"The sign of each amount was taken from {types.Title}.",
        { Money: [{ Heading: Heading.Debit, HasNegatives: false } outgoing] } =>
            $"The amounts under {outgoing.Title} have no minus, so they were counted as money coming in.",
        _ => null,
    };

    // Only a "DR" somewhere shows that "CR" marks a credit.
    private static TableFailure? CroresFailure(AmountClues clues) =>
        clues is { MarkedCredit: { } credit, HasMarkedDebit: false }
            ? credit.Row.Refusal(
                TableFault.AmbiguousAmount,
                $"{credit.Quoted} could mean a credit or crores. "
                    + "Write the amount in digits, with a minus for money paid out.")
            : null;

    private static string? TooSmallNote(AmountClues clues) => clues.HasTooSmall
        ? "Amounts are kept to 28 decimal places, so those smaller than that were counted as 0."
        : null;

    private static string? CurrenciesNote(AmountClues clues) => clues.Currencies.Length > 1
        ? $"The amounts carry different currency signs ({string.Join(", ", clues.Currencies)}). "
            + "They were added as they stand; nothing is converted."
        : null;
}
