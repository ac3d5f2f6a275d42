using System.Globalization;
using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>Every payment for the download, and a window of years for the page, which keeps a long term quick.</summary>
public sealed record ScheduleTable(
    IReadOnlyList<Column> Columns, IReadOnlyList<ScheduleRow> Payments, IReadOnlyList<ScheduleRow> Years, int PerYear)
    : Table("Schedule", Columns, Payments.Select(ToRow))
{
    private const int MostYearsOnPage = 50;
    private const int MostPaymentsOnPage = 800;

    /// <summary>Runs of years, each a page long.</summary>
    public IEnumerable<ScheduleRow[]> Windows => Years.Chunk(YearsOnPage);

    /// <summary>The columns over one year's payments.</summary>
    public IReadOnlyList<Column> PaymentColumns => [Columns[0] with { Label = "No." }, .. Columns.Skip(1)];

    // A multiple of five, so that windows start at years that are easy to find.
    private int YearsOnPage => Math.Min(MostYearsOnPage, MostPaymentsOnPage / PerYear / 5 * 5);

    public static Row ToRow(ScheduleRow row) => new(
        Value.Ordinal(row.Period),
        Value.Money(row.Payment),
        Value.Money(row.Interest),
        Value.Money(row.Principal),
        Value.Money(row.Balance));

    /// <summary>The window that holds the year asked for, or else the first.</summary>
    public ScheduleRow[] WindowAround(string? year)
    {
        var isKnown = int.TryParse(year, CultureInfo.InvariantCulture, out var asked) && asked >= 1 && asked <= Years.Count;
        return Windows.ElementAtOrDefault(isKnown ? (asked - 1) / YearsOnPage : 0) ?? [];
    }

    public IEnumerable<Row> PaymentsIn(ScheduleRow year) => Rows.Skip((year.Period - 1) * PerYear).Take(PerYear);
}
