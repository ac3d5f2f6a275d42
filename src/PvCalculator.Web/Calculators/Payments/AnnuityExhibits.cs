namespace PvCalculator.Web.Calculators.Payments;

internal static class AnnuityExhibits
{
    private const int PointsOnCurve = 61;
    private const int MostBars = 50;

    public static IEnumerable<Exhibit> All(AnnuityQuestion question, AnnuitySolution solution, PaymentSchedule schedule)
    {
        var perYear = (int)question.Annuity.Frequency;
        var balances = Chart.Thin(schedule.Rows, PointsOnCurve).Select(row => new Point((double)row.Period / perYear, row.Balance));
        yield return new Chart("balance", "Balance over time", new("Years", AxisKind.Number), new("Balance", AxisKind.Money),
            [new("Balance", SeriesRole.Main, balances.Prepend(new(0, solution.PresentValue)))]);

        var years = schedule.ByYear();
        var byYear = years.Count > 3;
        var noun = Phrases.Capitalize(question.PaymentNoun);
        var bars = Chart.Thin(byYear ? years : schedule.Rows, MostBars).ToList();
        yield return new Chart("split", question.IsLoan ? "Interest against principal" : "Interest against deposits", new(byYear ? "Year" : noun, AxisKind.Number), new("Amount", AxisKind.Money),
        [
            new(question.IsLoan ? "Principal" : "Deposits", SeriesRole.OtherBar, bars.Select((row, index) => new Point(index, question.IsLoan ? row.Principal : row.Payment))),
            new("Interest", SeriesRole.Bar, bars.Select((row, index) => new Point(index, row.Interest))),
        ])
        { Labels = [.. bars.Select(row => row.Period.ToString(CultureInfo.InvariantCulture))], IsStacked = true };

        Column[] columns =
            [new("period", "Year"), new("payment", $"{noun}s"), new("interest", "Interest"), new("principal", question.IsLoan ? "Principal" : "Increase"), new("balance", "Balance")];
        yield return new ScheduleTable(columns, schedule.Rows, years, perYear)
        {
            View = "_Schedule",
            IsWide = true,
            Caption = schedule.End == ScheduleEnd.Open
                ? "The payments never end, so these are the first 30 years. Open a year to see its payments."
                : $"As a bank would post it: every entry is rounded, and the last {question.PaymentNoun} closes the balance. Open a year to see its {question.PaymentNoun}s.",
        };
    }
}

/// <summary>Every payment for the download, and a window of years for the page, which keeps the longest term quick.</summary>
public sealed record ScheduleTable(IReadOnlyList<Column> Columns, IReadOnlyList<ScheduleRow> Payments, IReadOnlyList<ScheduleRow> Years, int PerYear)
    : Table("schedule", "Schedule", Columns, Payments.Select(ToRow))
{
    private const int MostPaymentsOnPage = 800;

    public int YearsOnPage => Math.Min(50, MostPaymentsOnPage / PerYear / 5 * 5);

    public static Row ToRow(ScheduleRow row) =>
        new(false, Value.Ordinal(row.Period), Value.Money(row.Payment), Value.Money(row.Interest), Value.Money(row.Principal), Value.Money(row.Balance));

    /// <summary>The first year of the window that holds the one asked for.</summary>
    public int WindowStart(string? year) => int.TryParse(year, CultureInfo.InvariantCulture, out var asked) && asked >= 1 && asked <= Years.Count
        ? asked - ((asked - 1) % YearsOnPage)
        : 1;

    public IEnumerable<Row> PaymentsIn(int year) => Rows.Skip((year - 1) * PerYear).Take(PerYear);
}
