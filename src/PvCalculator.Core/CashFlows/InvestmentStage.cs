namespace PvCalculator.Core;

/// <summary>An <see cref="Investment"/> at the end of one day.</summary>
public sealed class InvestmentStage
{
    private InvestmentStage()
    {
    }

    /// <summary>The day.</summary>
    public DateOnly Date { get; private init; }

    /// <summary>All that was paid in by then, unrounded.</summary>
    public decimal PaidIn { get; private init; }

    /// <summary>All that was taken out by then, unrounded.</summary>
    public decimal TakenOut { get; private init; }

    /// <summary>
    /// The gain by then, had the return come steadily. Null where there is no return, or it passes a limit.
    /// </summary>
    public double? SteadyGain { get; private init; }

    internal static List<InvestmentStage> Of(Investment investment, int mostStages)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(mostStages, 2);
        var flows = investment.Flows;
        var growth = 1 + ((investment.YearlyPercent ?? double.NaN) / 100);
        double Grown(double sum, DateOnly from, DateOnly to) =>
            sum * Math.Pow(growth, (double)(to.DayNumber - from.DayNumber) / Investment.DaysInYear);

        var stages = new List<InvestmentStage>();
        var (paidIn, takenOut, balance, balanceDate) = (0m, 0m, 0.0, flows[0].Date);
        var next = 0;
        foreach (var date in EvenDates(flows[0].Date, investment.Days, mostStages))
        {
            for (; next < investment.MoveCount && flows[next].Date <= date; next++)
            {
                var flow = flows[next];
                paidIn += Math.Max(-flow.Amount, 0);
                takenOut += Math.Max(flow.Amount, 0);
                balance = Grown(balance, balanceDate, flow.Date) - (double)flow.Amount;
                balanceDate = flow.Date;
            }

            var gain = Grown(balance, balanceDate, date) + (double)(takenOut - paidIn);
            var isKnown = growth > 0 && Math.Abs(gain) <= (double)Limits.MaxAmount;
            stages.Add(new() { Date = date, PaidIn = paidIn, TakenOut = takenOut, SteadyGain = isKnown ? gain : null });
        }

        return stages;
    }

    private static IEnumerable<DateOnly> EvenDates(DateOnly first, int days, int most)
    {
        var steps = Math.Min(days, most - 1);
        return Enumerable.Range(0, steps + 1)
            .Select(step => first.AddDays((int)((long)days * step / Math.Max(steps, 1))));
    }
}
