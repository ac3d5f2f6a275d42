namespace PvCalculator.Web.Calculators;

/// <summary>The figures that <see cref="LoanScheduleFormulas"/> saves with its formulas.</summary>
internal static class LoanScheduleTable
{
    public static Table Of(LoanCase solved, bool isAhead, LoanPeriods periods, int rowCount)
    {
        var loan = solved.Loan;
        Column[] columns =
        [
            new("period", "No."),
            new("date", "Date") { IsUnused = loan.Start is null },
            new("payment", "Payment"),
            new("interest", "Interest"),
            new("principal", "Principal"),
            new("balance", "Balance"),
            new("extra", "Extra, in the payment") { IsUnused = !(isAhead && solved.HasExtras) },
            new("due", "Due, without any extra"),
            new("rate", "Rate"),
            new("years", "Years, for the APRC") { IsUnused = loan.FirstPayment is null },
            .. periods.Lengths.Select(days => new Column($"of{days}", $"Periods of {days} days")),
        ];
        return new("Schedule", columns, Rows(solved, isAhead, periods, rowCount));
    }

    private static IEnumerable<Row> Rows(LoanCase solved, bool isAhead, LoanPeriods periods, int rowCount)
    {
        var plan = solved.Plan;
        var (posted, levels) = isAhead
            ? (plan.Schedule, plan.Levels)
            : (plan.WithoutExtras!, plan.LevelsWithoutExtras);
        var (counts, place) = (new int[periods.Lengths.Count], 0);
        Value[] Counts() => Array.ConvertAll(counts, count => Value.Ordinal(count));
        Value[] Blanks(int count) => new Value[count];

        var opening = Value.Money(plan.Loan.Principal);
        yield return new(
            [Value.Ordinal(0), Value.Date(plan.Loan.Start), .. Blanks(3), opening, .. Blanks(4), .. Counts()]);
        for (var period = 1; period <= rowCount; period++)
        {
            var row = posted.Rows.ElementAtOrDefault(period - 1);
            place += place + 1 < levels.Count && levels[place + 1].From == period ? 1 : 0;
            if (period > 1 && counts.Length > 0)
            {
                counts[periods.Lengths.ToList().IndexOf(periods.DaysIn(period))]++;
            }

            yield return new(
            [
                Value.Ordinal(period),
                Value.Date(plan.DueDate(period)),
                Value.Money(row.Payment),
                Value.Money(row.Interest),
                Value.Money(row.Principal),
                Value.Money(row.Balance),
                Value.Money(row.Extra),
                Value.Money(solved.Question.Method.PaymentFalls ? row.Payment - row.Extra : levels[place].Payment ?? row.Interest),
                Value.Percent(levels[place].Rate.NominalPercent),
                Value.Number(plan.Loan.FirstPayment is null ? null : plan.YearsTo(period)),
                .. Counts(),
            ]);
        }
    }
}
