namespace PvCalculator.Web.Calculators;

/// <summary>An answer as it goes back into its own hidden field, so that choosing another unknown carries on.</summary>
internal static class FoundEntries
{
    /// <summary>A negative amount says that the question was amiss, so it is not carried into the next.</summary>
    public static string Amount(decimal? amount, Format format) => Number(amount < 0 ? null : amount, format);

    public static string Rate(InterestRate rate, Format format) =>
        Number(rate.AsEntry() is { } percent ? decimal.Round(percent, 4) : null, format);

    // 15.3333 years would not be a whole number of payments, so such a term names a unit in which it is whole.
    public static string Term(Term term, TimeUnit chosen)
    {
        var unit = new[] { chosen, TimeUnit.Month, TimeUnit.Week }.First(unit => double.IsInteger(term.In(unit)));
        var length = NumberText.Plain((decimal)term.In(unit));
        return unit == chosen ? length : $"{length} {Fields.TermUnit[unit].Key}";
    }

    private static string Number(decimal? number, Format format) =>
        number is { } some ? NumberText.For(format.Locale, some) : "";
}
