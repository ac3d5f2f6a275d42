using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>Every rate at which some flows are worth zero, and what explains their number.</summary>
public sealed class RatesOfReturn
{
    private RatesOfReturn()
    {
    }

    /// <summary>
    /// The rates in percent, ascending: nominal yearly at the series' frequency, or effective yearly for dated flows.
    /// A loss so deep that a double cannot tell it from −100% a period shows as exactly that.
    /// </summary>
    public IReadOnlyList<double> Percents { get; private init; } = [];

    /// <summary>
    /// How often the flows change sign, once those at the same time are netted. There are at most this many rates.
    /// </summary>
    public int SignChanges { get; private init; }

    /// <summary>
    /// The sign of the first net flow, which the NPV takes at high rates. Zero where the flows all cancel, so that
    /// every rate fits.
    /// </summary>
    public int FirstSign { get; private init; }

    /// <summary>Whether at one of the rates the NPV touches zero without crossing it.</summary>
    public bool TouchesZero { get; private init; }

    /// <summary>How many further rates are too large for a double.</summary>
    public int TooLargeCount { get; private init; }

    /// <summary>
    /// Whether the search proved that there is no other rate. Only flows contrived to cancel to many digits defeat it.
    /// </summary>
    public bool IsProvenComplete { get; private init; } = true;

    /// <summary>The rate nearest zero; null where there is none.</summary>
    public double? NearestZeroPercent => NearestZero(Percents);

    /// <summary>
    /// The rate that a person most likely means: the one nearest zero among those that agree with the plain total,
    /// so that an investment which paid back more than it cost has a return above zero.
    /// </summary>
    public double? LikeliestPercent =>
        NearestZero([.. Percents.Where(percent => Math.Sign(percent) == ExpectedSign)]) ?? NearestZeroPercent;

    private int ExpectedSign { get; init; }

    internal static RatesOfReturn OfCancellingFlows { get; } = new();

    internal static RatesOfReturn Of(CashFlowSeries series, CancellationToken cancellation) =>
        NetFlows(series) is { } sum
            ? Of(sum, RootFinder.Search(sum, cancellation), series.ToPercent, () => Math.Sign(series.Total))
            : OfCancellingFlows;

    internal static RatesOfReturn Of(
        ExponentialSum sum, RootFinder search, Func<double, double> toPercent, Func<int> signOfTotal)
    {
        var percents = new List<double>(search.Roots.Count);
        var touches = false;
        foreach (var root in search.Roots)
        {
            if (toPercent(root.X) is var percent && double.IsFinite(percent))
            {
                percents.Add(percent);
                touches |= root.Multiplicity % 2 == 0;
            }
        }

        return new()
        {
            Percents = percents,
            SignChanges = sum.SignChanges,
            FirstSign = Math.Sign(sum.Amounts[0]),
            ExpectedSign = percents.Count > 1 ? -Math.Sign(sum.Amounts[0]) * signOfTotal() : 0,
            TouchesZero = touches,
            TooLargeCount = search.Roots.Count - percents.Count,
            IsProvenComplete = search.IsProven,
        };
    }

    private static double? NearestZero(IReadOnlyList<double> percents) =>
        percents.Count == 0 ? null : percents.MinBy(Math.Abs);

    private static ExponentialSum? NetFlows(CashFlowSeries series)
    {
        double[] times = ExponentialSum.NewBuffer(series.Count), amounts = ExponentialSum.NewBuffer(series.Count);
        var given = series.Times;
        var count = 0;
        for (var next = 0; next < given.Length;)
        {
            var time = given[next];
            var net = (double)(next + 1 < given.Length && given[next + 1] == time ? series.NetFrom(ref next) : series.Amounts[next++]);
            if (net != 0)
            {
                (times[count], amounts[count]) = (time, net);
                count++;
            }
        }

        return count == 0 ? null : new(times, amounts, count, series.NetAmounts);
    }
}
