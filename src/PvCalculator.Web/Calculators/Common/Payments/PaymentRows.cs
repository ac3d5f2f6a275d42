namespace PvCalculator.Web.Calculators;

/// <summary>A row of payments, under its number in the link.</summary>
/// <param name="HasMoment">Whether it says when it starts.</param>
public sealed record PaymentRow(int Number, PaymentSeries Series, bool HasMoment);

/// <summary>Reads the rows of the timeline and of an offer.</summary>
public static class PaymentRows
{
    public static Field Amount { get; } = Field.Amount("amount", "amount", "4000");

    public static Field At { get; } = Field.Moment("at", "time or date of the first payment");

    public static Field Every { get; } = Field.Text("every", "gap between payments", "month") with
    {
        Usual = [.. new[] { "week", "2 weeks", "month", "quarter", "6 months", "year" }.Select(gap => new Choice(gap, $"Every {gap}"))],
    };

    public static Field Count { get; } = Field.Count("count", "number of payments", "10") with
    {
        Usual =
        [
            new("once", "Just once"),
            .. new[] { 1, 5, 10, 20, 25, 30 }.Select(years => years == 1 ? "1 year" : $"{years} years").Select(time => new Choice(time, $"For {time}")),
            new(TermFields.Forever, "For ever"),
        ],
    };

    /// <summary>A percentage or an amount, as <see cref="RiseKind"/> says.</summary>
    public static Field Rise { get; } = Field.Amount("rise", "rise", "2");

    public static ChoiceField<RiseKind> RiseKind { get; } = new("riseKind", "kind of rise",
    [
        new(Core.RiseKind.PercentYearly, "percent-yearly", "% a year"),
        new(Core.RiseKind.PercentEach, "percent-each", "% each time"),
        new(Core.RiseKind.AmountYearly, "amount-yearly", "more a year"),
        new(Core.RiseKind.AmountEach, "amount-each", "more each time"),
    ]);

    public static Field ValueAt { get; } = Field.Moment("valueAt", "time or date to value at");

    public static RowList List { get; } = new("payment", Amount, At, Every, Count, Rise, RiseKind);

    /// <param name="ages">Null where the page does not ask for the visitor's age.</param>
    public static Parsed<PaymentRow> PaymentRow(this Form form, int row, Ages? ages = null)
    {
        var interval = form.Gap(row);
        var gap = interval.Value ?? Interval.Year;
        var read =
            from size in form.Size(Amount.In(row), gap)
            from at in form.OptionalMoment(At.In(row), ages?.Now)
            from every in interval
            from count in form.PaymentCount(Count.In(row), at, gap, ages)
            from rise in form.RiseIn(row)
            let series = size with { At = at ?? Moment.Now, Every = gap, Count = count ?? 1, Rise = rise }
            select new PaymentRow(row, series with { IsForever = count is null }, at is not null);
        return read.Check(PaymentRefusals.FaultIn).WithNote(read.IsRefused ? null : NoteOn(read.Value, form));
    }

    // "500 a month" gives the gap, where the gap's own field is empty.
    private static Parsed<Interval?> Gap(this Form form, int row)
    {
        var typed = form.OptionalInterval(Every.In(row));
        var unit = TypedNumber.Read(form, Amount.In(row)).Value?.Affixes.Unit;
        return typed is { Value: null, IsRefused: false } && unit is { } each
            ? Parsed.Of<Interval?>(new(1, each)).With(Every.In(row).With(new Interval(1, each)))
            : typed;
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
        var kind = form.Choice(RiseKind.In(row), Core.RiseKind.PercentYearly);
        var size = kind.Value is Core.RiseKind.AmountYearly or Core.RiseKind.AmountEach
            ? form.OptionalAmount(field).Or(0)
            : form.YearlyPercent(field with { Kind = FieldKind.Percent });

        // A form sends the kind for every row, but it joins the link only with a rise.
        var rise = size.Select(value => new Rise(value, kind.Value));
        return size.Value != 0 || kind.IsRefused ? rise.With(kind.Findings) : rise;
    }

    private static string? NoteOn(PaymentRow row, Form form)
    {
        var (series, amount) = (row.Series, Phrases.Quote(form.Entries[Amount.In(row.Number).Name]));
        bool IsTyped(Field column) => form.Entries[column.In(row.Number).Name].Length > 0;
        return !IsTyped(Count) && (IsTyped(Rise) || form.Gap(row.Number).Value is not null)
            ? $"The payment of {amount} has no number of times, so it is counted once."
            : series.FallsPastZero ? $"The payments that start at {amount} fall past zero, and then flow the other way."
            : null;
    }
}
