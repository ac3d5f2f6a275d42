using System.Diagnostics.CodeAnalysis;

namespace PvCalculator.Web.Reports;

/// <summary>An answer as a spreadsheet works it out: one formula for the page, and the rest for the workbook.</summary>
/// <remarks>
/// An input can be changed in the workbook just where some formula names it. So an input that sets a table's shape
/// goes into formulas as a plain figure.
/// </remarks>
public abstract class Formulas(Format format)
{
    protected const string OneRoot = "One root. If the flows change sign more than once, the site finds any others.";

    // Enough to clear a double's noise from an exact half cent, before it is rounded.
    private const int DecimalsOfTie = 9;

    /// <summary>
    /// The main result, unrounded, in the form of <see cref="Reports.Formula"/>; null where none gives it.
    /// </summary>
    public virtual string? Formula => null;

    public abstract IEnumerable<SheetPart> Parts();

    protected static ResultPart Gives(string result, string? formula) => new(result, formula);

    protected static ColumnPart Fills(string column, string? formula) => new(column, _ => formula);

    protected static ColumnPart Fills(string column, Func<SheetRow, string?> formula) => new(column, formula);

    /// <summary>A figure, or an error where a change has left it no meaning.</summary>
    [return: NotNullIfNotNull(nameof(figure))]
    protected static string? Unless(string? isMeaningless, string? figure) =>
        isMeaningless is null || figure is null ? figure : $"IF({isMeaningless},NA(),{figure})";

    /// <summary>A time that was found, or an error where the goal is never reached.</summary>
    protected static string? Forwards(string? time) => Unless($"{time}<0", time);

    /// <summary>An amount without a double's noise, so that one which is 0 on paper has no sign.</summary>
    protected static string Cleared(string amount) => $"ROUND({amount},{DecimalsOfTie})";

    /// <summary>The step between two rounded rows of an unrounded running total, so that the steps add up.</summary>
    protected Func<SheetRow, string?> StepIn(string total)
    {
        var (first, later) = (Round($"[@{total}]"), $"{Round($"[@{total}]")}-{Round($"[^{total}]")}");
        return row => row.Index == 0 ? first : later;
    }

    /// <summary>To the currency's minor unit. Null stays null.</summary>
    [return: NotNullIfNotNull(nameof(amount))]
    public string? Round(string? amount) => amount is null ? null : $"ROUND({amount},{format.Decimals})";

    /// <summary>The same, for an entry that is often exactly half a unit, and that later rows build on.</summary>
    public string Post(string amount) => Round(Cleared(amount));
}
