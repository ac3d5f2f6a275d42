using System.Globalization;

namespace PvCalculator.Web.Calculators;

/// <summary>
/// Every payment for the download, and a window of years for the page, which keeps a long term quick.
/// </summary>
/// <param name="Columns">The first is the payment's number, and any named "date" its date.</param>
public sealed record ScheduleTable(
    IReadOnlyList<Column> Columns, PaymentSchedule Schedule, int PerYear, Func<ScheduleRow, Row> ToRow)
    : Table("Schedule", Columns, Schedule.Rows.Select(ToRow))
{
    /// <summary>The value of <c>year</c> that asks for no window.</summary>
    public const string AllYears = "all";

    private const int MostYearsOnPage = 50;
    private const int MostPaymentsOnPage = 800;
    private const int MostPaymentsPrinted = 60;

    private readonly ILookup<int, ScheduleRow> paymentsByYear = Schedule.Rows.ToLookup(Schedule.YearOf);

    public override string View => "Common/Schedules/_Schedule";

    public override bool IsWide => true;

    public IReadOnlyList<ScheduleRow> Years { get; } = Schedule.ByYear();

    public bool HasDates => Schedule.Rows is [{ Date: not null }, ..];

    /// <summary>Runs of years, each a page long.</summary>
    public IEnumerable<ScheduleRow[]> Windows => Years.Chunk(YearsOnPage);

    /// <summary>The columns over the years.</summary>
    public IReadOnlyList<Column> YearColumns =>
        [Columns[0] with { Label = "Year" }, .. Columns.Skip(1).Select(WithoutDate)];

    /// <summary>The columns over one year's payments, where a date stands for the number.</summary>
    public IReadOnlyList<Column> PaymentColumns => [Columns[0] with { IsUnused = HasDates }, .. Columns.Skip(1)];

    // A multiple of five, so that windows start at years that are easy to find.
    private int YearsOnPage => Math.Min(MostYearsOnPage, MostPaymentsOnPage / PerYear / 5 * 5);

    /// <summary>The window that holds the year asked for, or else the first.</summary>
    public ScheduleRow[] WindowAround(string? year)
    {
        var asked = int.TryParse(year, CultureInfo.InvariantCulture, out var number) ? number : 0;
        return year == AllYears
            ? [.. Years]
            : Windows.FirstOrDefault(window => window.Any(row => row.Period == asked)) ?? Windows.FirstOrDefault([]);
    }

    /// <summary>A long schedule prints a line a year, and the entries of only those years that the visitor has opened.</summary>
    public bool PrintsEveryEntry(string? year) => year == AllYears || Schedule.Rows.Count <= MostPaymentsPrinted;

    public IEnumerable<Row> PaymentsIn(ScheduleRow year) => paymentsByYear[year.Period].Select(ToRow);

    private static Column WithoutDate(Column column) =>
        column.Name == "date" ? column with { IsUnused = true } : column;
}
