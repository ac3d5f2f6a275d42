namespace PvCalculator.Core;

/// <summary>
/// Two more ways to add interest. They are not members of <see cref="Frequency"/>, so that code which goes through
/// all its members can pass each to any calculation.
/// </summary>
public static class Frequencies
{
    /// <summary>
    /// Never: money grows by 1 + r × t. <see cref="LumpSum"/> and <see cref="Timeline.Value"/> take such a rate.
    /// </summary>
    public const Frequency Simple = (Frequency)(-1);

    /// <summary>Daily, in a year of 360 days.</summary>
    public const Frequency Daily360 = (Frequency)360;

    /// <summary>Whether it divides the year into periods, as all but simple and continuous interest do.</summary>
    public static bool HasPeriods(this Frequency frequency) => frequency > 0;
}
