using PvCalculator.Web.Input.Numbers;

namespace PvCalculator.Web.Input.Tables;

/// <summary>Reads columns of amounts, settling their decimal mark once, from all their values.</summary>
internal static class AmountColumn
{
    public static decimal[] Read(List<TableRow> rows, ColumnRoles roles, Inputs inputs)
    {
        var credits = ReadCells(rows, roles.Amount.Index);
        var debits = roles.Debit is { } debit ? ReadCells(rows, debit.Index) : [];
        var mark = DecimalMark(rows, roles, credits, debits, inputs);

        // Some banks write their debits with a minus already.
        var debitSign = debits.Count(reading => reading.Value < 0) > debits.Count(reading => reading.Value > 0) ? 1 : -1;
        var amounts = new decimal[rows.Count];
        for (var at = 0; at < amounts.Length; at++)
        {
            var amount = InRange(rows[at], credits[at].Under(mark)) + (debits.Length == 0 ? 0 : debitSign * InRange(rows[at], debits[at].Under(mark)));
            amounts[at] = amount == 0 ? 0 : InRange(rows[at], roles.Direction is { } column ? amount * Direction(rows[at], column.Index) : amount);
        }

        if (roles.Direction is not null)
        {
            inputs.Notes.Add($"The sign of each amount was taken from {roles.Direction.Title}.");
        }

        if (rows.Find(row => Cell.IsMarkedCredit(row[roles.Amount.Index])) is { } credited && !rows.Exists(row => Cell.IsMarkedDebit(row[roles.Amount.Index])))
        {
            throw credited.Refusal($"{Phrases.Quote(credited[roles.Amount.Index])} could mean a credit or crores. Write the amount in digits, with a minus for money paid out.");
        }

        if (credits.Concat(debits).Any(reading => reading.IsTooSmall))
        {
            inputs.Notes.Add("Amounts are kept to 28 decimal places, so those smaller than that were counted as 0.");
        }

        NoteMixedCurrencies(credits.Concat(debits), inputs);
        return amounts;
    }

    private static NumberReading[] ReadCells(List<TableRow> rows, int column)
    {
        var readings = new NumberReading[rows.Count];
        for (var at = 0; at < readings.Length; at++)
        {
            var cell = rows[at][column];
            readings[at] = cell.Length == 0 ? default : Cell.ReadAmount(cell);
            if (!readings[at].IsNumber)
            {
                var problem = readings[at].Fault == NumberFault.TooLarge ? "is too large" : "is not an amount";
                throw rows[at].Refusal($"{Phrases.Quote(cell)} {problem}. Correct it, or enter 0 if no money moves.");
            }
        }

        return readings;
    }

    private static char DecimalMark(List<TableRow> rows, ColumnRoles roles, NumberReading[] credits, NumberReading[] debits, Inputs inputs)
    {
        (TableRow Row, string Cell, NumberReading Reading)? First(Predicate<NumberReading> match) =>
            Array.FindIndex(credits, match) is >= 0 and var credit ? (rows[credit], rows[credit][roles.Amount.Index], credits[credit])
            : Array.FindIndex(debits, match) is >= 0 and var debit ? (rows[debit], rows[debit][roles.Debit!.Index], debits[debit])
            : null;

        var point = First(reading => reading is { IsAmbiguous: false, DecimalMark: '.' });
        var comma = First(reading => reading is { IsAmbiguous: false, DecimalMark: ',' });
        if (point is not null && comma is not null)
        {
            var both = $"{Phrases.Quote(point.Value.Cell)} on {point.Value.Row.Place} and {Phrases.Quote(comma.Value.Cell)} on {comma.Value.Row.Place}";
            inputs.Notes.Add(First(reading => reading.IsAmbiguous) is { } doubtful
                ? throw doubtful.Row.Refusal($"{Phrases.Quote(doubtful.Cell)} could be thousands or a decimal, because the column has both {both}. Write all the amounts one way.")
                : $"The amounts are written two ways, as in {both}. Each could mean only one number, and was read as that.");
        }

        var mark = point is not null ? '.' : comma is not null ? ',' : inputs.Format.Locale.DecimalMark;
        if ((point ?? comma) is null && First(reading => reading.IsAmbiguous && reading.DecimalMark == mark) is { } fraction)
        {
            inputs.Notes.Add($"Amounts such as {Phrases.Quote(fraction.Cell)} were read with a decimal {(mark == ',' ? "comma" : "point")}, as {inputs.Format.Number(fraction.Reading.Value)}. "
                + "If they are thousands, change the number format.");
        }

        return mark;
    }

    private static decimal InRange(TableRow row, decimal amount) =>
        Math.Abs(amount) <= Limits.MaxAmount ? amount : throw row.Refusal($"The amount is too large. It can be up to {NumberFields.AmountLimit}.");

    private static int Direction(TableRow row, int column) => Headings.Direction(row[column]) is not 0 and var sign
        ? sign
        : throw row.Refusal($"{Phrases.Quote(row[column])} does not say whether this is a debit or a credit.");

    private static void NoteMixedCurrencies(IEnumerable<NumberReading> readings, Inputs inputs)
    {
        var named = readings.Select(reading => reading.Affixes.Currency).OfType<string>().Distinct().Select(name => Currency.Find(name)?.Sign ?? name).Distinct().Take(3).ToList();
        if (named.Count > 1)
        {
            inputs.Notes.Add($"The amounts carry different currency signs ({string.Join(", ", named)}). They were added as they stand; nothing is converted.");
        }
    }
}
