namespace PvCalculator.Web.Calculators;

/// <param name="Tax">The share that is lost, in percent.</param>
public sealed record Offer(char Letter, string Name, IReadOnlyList<PaymentRow> Rows, decimal Tax)
{
    /// <summary>The taxes that take the place of <see cref="Tax"/>, by the number of their row.</summary>
    public required IReadOnlyDictionary<int, decimal> RowTaxes { get; init; }

    public bool IsTaxed => Rows.Any(row => TaxOn(row) != 0);

    /// <summary>Its name for people, and its letter for programs.</summary>
    public Value AsValue => Value.Choice(CompareFields.KeyOf(Letter), Name);

    public decimal? OwnTaxOf(PaymentRow row) => RowTaxes.TryGetValue(row.Number, out var tax) ? tax : null;

    public decimal TaxOn(PaymentRow row) => OwnTaxOf(row) ?? Tax;

    public Alternative ToAlternative() => new([.. Rows.Select(row => row.Series)])
    {
        TaxPercent = Tax,
        SeriesTaxPercents = [.. Rows.Select(OwnTaxOf)],
    };
}

/// <summary>The compare form, read.</summary>
/// <param name="Offers">In the order of their letters.</param>
/// <param name="Age">The visitor's, at the timeline's origin.</param>
public sealed record CompareQuestion(
    IReadOnlyList<Offer> Offers, QuotedRate Rate, PaymentTerms Terms, Goal Goal, Moment? ValuedAt, decimal? Age)
    : IQuestion<CompareQuestion>
{
    private const int LongestName = 40;
    private const int OldestAge = 130;

    public CancellationToken Cancellation { get; private init; }

    public IReadOnlyList<PaymentRow> Rows => [.. Offers.SelectMany(offer => offer.Rows).OrderBy(row => row.Number)];

    public bool HasDates => Offers[0].Rows[0].Series.At.Date is not null;

    public static Parsed<CompareQuestion> Read(Form form)
    {
        var question =
            from age in ReadAge(form)
            from offers in ReadOffers(form, age)
            from valuedAt in form.OptionalMoment(PaymentRows.ValueAt, age)
            from terms in PaymentTerms.Read(
                form, Fields.Compounding, offers.SelectMany(offer => offer.Rows), [valuedAt])
            from rate in form.Rate(Fields.Rate, terms.Compounding)
            from goal in form.Choice(CompareFields.Goal, Goal.Receive)
            select new CompareQuestion(offers, rate, terms, goal, valuedAt, age)
            {
                Cancellation = form.Entries.Cancellation,
            };
        return question.Check(read => read.Fault(form));
    }

    public Decision ToDecision(int decimals) => new(Offers.Select(offer => offer.ToAlternative()))
    {
        Goal = Goal,
        ValuedAt = ValuedAt,
        DayCount = Terms.DayCount,
        Decimals = decimals,
        Cancellation = Cancellation,
    };

    private static Parsed<decimal?> ReadAge(Form form) => TypedNumber.Read(form, CompareFields.Age).IfGiven(typed =>
    {
        var isAge =
            typed is { Reading.IsBare: true, Affixes.Unit: null or TimeUnit.Year, Value: >= 0 and <= OldestAge };
        return typed.AcceptUnless(isAge ? null : $"{typed.Quoted} is not an age. Enter it in years, such as 62.");
    });

    private static Parsed<IReadOnlyList<Offer>> ReadOffers(Form form, decimal? age) =>
        from rows in CompareFields.Rows.Read(form, number =>
            from letter in form.Choice(CompareFields.Offer.In(number)).Required(CompareFields.Offer.In(number), 'A')
            from row in form.PaymentRow(number, new(age))
            select (Letter: letter, Row: row))
        let byLetter = rows.GroupBy(one => one.Letter, one => one.Row).OrderBy(offer => offer.Key)
        from offers in Parsed.All(byLetter.Select(offer => ReadOffer(form, offer.Key, [.. offer])))
        select offers;

    private static Parsed<Offer> ReadOffer(Form form, char letter, IReadOnlyList<PaymentRow> rows)
    {
        var field = CompareFields.Name(letter);
        var name = form.Entries.Text(field).Select(text => Phrases.Shorten(text ?? "", LongestName));
        return
            from typed in name.Value.Length > 0 ? name.With(new Parameter(field.Name, name.Value)) : name
            from tax in form.Share(CompareFields.Tax(letter))
            from rowTaxes in ReadRowTaxes(form, rows)
            select new Offer(letter, typed.Length > 0 ? typed : $"Offer {letter}", rows, tax) { RowTaxes = rowTaxes };
    }

    private static Parsed<Dictionary<int, decimal>> ReadRowTaxes(Form form, IEnumerable<PaymentRow> rows) =>
        from taxes in Parsed.All(
            from row in rows
            select form.OptionalShare(CompareFields.RowTax.In(row.Number)).Select(tax => (row.Number, Tax: tax)))
        select taxes.Where(one => one.Tax is not null).ToDictionary(one => one.Number, one => one.Tax!.Value);

    private Refusal? Fault(Form form)
    {
        if (Offers.Count < 2)
        {
            var empty = CompareFields.Rows.Sent(form.Entries).Except(Rows.Select(row => row.Number));
            return PaymentRows.Amount.In(empty.FirstOrDefault(CompareFields.Rows.Next(form.Entries))).Refuse(
                "It takes two offers to compare. Enter an amount for each.");
        }

        return Rows.FirstOrDefault(row => row.Series.IsUnknown) is { } marked
            ? PaymentRows.Amount.In(marked.Number)
                .Refuse("Enter a number. The timeline page can find an amount marked ?.")
            : PaymentRefusals.FaultAmong(Rows, [(PaymentRows.ValueAt, ValuedAt)], form.Format);
    }
}
