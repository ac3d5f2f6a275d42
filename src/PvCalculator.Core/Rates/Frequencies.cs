namespace PvCalculator.Core;

/// <summary>
/// More on <see cref="Frequency"/>. These constants are not among its members, so that code which goes through all of
/// those can pass each to any calculation.
/// </summary>
public static class Frequencies
{
    /// <summary>The older spelling of <see cref="Compounding.Simple"/>. It is no frequency of payments.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public const Frequency Simple = (Frequency)(-1);

    /// <summary>Daily, in a year of 360 days.</summary>
    public const Frequency Daily360 = (Frequency)360;

    /// <summary>How many times a year it comes.</summary>
    public static int PerYear(this Frequency frequency) => (int)frequency;

    /// <summary>Whether it divides the year into periods, as all but simple and continuous interest do.</summary>
    /// <remarks>An older spelling. Use <see cref="Compounding.HasPeriods"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool HasPeriods(this Frequency frequency) => frequency > 0;
}
