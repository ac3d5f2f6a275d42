using PvCalculator.Core;

namespace PvCalculator.Text.Tables;

/// <summary>A control with which the visitor answers a question about a table. Each is a correction.</summary>
public enum ReadingControl
{
    DateOrder,
    AmountColumn,
}

/// <summary>What the visitor has said about a table. Each overrules what the reader would choose.</summary>
public sealed record Corrections
{
    public DateOrder? DateOrder { get; init; }

    /// <summary>A heading or a number from 1, or several with a minus between: "Revenue - Costs".</summary>
    public string? AmountColumn { get; init; }
}

/// <summary>All that a reading depends on, beside the table itself.</summary>
/// <param name="Format">Its locale decides "25.000" where the table does not, and a file's code page.</param>
public sealed record ReadingOptions(Format Format)
{
    /// <summary>How far apart periods are. It changes only the notes.</summary>
    public Frequency Frequency { get; init; } = Frequency.Annually;

    public Corrections Corrections { get; init; } = new();

    public CancellationToken Cancellation { get; init; }
}
