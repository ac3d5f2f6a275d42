using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Forms;

/// <summary>Hands typed or uploaded cash flows to the table reader, and turns what it says into findings.</summary>
public static class FlowFields
{
    // Each flow takes four characters at least, so no text is written for a link that could not hold them.
    private const int MostFlowsInLink = Link.LongestQuery / 4;

    // A workbook's text can be longer than its file, and the box must be able to come back.
    private const int LongestTextInBox = TableLimits.MostBytes;

    private const string NeedsChecking = "This reading of the table is a guess, and needs checking.";

    private static readonly FlowTable NoFlows = new([]);

    public static Field Flows { get; } = Field.Text("flows", "cash flows", "-1000\n600\n600");

    public static Refusal TooLarge { get; } = Flows.Refuse(
        $"The flows come to more than {Phrases.AmountLimit}, the largest amount this calculator gives. "
        + "Enter them in thousands or millions.");

    /// <summary>Where they are refused, the table has no flows.</summary>
    /// <param name="frequency">Null leaves it to the table.</param>
    public static Parsed<FlowTable> CashFlows(this Form form, Purpose purpose, Frequency? frequency = null)
    {
        var options = new ReadingOptions(form.Format)
        {
            Purpose = purpose,
            Frequency = frequency,
            Cancellation = form.Entries.Cancellation,
        };
        var entries = form.Entries[ReadingFields.Point] is [_, ..] cells
            ? form.Entries.With(ReadingFields.Cells.Name, cells).With(ReadingFields.Lines.Name, "")
            : form.Entries;
        Parsed<FlowTable> ReadAsCorrected() => (form with { Entries = entries }).Corrections().Then(corrections => Read(
            entries,
            options with { Corrections = purpose == Purpose.Investment ? corrections : corrections with { Opening = null } }));

        var flows = ReadAsCorrected();
        foreach (var (place, names) in ReviewFingerprint.Choices.Index())
        {
            if (flows.Findings.Reading is { } reading && ReviewFingerprint.HasChanged(place, entries, reading) && names.Any(name => entries[name] != ""))
            {
                entries = entries.Without(name => names.Contains(name, StringComparer.OrdinalIgnoreCase));
                flows = ReadAsCorrected();
            }
        }

        // The review shows the choices that were used, and not those that were sent.
        var changed = ReviewFingerprint.Choices.SelectMany(names => names).Distinct().Where(name => entries[name] != form.Entries[name]);
        return WithGuess(flows, entries)
            .Check(_ => Confirmation.FaultIn(entries))
            .With(new Findings { Refills = [.. changed.Select(name => new Refill(name, () => entries[name]))] });
    }

    private static Parsed<FlowTable> WithGuess(Parsed<FlowTable> flows, Entries entries) => flows.Findings.Reading?.Guess switch
    {
        null => flows,
        var guess when Confirmation.Holds(entries, flows.Value) => flows.WithNote(guess.Source),
        var guess => flows with
        {
            Findings = new Findings { IsGuessed = true, Notes = [$"{NeedsChecking} {guess.Totals} {guess.Source}"] }.And(flows.Findings),
        },
    };

    private static Parsed<FlowTable> Read(Entries entries, ReadingOptions options) => entries switch
    {
        { BodyFault: { } fault } => Parsed.Of(NoFlows).With(Flows.Refuse(fault)),
        { Upload: { } file } => ReadFile(file, options),
        _ => entries.Text(Flows).Then(text => ReadText(text ?? "", options)),
    };

    // Typed text stays in the box as it was typed.
    private static Parsed<FlowTable> ReadText(string text, ReadingOptions options)
    {
        var reading = FlowReader.ReadText(text, options);
        var parsed = AsParsed(reading);
        if (reading.Flows is not { } flows)
        {
            return parsed;
        }

        return MayGoInLink(reading, options.Corrections)
            ? parsed.With(LinkTo(flows, () => text.Replace("\r\n", "\n")))
            : parsed.With(LinkToFlowsAlone(flows, options)).With(new Findings { LinkIsAbridged = true });
    }

    // A file's own text fills the box line for line, so that it can be corrected or put right with no second upload.
    private static Parsed<FlowTable> ReadFile(ArraySegment<byte> file, ReadingOptions options)
    {
        var reading = FlowReader.ReadFile(file, options);
        var parsed = AsParsed(reading);
        if (reading.FileText is not { } ownText)
        {
            return parsed;
        }

        if (reading.Flows is not { } flows)
        {
            return parsed.With(new Refill(Flows.Name, ownText));
        }

        // Plain flows are tidied, unless another number format or a correction could read them differently.
        var isTidied = reading is { Guess: null, Review.HasOnlyFlows: true } && !flows.RestsOnLocale && options.Corrections.AreNone
            && flows is { Holding: null, NamedFrequency: null };
        string BoxText() => !isTidied && ownText() is { Length: <= LongestTextInBox } text
            ? text
            : flows.ToText(options.Format.Locale);
        return parsed
            .With(new Refill(Flows.Name, BoxText))
            .With(LinkToFlowsAlone(flows, options))
            .With(new Findings { LinkIsAbridged = !isTidied });
    }

    private static Parsed<FlowTable> AsParsed(FlowReading reading) => new(reading.Flows ?? NoFlows, new()
    {
        Notes = [.. reading.Notes],
        Reading = reading,
        Refusals = reading.Failure is { } failure
            ? [.. Blamed(failure).Select(field => field.Refuse(failure.Message))]
            : [],
    });

    private static Field[] Blamed(TableFailure failure) => failure.Asks switch
    {
        null => [Flows],
        ReadingControl.Types => [.. ReadingFields.TypeLists],

        // A program may also settle this by saying how its trades or transfers count.
        ReadingControl.Opening => [ReadingFields.Opening, .. ReadingFields.TypeLists],

        // A question about columns is also one about the flows, which a script may be watching for errors.
        ReadingControl.AmountColumn or ReadingControl.TimeColumn or ReadingControl.Lines => [ReadingFields.Of(failure.Asks.Value), Flows],
        { } control => [ReadingFields.Of(control)],
    };

    // A link may be sent to anyone, so typed text goes in it only where it holds nothing but the flows.
    private static bool MayGoInLink(FlowReading reading, Corrections corrections) =>
        reading is { Guess: null, Review.HasOnlyFlows: true, Flows: { PassedOverAny: false, Holding: null } }
        && reading.Sheet!.Sheets.Count == 0 && (corrections with { DateOrder = null }).AreNone;

    private static Findings LinkToFlowsAlone(FlowTable flows, ReadingOptions options) =>
        LinkTo(flows, () => (flows with { Descriptions = null }).ToText(options.Format.Locale));

    private static Findings LinkTo(FlowTable flows, Func<string> makeText) =>
        flows.Amounts.Length <= MostFlowsInLink && makeText() is { Length: <= Link.LongestQuery } text
            ? new() { Parameters = [new(Flows.Name, text)] }
            : new() { IsTooLongForLink = true };
}
