namespace PvCalculator.Web.Reports;

/// <summary>Everything a calculator has to say. The page, the JSON, the CSV and the copied text are all made from it.</summary>
public sealed class Report
{
    /// <summary>The main result first.</summary>
    public required IReadOnlyList<Result> Results { get; init; }

    /// <summary>A spreadsheet formula for the main result.</summary>
    public required string? Formula { get; init; }

    /// <summary>The parts that only a page needs, left unmade until one asks.</summary>
    public required Func<Explanation> Explain { get; init; }

    /// <summary>Charts and tables in reading order, made as they are asked for. The first is the chart beside the answer.</summary>
    public required IEnumerable<Exhibit> Exhibits { get; init; }

    public Value this[string name] => Results.First(result => result.Name == name).Value;
}

/// <param name="Name">Its name in JSON and in <c>data-result</c>.</param>
/// <param name="Hint">A few words on what it means.</param>
public sealed record Result(string Name, string Label, Value Value, string? Hint = null);

/// <summary>An answer in words.</summary>
public sealed class Explanation
{
    public required string Sentence { get; init; }

    /// <summary>What the answer means for a decision.</summary>
    public string? Verdict { get; init; }

    public required IReadOnlyList<Assumption> Assumptions { get; init; }

    public required IReadOnlyList<WorkingStep> Working { get; init; }

    /// <summary>Links that carry the numbers on. The first is shown as the next thing to do if <see cref="LeadsOn"/>.</summary>
    public IReadOnlyList<RelatedLink> Related { get; init; } = [];

    public bool LeadsOn { get; init; }
}

public sealed record Assumption(string Label, string Text);

/// <param name="Math">Plain text, in which ^{…} is a superscript.</param>
public sealed record WorkingStep(string Label, string Math);

/// <param name="Path">From the site's root, without any path prefix.</param>
public sealed record RelatedLink(string Text, string Path);
