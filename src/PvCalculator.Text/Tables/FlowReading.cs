namespace PvCalculator.Text.Tables;

/// <summary>What came of reading a table: either its flows or a failure.</summary>
public sealed record FlowReading
{
    public FlowTable? Flows { get; init; }

    public TableFailure? Failure { get; init; }

    /// <summary>What might surprise in the reading, as far as it got.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The reading, to show and correct. Null where no table was found.</summary>
    public TableReview? Review { get; init; }

    /// <summary>
    /// A file's own text, line for line, so that it can be put right in the box. It is made only when asked for.
    /// Null for typed text, and for a file that could not be opened or is past a limit.
    /// </summary>
    public Func<string>? FileText { get; init; }
}
