namespace PvCalculator.Web.Calculators;

/// <summary>What the spreadsheets of an annuity and a loan share.</summary>
internal abstract class ScheduleFormulas(Format format) : Formulas(format)
{
    /// <summary>Where the term is the unknown, the schedule has rows to spare, so that the term can grow.</summary>
    protected static int WithRoom(int payments, Frequency frequency) =>
        Math.Min((2 * payments) + frequency.PerYear(), Limits.MaxYears * frequency.PerYear());
}
