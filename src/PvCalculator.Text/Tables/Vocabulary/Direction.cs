namespace PvCalculator.Text.Tables;

/// <summary>Which way the money of a type of row moves.</summary>
public enum Direction
{
    Unknown,

    /// <summary>To the visitor.</summary>
    In,

    /// <summary>From the visitor. For an investor, that is a deposit or a purchase.</summary>
    Out,
    Skip,

    /// <summary>Each amount's own sign says.</summary>
    AsSigned,

    /// <summary>The signs are the account's, so the visitor's are the opposite.</summary>
    Reversed,

    /// <summary>No money moves: the row says what is still held.</summary>
    Value,
}
