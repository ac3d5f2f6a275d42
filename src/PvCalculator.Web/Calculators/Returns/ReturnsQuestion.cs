using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Calculators;

/// <summary>Reads an investment's flows and what is still held. A typed value or date overrules the table's.</summary>
/// <param name="Holding">Null where nothing is still held.</param>
public sealed record ReturnsQuestion(FlowTable Flows, DatedFlow? Holding, CancellationToken Cancellation)
    : IQuestion<ReturnsQuestion>
{
    private const string NothingPaidIn = "Nothing in this table was paid in, so there is no return to find. "
        + "If these amounts are what you paid in, choose their column with a minus before it. "
        + "An export must go back to the first purchase or deposit.";

    public static Field Worth { get; } = Field.Amount("value", Noun.AsIs("what the holding is worth now"), ExampleWorth) with { Label = "worth now" };

    public static Field ValueDate { get; } = Field.Date("valueDate", "date of that value");

    /// <summary>What the example's rows are worth.</summary>
    internal const string ExampleWorth = "23500";

    public static Parsed<ReturnsQuestion> Read(Form form)
    {
        if (ReturnsRows.AreInUse(form.Entries))
        {
            var date = form.OptionalDate(ValueDate);
            var today = Parsed.Of<DateOnly?>(form.Entries.Today).With(ValueDate.With(form.Entries.Today));
            return Read(form, ReturnsRows.Read(form), date is { Value: null, IsRefused: false } ? today : date);
        }

        // The example's value says nothing of a table that has just taken the place of its rows.
        if (form.Entries[Worth.Name] == ExampleWorth && form.Entries[ValueDate.Name] == "" && ReturnsRows.List.Sent(form.Entries).Count > 0)
        {
            return Read(form with { Entries = form.Entries.With(Worth.Name, "") }).With(new Refill(Worth.Name, () => ""));
        }

        var table = form.CashFlows(Purpose.Investment)
            .RefuseIf(HasNothingPaidIn, ReadingFields.AmountColumn.Refuse(NothingPaidIn))
            .RefuseIf(HasNothingPaidIn, FlowFields.Flows.Refuse(NothingPaidIn));
        return Read(form, table, form.OptionalDateBesideTable(ValueDate));
    }

    private static Parsed<ReturnsQuestion> Read(Form form, Parsed<FlowTable> payments, Parsed<DateOnly?> valueDate) =>
        from flows in payments
        from typedWorth in form.OptionalAmount(Worth)
            .RefuseIf(worth => worth < 0, Worth.Refuse("What the holding is worth cannot be below 0."))
        from typedDate in valueDate
        from holding in ReadHolding(flows, typedWorth, typedDate, form.Format)
        select new ReturnsQuestion(flows, holding, form.Entries.Cancellation);

    private static bool HasNothingPaidIn(FlowTable flows) =>
        flows.Amounts.Length > 0 && flows.Amounts.All(amount => amount >= 0);

    private static Parsed<DatedFlow?> ReadHolding(FlowTable flows, decimal? typedWorth, DateOnly? typedDate, Format format)
    {
        // Until the table has been read, nobody knows whether it gives the value.
        if (flows.Dates is null)
        {
            return Parsed.Absent<DatedFlow>();
        }

        if (typedWorth is { } worth)
        {
            return Dated(worth, typedDate, flows).WithNote(flows.Holding is { } own && own.Amount != worth
                ? $"The value that you entered was used, not the table's {format.Money(own.Amount)}."
                : null);
        }

        if (flows.Holding is not { } stated)
        {
            return Parsed.Refused<DatedFlow>(Worth.Refuse(
                "What is the holding worth now, with any cash in the account? Enter 0 if you have taken it all out."));
        }

        // The link holds the flows alone, so the table's value goes beside them.
        var held = Dated(stated.Amount, typedDate ?? stated.Date, flows).With(Worth.With(stated.Amount));
        return typedDate is null && stated.Date is { } date ? held.With(ValueDate.With(date)) : held;
    }

    private static Parsed<DatedFlow?> Dated(decimal worth, DateOnly? date, FlowTable flows)
    {
        var last = flows.Dates!.Max();
        return date switch
        {
            _ when worth == 0 => Parsed.Absent<DatedFlow>(),
            null => Parsed.Refused<DatedFlow>(ValueDate.Refuse(
                $"On what date was it worth that? Enter one such as {Phrases.Iso(last)}, the day of the last flow, "
                + "or later.")),
            { } early when early < last => Parsed.Refused<DatedFlow>(ValueDate.Refuse(
                $"The value is from {Phrases.Spell(early)}, but money moved after that, on {Phrases.Spell(last)}. "
                + "Enter a value and a date from that day or later.")),
            { } day => Parsed.Of<DatedFlow?>(new(day, worth)),
        };
    }
}
