using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Calculators;

/// <summary>A row of payments, under its number in the link.</summary>
/// <param name="HasMoment">Whether it says when it starts.</param>
public sealed record PaymentRow(int Number, PaymentSeries Series, bool HasMoment);

/// <summary>Reads the rows of the timeline and of an offer.</summary>
public static class PaymentRows
{
    public static Field Amount { get; } = Field.Amount("amount", "the amount", "4000");

    public static Field At { get; } = Field.Moment("at", "the time or date of the first payment");

    public static Field Every { get; } = Field.Text("every", "the gap between payments", "month");

    public static Field Count { get; } = Field.Count("count", "the number of payments", "10");

    /// <summary>A percentage or an amount, as <see cref="RiseKind"/> says.</summary>
    public static Field Rise { get; } = Field.Amount("rise", "the rise", "2");

    public static ChoiceField<RiseKind> RiseKind { get; } = new("riseKind", "the kind of rise",
    [
        new(Core.RiseKind.PercentYearly, "percent-yearly", "% a year"),
        new(Core.RiseKind.PercentEach, "percent-each", "% each payment"),
        new(Core.RiseKind.AmountYearly, "amount-yearly", "more each year"),
        new(Core.RiseKind.AmountEach, "amount-each", "more each payment"),
    ]);

    public static Field ValueAt { get; } = Field.Moment("valueAt", "the time or date to value at");

    public static RowList List { get; } = new("payment", Amount, At, Every, Count, Rise, RiseKind);

    /// <param name="age">The visitor's age now, where the page asks for it.</param>
    public static Parsed<PaymentRow> PaymentRow(this Form form, int row, decimal? age = null)
    {
        var interval = form.OptionalInterval(Every.In(row));
        var gap = interval.Value ?? Interval.Year;
        var read =
            from size in form.Size(Amount.In(row), gap)
            from at in form.OptionalMoment(At.In(row), age)
            from every in interval
            from count in form.CountOrForever(Count.In(row), gap)
            from rise in form.RiseIn(row)
            let series = size with { At = at ?? Moment.Now, Every = gap, Count = count ?? 1, Rise = rise }
            select new PaymentRow(row, series with { IsForever = count is null }, at is not null);
        return read.Check(FaultIn).WithNote(read.IsRefused ? null : NoteOn(read.Value, form));
    }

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
            ? Count.In(tooMany.Number).Refuse(
                $"That makes too many. There can be up to {format.Number((decimal)Limits.MaxCashFlows)} "
                + "payments in all.")
            : MixedMoments(rows, otherMoments);
    }

    /// <summary>For a series that <c>FindEndless</c> gave.</summary>
    public static Refusal Endless(IEnumerable<PaymentRow> rows, PaymentSeries? series)
    {
        var row = rows.First(row => row.Series == series);
        var cause = row.Series.Rise.Size > 0
            ? "These payments rise as fast as the rate discounts them, or faster"
            : "The rate does not make later payments worth less";
        return Count.In(row.Number).Refuse(
            $"{cause}, so for ever they have no finite value. Enter a number of payments, or a higher rate.");
    }

    private static Parsed<PaymentSeries> Size(this Form form, Field field, Interval gap)
    {
        var text = form.Entries.Text(field);
        var mark = text.Value?.Replace(" ", "").Replace('−', '-');
        if (mark is "?" or "+?" or "-?")
        {
            var unknown = new PaymentSeries(mark == "-?" ? -1 : 1) { IsUnknown = true };
            return text.Select(_ => unknown).With(new Parameter(field.Name, mark.TrimStart('+')));
        }

        // "500 a month" is taken where it agrees with the row's gap.
        Frequency? paid = gap.Count == 1 ? gap.Unit.ToFrequency() : null;
        return form.OptionalAmount(field, paid).Required(field).Select(amount => new PaymentSeries(amount));
    }

    private static Parsed<Rise> RiseIn(this Form form, int row)
    {
        var field = Rise.In(row);
        var kind = form.Choice(RiseKind.In(row)).Or(Core.RiseKind.PercentYearly);
        var size = kind.Value is Core.RiseKind.AmountYearly or Core.RiseKind.AmountEach
            ? form.OptionalAmount(field).Or(0)
            : form.YearlyPercent(field with { Kind = FieldKind.Percent });

        // A form sends the kind for every row, but it joins the link only with a rise.
        var rise = size.Select(value => new Rise(value, kind.Value));
        return size.Value != 0 || kind.IsRefused ? rise.With(kind.Findings) : rise;
    }

    private static Refusal? FaultIn(PaymentRow row) => row.Series switch
    {
        { IsForever: true, At.Date: not null } => Count.In(row.Number).Refuse(
            "Payments for ever cannot have dates. Enter a number of payments, or times from now, such as 2 years."),
        { At.Date: not null, LastDate: null } => Count.In(row.Number).Refuse(
            "These payments would run past the year 9999. Enter fewer."),
        { Rise.AddsAmount: true } and ({ IsForever: true } or { IsUnknown: true }) => RiseKind.In(row.Number).Refuse(
            "Payments that are unknown or run for ever can rise only by a percentage."),
        { RisesTooFar: true } => Rise.In(row.Number).Refuse(
            "Over so many payments, this rise would make them too large to work with. Enter a smaller one."),
        _ => null,
    };

    private static string? NoteOn(PaymentRow row, Form form)
    {
        var (series, amount) = (row.Series, Phrases.Quote(form.Entries[Amount.In(row.Number).Name]));
        bool IsTyped(Field column) => form.Entries[column.In(row.Number).Name].Length > 0;
        return !IsTyped(Count) && (IsTyped(Every) || IsTyped(Rise))
            ? $"The payment of {amount} has no number of times, so it is counted once."
            : series.FallsPastZero ? $"The payments that start at {amount} fall past zero, and then flow the other way."
            : null;
    }

    private static Refusal? MixedMoments(
        IReadOnlyList<PaymentRow> rows, IEnumerable<(Field Field, Moment? Moment)> otherMoments)
    {
        var given = rows.Where(row => row.HasMoment)
            .Select(row => (Field: At.In(row.Number), Moment: (Moment?)row.Series.At))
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
            ? At.In(undated.Number).Refuse("With dates, every payment needs one. Enter its date, such as 2026-03-31.")
            : null;
    }
}
