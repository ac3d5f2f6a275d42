using PvCalculator.Core;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>Rows of payments at one compound rate, as a spreadsheet formula.</summary>
internal sealed class PaymentFormula(QuotedRate rate, DayCount dayCount)
{
    private const int YearsDecimals = 13;

    /// <summary>The value of some of a timeline's series at its origin; null where a formula cannot hold it.</summary>
    public string? Sum(IReadOnlyList<PaymentSeries> all, TimelineValuation valuation, Func<PaymentSeries, bool> counts)
    {
        List<string?> terms =
        [
            .. from one in all.Index()
               where counts(one.Item)
               select Closed(one.Item) ?? Listed(one.Item, valuation.Entries.Where(entry => entry.Series == one.Index)),
        ];
        return terms.Contains(null) ? null : terms.Count == 0 ? "0" : string.Join('+', terms);
    }

    /// <summary>A value at the origin, carried to the moment of valuing.</summary>
    public string Carried(string sum, Instant to) => to.Years == 0 ? sum : $"({sum})*{Growth(Number(to.Years))}";

    private static string Number(double number) => Sheet.Number(decimal.Round((decimal)number, YearsDecimals));

    private string Years(Term term) => Sheet.Number(term.Length) + Sheet.Over(dayCount.Adjust(term.Unit));

    private string Growth(string years) => rate.IsContinuous
        ? $"EXP({Sheet.Nominal(rate)}*{years})"
        : $"(1+{Sheet.PerPeriod(rate)})^({years}{Sheet.Times(rate.Compounding)})";

    private string RateOver(Interval gap) => gap.Unit != TimeUnit.Day && gap.Term.PeriodsAt(rate.Compounding) == 1
        ? Sheet.PerPeriod(rate)
        : $"{Growth(Years(gap.Term))}-1";

    // Payments between two rises are one level annuity, and those annuities are themselves a rising one.
    private string? Closed(PaymentSeries series)
    {
        var (rise, every) = (series.Rise, series.Every);
        var perRise = rise.Size == 0 || !rise.IsYearly ? 1
            : every.Unit == TimeUnit.Day ? null
            : every.CountIn(Term.Years(1));

        // Where the rise is the rate, a spreadsheet's PV divides noise by noise.
        var isRegular = series.At.Date is null && !rise.AddsAmount && (rise.Size == 0 || rise.Size != rate.Percent);
        if (!isRegular || perRise is not { } level || (!series.IsForever && series.Count % level != 0))
        {
            return null;
        }

        var amount = Sheet.Operand(series.Amount);
        var first = level == 1 ? amount : $"PV({RateOver(every)},{level},-{amount},0,1)";
        var step = RateOver(level == 1 ? every : Interval.Year);
        var net = rise.Size == 0 ? step : $"(1+{step})/(1+{Sheet.Fraction(rise.Size)})-1";
        var atStart = series.IsForever ? $"{first}*(1+1/({net}))"
            : series.Count == level ? first
            : $"PV({net},{series.Count / level},-{first},0,1)";
        return series.At.Time.Length == 0 ? atStart : $"{atStart}/{Growth(Years(series.At.Time))}";
    }

    private string? Listed(PaymentSeries series, IEnumerable<TimelineEntry> entries)
    {
        var all = series.IsForever || series.Count > Sheet.MostNumbers ? [] : entries.ToList();
        if (all.Count != series.Count)
        {
            return null;
        }

        var years = $"{{{string.Join(',', all.Select(entry => Number(entry.When.Years)))}}}";
        if (series.Rise.Size == 0)
        {
            return $"SUMPRODUCT({Sheet.Operand(series.Amount)}/{Growth(years)})";
        }

        // The entries are after tax, or at the size that was found, so they are scaled back to the row's own.
        var scale = (double)series.Amount / all[0].UnroundedAmount;
        var amounts = all.ConvertAll(entry => entry.UnroundedAmount * scale);
        return amounts.TrueForAll(amount => Math.Abs(amount) <= (double)Limits.MaxAmount)
            ? $"SUMPRODUCT({{{string.Join(',', amounts.Select(Number))}}}/{Growth(years)})"
            : null;
    }
}
