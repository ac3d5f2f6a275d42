namespace PvCalculator.Web.Calculators;

/// <summary>Why rows of payments, each of whose fields has been read, cannot be valued.</summary>
public static class PaymentRefusals
{
    public static Refusal? FaultIn(PaymentRow row) => row.Series switch
    {
        { IsForever: true, At.Date: not null } => PaymentRows.Count.In(row.Number).Refuse(
            "Payments for ever cannot have dates. Enter a number of payments, or times from now, such as 2 years."),
        { At.Date: not null, LastDate: null } => PaymentRows.Count.In(row.Number).Refuse(
            "These payments would run past the year 9999. Enter fewer."),
        { Rise.AddsAmount: true } and ({ IsForever: true } or { IsUnknown: true }) =>
            PaymentRows.RiseKind.In(row.Number).Refuse(
            "Payments that are unknown or run for ever can rise only by a percentage."),
        { RisesTooFar: true } => PaymentRows.Rise.In(row.Number).Refuse(
            "Over so many payments, this rise would make them too large to work with. Enter a smaller one."),
        _ => null,
    };

    /// <summary>
    /// What is wrong with the rows together, and with the page's other moments; null where nothing is.
    /// </summary>
    public static Refusal? FaultAmong(
        IReadOnlyList<PaymentRow> rows, IEnumerable<(Field Field, Moment? Moment)> otherMoments, Format format)
    {
        if (rows.Count == 0)
        {
            return null;
        }

        var payments = 0;
        return rows.FirstOrDefault(row => (payments += row.Series.Count) > Limits.MaxCashFlows) is { } tooMany
            ? PaymentRows.Count.In(tooMany.Number).Refuse(
                $"That makes too many. There can be up to {format.Number((decimal)Limits.MaxCashFlows)} "
                + "payments in all.")
            : MixedMoments(rows, otherMoments);
    }

    /// <summary>For a series that <c>FindEndless</c> gave.</summary>
    /// <param name="ages">Null where the page does not ask for the visitor's age.</param>
    public static Refusal Endless(IEnumerable<PaymentRow> rows, PaymentSeries? series, Ages? ages = null)
    {
        var row = rows.First(row => row.Series == series);
        var cause = row.Series.Rise.Size > 0
            ? "These payments rise as fast as the rate discounts them, or faster"
            : "The rate does not make later payments worth less";
        var advice = ages is not null && PaymentCounts.UntilAnAge(row.Series.At.Time.TotalYears, ages) is { } entry
            ? $"To run them to an age, enter {entry}. Or enter a number of payments, or a higher rate."
            : "Enter a number of payments, or a higher rate.";
        return PaymentRows.Count.In(row.Number).Refuse($"{cause}, so for ever they have no finite value. {advice}");
    }

    private static Refusal? MixedMoments(
        IReadOnlyList<PaymentRow> rows, IEnumerable<(Field Field, Moment? Moment)> otherMoments)
    {
        var given = rows.Where(row => row.HasMoment)
            .Select(row => (Field: PaymentRows.At.In(row.Number), Moment: (Moment?)row.Series.At))
            .Concat(otherMoments.Where(other => other.Moment is not null))
            .Select(one => (one.Field, IsDate: one.Moment!.Value.Date is not null))
            .ToList();
        var hasDates = given is [{ IsDate: true }, ..];
        if (given.Find(one => one.IsDate != hasDates).Field is { } odd)
        {
            return odd.Refuse(hasDates
                ? "Dates cannot be mixed with times from now. Enter a date here too, such as 2026-03-31."
                : "Dates cannot be mixed with times from now. Enter a time here too, or dates in every row.");
        }

        return hasDates && rows.FirstOrDefault(row => !row.HasMoment) is { } undated
            ? PaymentRows.At.In(undated.Number)
                .Refuse("With dates, every payment needs one. Enter its date, such as 2026-03-31.")
            : null;
    }
}
