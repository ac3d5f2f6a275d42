namespace PvCalculator.Web.Reports;

/// <summary>A page's reply to one request: a report or the refusals, and what the form should show.</summary>
public sealed record Answer(PageDefinition Page, Entries Entries, Settings Settings, Findings Findings)
{
    private const string NoLink = "These entries are too long for a link, so there is none. ";

    /// <summary>Null where the question is refused.</summary>
    public Report? Report { get; private init; }

    /// <summary>The answer that this one is compared with; null where there is none.</summary>
    public Answer? Kept { get; private init; }

    /// <summary>For a short form, its calculator's answer, which has the tables and the downloads.</summary>
    public Answer? CalculatorAnswer { get; init; }

    /// <summary>For a short form whose entries could be read, the same question on the full calculator.</summary>
    public RelatedLink? InFull { get; init; }

    /// <summary>The query that gives this answer again; null where it is refused or too long for an address.</summary>
    public string? Query { get; private init; }

    /// <summary>The same, without any kept answer.</summary>
    public string? OwnQuery { get; private init; }

    /// <summary>This question as the value of <see cref="Versus.Field"/>; null where it is too long.</summary>
    public Parameter? AsKept => OwnQuery is null
        ? null
        : new(Versus.Field.Name, Link.Query(Findings.Parameters, Format.Locale).TrimStart('?'));

    public string? Path => Query is null ? null : $"/{Page.Slug}{Query}";

    public Format Format => Settings.Format;

    /// <summary>The first thing wrong with each input.</summary>
    public IEnumerable<Refusal> Refusals => Findings.Refusals.DistinctBy(refusal => refusal.Field);

    public IReadOnlyList<string> Notes => [.. Findings.Notes.Select(note => note.Text)];

    private string NoLinkNote => NoLink + (Page.TakesUpload
        ? "To keep or send them, download the CSV of the flows: it reads back to the same answer."
        : "To keep or send them, copy the results.");

    public string? ErrorAt(string name) => Findings.Refusals.FirstOrDefault(refusal => refusal.Field == name)?.Message;

    /// <summary>
    /// What to show in a field: the entry as it was typed, unless reading or solving has replaced it.
    /// </summary>
    public string Shown(string name) =>
        Findings.Refills.LastOrDefault(refill => refill.Field == name)?.Text() ?? Entries[name];

    public bool IsRefilled(string name) => Findings.Refills.Any(refill => refill.Field == name);

    /// <summary>The number that a field was read as; null where it was not read as one.</summary>
    public decimal? NumberIn(string name) => Findings.Parameters.FirstOrDefault(read => read.Name == name)?.Value;

    /// <summary>The query of this answer beside another; null where that is too long for an address.</summary>
    public string? QueryBeside(Answer other) =>
        OwnQuery is not null && other.AsKept is { } kept
        && Settings.Query([.. Findings.Parameters, kept]) is { Length: <= Link.LongestQuery } query
            ? query
            : null;

    internal Answer Refused(Refusal refusal) =>
        new(Page, Entries, Settings, Findings.And(new() { Refusals = [refusal] })) { InFull = InFull };

    internal Answer Beside(Answer kept)
    {
        var query = QueryBeside(kept);
        string[] noLink = query is null && Query is not null
            ? ["The two questions together are too long for a link."]
            : [];
        var added = new Findings
        {
            Notes = [.. kept.Notes.Except(Notes).Select(note => $"On the kept answer: {note}"), .. noLink],
            Refills = kept.AsKept is { } text ? [new(text.Name, () => text.Text)] : [],
        };
        return this with { Kept = kept, Query = query, Findings = Findings.And(added) };
    }

    internal Answer With(Report report)
    {
        var query = Settings.Query(Findings.Parameters);
        var hasLink = !Findings.IsTooLongForLink && query.Length <= Link.LongestQuery;
        var added = new Findings
        {
            Notes = hasLink ? [.. report.Notes] : [.. report.Notes, NoLinkNote],
            Refills = [.. report.Refills],
        };
        var link = hasLink ? query : null;
        return this with { Report = report, Query = link, OwnQuery = link, Findings = Findings.And(added) };
    }
}
