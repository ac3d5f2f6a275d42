using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Calculators;

/// <summary>An answer as it goes back into its own hidden field, so that choosing another unknown carries on.</summary>
internal static class FoundEntries
{
    public static string Amount(decimal? number, Format format) =>
        number is { } some ? NumberText.For(format.Locale, some) : "";

    public static string Rate(InterestRate rate, Format format) =>
        Amount(rate.AsEntry() is { } percent ? decimal.Round(percent, 4) : null, format);

    // 15.3333 years would not be a whole number of payments, so such a term names a unit in which it is whole.
    public static string Term(Term term, TimeUnit chosen)
    {
        var unit = new[] { chosen, TimeUnit.Month, TimeUnit.Week }.First(unit => double.IsInteger(term.In(unit)));
        var length = NumberText.Plain((decimal)term.In(unit));
        return unit == chosen ? length : $"{length} {Fields.TermUnit[unit].Key}";
    }
}
