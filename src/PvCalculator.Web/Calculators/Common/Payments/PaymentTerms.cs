namespace PvCalculator.Web.Calculators;

/// <summary>The compounding and the day count under which rows of payments are valued.</summary>
public sealed record PaymentTerms(Compounding Compounding, DayCount DayCount)
{
    /// <summary>The day count joins the link only where there are dates or days for it to count.</summary>
    public static Parsed<PaymentTerms> Read(
        Form form, ChoiceField<Compounding> compoundings, IEnumerable<PaymentRow> rows, IEnumerable<Moment?> otherMoments)
    {
        var moments = rows.Select(row => row.Series.At).Concat(otherMoments.OfType<Moment>());
        var countsDays = moments.Any(moment => moment.Date is not null || moment.Time.Unit.IsDaily())
            || rows.Any(row => row.Series.Every.Unit == TimeUnit.Day);
        return
            from compounding in form.Choice(compoundings, Frequency.Annually)
            from dayCount in form.DayCountIf(countsDays || compounding.IsDaily())
            select new PaymentTerms(dayCount.Adjust(compounding), dayCount);
    }
}
