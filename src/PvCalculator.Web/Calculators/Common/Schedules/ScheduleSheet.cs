using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>What the spreadsheets of an annuity and a loan share.</summary>
internal abstract class ScheduleSheet(Format format) : Spreadsheet(format)
{
    /// <summary>Where the term is the unknown, the schedule has rows to spare, so that the term can grow.</summary>
    protected static int WithRoom(int payments, Frequency frequency) =>
        Math.Min((2 * payments) + (int)frequency, Limits.MaxYears * (int)frequency);

    /// <summary>A total of a schedule, or an error where the payments have outgrown its rows.</summary>
    protected static string Unless(string? hasOutgrown, string total) =>
        hasOutgrown is null ? total : $"IF({hasOutgrown},NA(),{total})";
}
