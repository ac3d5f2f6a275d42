using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Forms;

/// <summary>Hands typed or uploaded cash flows to the table reader, and turns what it says into findings.</summary>
public static class FlowFields
{
    // Each flow takes four characters at least, so no text is written for a link that could not hold them.
    private const int MostFlowsInLink = Link.LongestQuery / 4;

    private static readonly FlowTable NoFlows = new([]);

    public static Field Flows { get; } = Field.Text("flows", "the cash flows", "-1000\n600\n600");

    public static ChoiceField<DateOrder> DateOrder { get; } = new("dateOrder", "the date order",
    [
        new(Text.DateOrder.DayFirst, "dmy", "Day first (31/01)"),
        new(Text.DateOrder.MonthFirst, "mdy", "Month first (01/31)"),
    ]);

    public static Field AmountColumn { get; } = Field.Text(
        "amountColumn",
        "the heading or number of the column that holds the amounts, or several with a minus between",
        "2");

    public static Parsed<FlowTable> CashFlows(this Form form, Frequency frequency)
    {
        var corrections =
            from dateOrder in form.Choice(DateOrder)
            from amountColumn in form.Entries.Text(AmountColumn)
            select new Corrections { DateOrder = dateOrder, AmountColumn = amountColumn };
        var noFlows = corrections.Select(_ => NoFlows);
        if (form.Entries.BodyFault is { } fault)
        {
            return noFlows.With(Flows.Refuse(fault));
        }

        return corrections.IsRefused ? noFlows : corrections.Then(given => Read(form.Entries, new(form.Format)
        {
            Frequency = frequency,
            Corrections = given,
            Cancellation = form.Entries.Cancellation,
        }));
    }

    private static Parsed<FlowTable> Read(Entries entries, ReadingOptions options) => entries.Upload is { } file
        ? ReadFile(file, options)
        : entries.Text(Flows).Then(text => ReadText(text?.ReplaceLineEndings("\n") ?? "", options));

    // Typed text stays as it was typed.
    private static Parsed<FlowTable> ReadText(string text, ReadingOptions options)
    {
        var parsed = AsParsed(FlowReader.ReadText(text, options));
        return parsed.IsRefused ? parsed : parsed.With(LinkTo(parsed.Value, () => text, options.Corrections));
    }

    private static Parsed<FlowTable> ReadFile(ArraySegment<byte> file, ReadingOptions options)
    {
        var reading = FlowReader.ReadFile(file, options);
        var parsed = AsParsed(reading);
        if (reading.FileText is not { } ownText)
        {
            return parsed;
        }

        // A refused file fills the box line for line, so that it can be put right there.
        if (reading.Flows is not { } flows)
        {
            return parsed.With(new Refill(Flows.Name, ownText));
        }

        // Its own text also stays where another number format would read it differently, so that changing that works.
        if (flows.RestsOnLocale)
        {
            return parsed.With(new Refill(Flows.Name, ownText)).With(LinkTo(flows, ownText, options.Corrections));
        }

        string FlowsText() => flows.ToText(options.Format.Locale);
        return parsed
            .With(new Refill(Flows.Name, FlowsText))
            .With(new Refill(AmountColumn.Name, () => ""))
            .With(LinkTo(flows, FlowsText, new()));
    }

    private static Parsed<FlowTable> AsParsed(FlowReading reading) => new(reading.Flows ?? NoFlows, new()
    {
        Notes = [.. reading.Notes],
        Refusals = reading.Failure is { } failure ? [.. Blamed(failure).Select(field => field.Refuse(failure.Message))] : [],
    });

    private static Field[] Blamed(TableFailure failure) => failure.Asks switch
    {
        ReadingControl.DateOrder => [DateOrder],

        // A question about columns is also one about the flows, which a script may be watching for errors.
        ReadingControl.AmountColumn => [AmountColumn, Flows],
        _ => [Flows],
    };

    private static Findings LinkTo(FlowTable flows, Func<string> makeText, Corrections corrections)
    {
        if (flows.Amounts.Length > MostFlowsInLink || makeText() is not { Length: <= Link.LongestQuery } text)
        {
            return new() { IsTooLongForLink = true };
        }

        Parameter[] column = corrections.AmountColumn is { } name ? [new(AmountColumn.Name, name)] : [];
        return new() { Parameters = [.. column, new(Flows.Name, text)] };
    }
}
