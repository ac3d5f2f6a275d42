namespace PvCalculator.Core;

/// <summary>How often a payment is made, or interest is added. Each value is the number of times a year.</summary>
public enum Frequency
{
    /// <summary>The older spelling of <see cref="Compounding.Continuous"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    Continuously = 0,

    /// <summary>Once a year.</summary>
    Annually = 1,

    /// <summary>Twice a year.</summary>
    Semiannually = 2,

    /// <summary>Four times a year.</summary>
    Quarterly = 4,

    /// <summary>Twelve times a year.</summary>
    Monthly = 12,

    /// <summary>Every two weeks: 26 times a year.</summary>
    Biweekly = 26,

    /// <summary>52 times a year.</summary>
    Weekly = 52,

    /// <summary>365 times a year.</summary>
    Daily = 365,
}
