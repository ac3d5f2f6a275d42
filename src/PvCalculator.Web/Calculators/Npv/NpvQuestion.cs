using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Calculators;

/// <summary>Reads the NPV form, and offers the other ways in which its flows could be meant.</summary>
/// <param name="Rate">Null where only the rate of return is wanted.</param>
public sealed record NpvQuestion(FlowTable Flows, Frequency Frequency, QuotedRate? Rate, CancellationToken Cancellation)
    : IQuestion<NpvQuestion>
{
    private const int LatestFirstFlow = 100_000;

    private static readonly Note FindReturn = new(
        "This looks like the history of an investment. "
        + "For what it earned, transfers must be told from trades, and what is still held must be counted.",
        new("Find its return", "returns"));

    public static Field FinanceRate { get; } = Field.Percent("financeRate", "finance rate", "6");

    public static Field ReinvestRate { get; } = Field.Percent("reinvestRate", "reinvestment rate", "4");

    public static Field FirstInField { get; } =
        new("firstIn", FieldKind.Term, "periods from today to the first flow", "1");

    public static Field ValueAtField { get; } = Field.Date("valueAt", "date to value the flows at");

    /// <summary>What outflows cost, for the MIRR.</summary>
    public QuotedRate? Finance { get; init; }

    /// <summary>What inflows earn, for the MIRR.</summary>
    public QuotedRate? Reinvest { get; init; }

    /// <summary>Whether <see cref="Finance"/> was given, and is not just the rate.</summary>
    public bool HasOwnFinanceRate { get; init; }

    public bool HasOwnReinvestRate { get; init; }

    /// <summary>The periods from today to the first flow. Always 0 for dated flows.</summary>
    public decimal FirstIn { get; init; }

    /// <summary>Always null for undated flows.</summary>
    public DateOnly? ValueAt { get; init; }

    /// <summary>
    /// Whether the flows are likely a history that lacks its closing value, on which no verdict can rest.
    /// </summary>
    public bool LooksLikeInvestment { get; init; }

    public CashFlowSeries ToSeries() =>
        ValueAt is { } date ? Flows.ToSeries(Frequency).ValuedAt(date) : Flows.ToSeries(Frequency).StartingIn(FirstIn);

    public static Parsed<NpvQuestion> Read(Form form) =>
        from chosen in form.Choice(Fields.PaymentFrequency)
        let reading = ReadFlows(form, chosen)
        from flows in reading
        let frequency = chosen ?? flows.NamedFrequency ?? Frequency.Annually
        let compounding = flows.IsByDay ? Frequency.Annually : frequency
        from rate in form.OptionalRate(Fields.Rate, compounding)
        from finance in form.OptionalRate(FinanceRate, compounding)
        from reinvest in form.OptionalRate(ReinvestRate, compounding)
        from firstIn in PeriodsToFirst(form, flows, frequency)
        from valueAt in ValuationDate(form, flows)
        select new NpvQuestion(flows, frequency, rate, form.Entries.Cancellation)
        {
            Finance = finance ?? rate,
            Reinvest = reinvest ?? rate,
            HasOwnFinanceRate = finance is not null,
            HasOwnReinvestRate = reinvest is not null,
            FirstIn = firstIn,
            ValueAt = valueAt,
            LooksLikeInvestment = IsHistory(reading),
        };

    private static Parsed<FlowTable> ReadFlows(Form form, Frequency? chosen)
    {
        var flows = form.CashFlows(Purpose.CashFlows, chosen);

        // The link may hold bare period numbers, which no longer say that they are months.
        var linked = flows.Value.NamedFrequency is { } named ? flows.With(Fields.PaymentFrequency.With(named)) : flows;

        // This matters more than any note on the reading but the one that calls it a guess, which is always the first.
        var (findings, place) = (linked.Findings, linked.Findings.IsGuessed ? 1 : 0);
        return IsHistory(flows) ? linked with { Findings = findings with { Notes = findings.Notes.Insert(place, FindReturn) } } : linked;
    }

    private static bool IsHistory(Parsed<FlowTable> flows) =>
        flows.Findings.Reading?.Review?.LooksLikeInvestment == true;

    private static Parsed<decimal> PeriodsToFirst(Form form, FlowTable flows, Frequency frequency)
    {
        var periods = TypedNumber.Read(form, FirstInField).IfGiven(typed => typed.AcceptUnless(ProblemWith(typed)));
        if (flows.Dates is not null && periods.Value is not (null or 0))
        {
            return periods.Select(_ => 0m)
                .WithNote("The flows have dates, so “First flow in” is not used. Give a date to value them at.");
        }

        return periods is { Value: null, IsRefused: false } && flows.FirstNumber is { } first
            ? FirstIsToday(first, flows, frequency)
            : periods.Or(0);
    }

    private static string? ProblemWith(TypedNumber typed) =>
        typed is { Value: >= 0 and <= LatestFirstFlow, Affixes: { Unit: null, HasPercent: false, Currency: null } }
            ? null
            : $"Enter {FirstInField.Noun} as a bare number from 0 to 100,000, such as {FirstInField.Sample}.";

    private static Parsed<decimal> FirstIsToday(decimal first, FlowTable flows, Frequency frequency)
    {
        var note = $"{flows.TimeHeading} {NumberText.Plain(first)} is the first, so it was taken as today.";
        var action = $"Count from {flows.TimeHeading.ToLowerInvariant()} 0 instead";
        return first > 0
            ? Parsed.Of(0m).With(new Note(note, new(action, "npv", FirstInField.With(first * flows.PeriodsInEach(frequency)))))
            : Parsed.Of(0m).WithNote(note);
    }

    private static Parsed<DateOnly?> ValuationDate(Form form, FlowTable flows)
    {
        var date = form.OptionalDateBesideTable(ValueAtField);
        return date.Value is not null && flows is { Dates: null, Amounts.Length: > 0 }
            ? date.Select<DateOnly?>(_ => null)
                .WithNote("The flows have no dates, so the date to value them at is not used.")
            : date;
    }
}
