namespace PvCalculator.Web.Input.Tables;

/// <summary>Reads the columns of amounts, settling their decimal mark once, from all their values.</summary>
internal sealed class AmountColumn(List<TableRow> rows, Inputs inputs)
{
    private readonly List<Doubt> doubts = [];
    private readonly HashSet<string> currencies = [];
    private Sighting? decimalPoint, decimalComma, markedCredit;
    private bool hasMarkedDebit, hasTooSmall;

    /// <summary>Whether the locale had to decide between thousands and decimals, the column giving no sign.</summary>
    public bool RestsOnLocale => doubts.Count > 0 && (decimalPoint ?? decimalComma) is null;

    public decimal[] Read(ColumnRoles roles)
    {
        var columns = Array.ConvertAll(roles.Money, column => ReadCells(column.Index));
        SettleDoubts();

        var amounts = columns[0];
        foreach (var debits in columns.Skip(1))
        {
            // Some banks write their debits with a minus already.
            var sign = debits.Count(amount => amount < 0) > debits.Count(amount => amount > 0) ? 1 : -1;
            amounts = [.. amounts.Select((amount, at) => InRange(rows[at], amount + (sign * debits[at])))];
        }

        if (roles is { Money: [{ Heading: Heading.Debit, HasNegatives: false } outgoing], Direction: null })
        {
            inputs.Notes.Add($"The amounts under {outgoing.Title} have no minus, so they were counted as money coming in.");
        }

        if (roles.Direction is { } directions)
        {
            inputs.Notes.Add($"The sign of each amount was taken from {directions.Title}.");
            amounts = [.. amounts.Select((amount, at) => amount == 0 ? 0 : amount * Direction(rows[at], directions.Index))];
        }

        if (markedCredit is { } credit && !hasMarkedDebit)
        {
            throw credit.Row.Refusal($"{credit} could mean a credit or crores. Write the amount in digits, with a minus for money paid out.");
        }

        if (hasTooSmall)
        {
            inputs.Notes.Add("Amounts are kept to 28 decimal places, so those smaller than that were counted as 0.");
        }

        if (currencies.Count > 1)
        {
            inputs.Notes.Add($"The amounts carry different currency signs ({string.Join(", ", currencies.Take(4))}). They were added as they stand; nothing is converted.");
        }

        return amounts;
    }

    private static decimal InRange(TableRow row, decimal amount) => Limits.IsAmount(amount)
        ? (decimal.IsNegative(amount) && amount == 0 ? 0 : amount)
        : throw row.Refusal($"The amount is too large. It can be up to {NumberFields.AmountLimit}.");

    private static int Direction(TableRow row, int column) => Headings.Direction(row[column]) is not 0 and var sign
        ? sign
        : throw row.Refusal($"{Phrases.Quote(row[column])} does not say whether this is a debit or a credit.");

    private decimal[] ReadCells(int column)
    {
        var amounts = new decimal[rows.Count];
        for (var at = 0; at < amounts.Length; at++)
        {
            var seen = new Sighting(rows[at], rows[at][column]);
            if (NumberReader.TryReadPlain(seen.Text, out var plain))
            {
                amounts[at] = InRange(seen.Row, plain);
                decimalPoint ??= plain.Scale > 0 ? seen : null;
                continue;
            }

            var reading = seen.Text.Length == 0 ? default : Cell.ReadAmount(seen.Text);
            if (!reading.IsNumber)
            {
                throw seen.Row.Refusal($"{seen} {(reading.Fault == NumberFault.TooLarge ? "is too large" : "is not an amount")}. Correct it, or enter 0 if no money moves.");
            }

            amounts[at] = InRange(seen.Row, reading.Value);
            if (reading.AsThousands is { } thousands)
            {
                doubts.Add(new(seen, amounts, at, reading.DecimalMark, thousands));
            }

            Observe(seen, reading);
        }

        return amounts;
    }

    private void Observe(Sighting seen, in NumberReading reading)
    {
        decimalPoint ??= reading is { IsAmbiguous: false, DecimalMark: '.' } ? seen : null;
        decimalComma ??= reading is { IsAmbiguous: false, DecimalMark: ',' } ? seen : null;
        hasTooSmall |= reading.IsTooSmall;
        if (seen.Text is [.., 'r' or 'R'])
        {
            markedCredit ??= Cell.IsMarkedCredit(seen.Text) ? seen : null;
            hasMarkedDebit |= Cell.IsMarkedDebit(seen.Text);
        }

        if (reading.Affixes.Currency is { } name)
        {
            currencies.Add(Currency.Find(name)?.Sign ?? name);
        }
    }

    private void SettleDoubts()
    {
        if (decimalPoint is { } point && decimalComma is { } comma)
        {
            var both = $"{point} on {point.Row.Place} and {comma} on {comma.Row.Place}";
            inputs.Notes.Add(doubts is [var first, ..]
                ? throw first.Seen.Row.Refusal($"{first.Seen} could be thousands or a decimal, because the column has both {both}. Write all the amounts one way.")
                : $"The amounts are written two ways, as in {both}. Each could mean only one number, and was read as that.");
        }

        var mark = decimalPoint is not null ? '.' : decimalComma is not null ? ',' : inputs.Format.Locale.DecimalMark;
        foreach (var doubt in doubts.Where(doubt => doubt.Mark != mark))
        {
            doubt.Amounts[doubt.At] = InRange(doubt.Seen.Row, doubt.AsThousands);
        }

        if (RestsOnLocale && doubts.Find(doubt => doubt.Mark == mark) is { } fraction)
        {
            inputs.Notes.Add($"Amounts such as {fraction.Seen} were read with a decimal {(mark == ',' ? "comma" : "point")}, as {inputs.Format.Number(fraction.Amounts[fraction.At])}. "
                + "If they are thousands, change the number format.");
        }
    }

    private readonly record struct Sighting(TableRow Row, string Text)
    {
        public override string ToString() => Phrases.Quote(Text);
    }

    /// <summary>An amount such as "25.000", held as a decimal until the column shows which it is.</summary>
    private sealed record Doubt(Sighting Seen, decimal[] Amounts, int At, char Mark, decimal AsThousands);
}
