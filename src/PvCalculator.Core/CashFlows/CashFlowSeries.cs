using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

// The site's NpvFormulas repeats these rules as spreadsheet formulas. Change both together.

/// <summary>
/// From 1 to 100,000 uneven cash flows. The earliest is today, unless <see cref="StartingIn"/> or
/// <see cref="ValuedAt"/> moves it. A spreadsheet's NPV puts it one period out.
/// </summary>
public sealed class CashFlowSeries
{
    private readonly double[] times;
    private readonly decimal[] amounts;
    private readonly int[]? givenOrder;

    private CashFlowSeries(
        double[] times, decimal[] amounts, Frequency compounding, bool isDated, int mostFlows = Limits.MaxCashFlows)
    {
        ArgumentOutOfRangeException.ThrowIfZero(amounts.Length, "flows");
        ArgumentOutOfRangeException.ThrowIfGreaterThan(amounts.Length, mostFlows, "flows");
        ArgumentOutOfRangeException.ThrowIfLessThan(compounding.PerYear(), 1, "frequency");
        var ascending = true;
        for (var k = 0; k < amounts.Length; k++)
        {
            Limits.CheckAmount(amounts[k], "flows");
            ascending &= k == 0 || times[k - 1] <= times[k];
        }

        givenOrder = ascending ? null : [.. Enumerable.Range(0, times.Length).OrderBy(k => times[k])];
        this.times = givenOrder is null ? times : Array.ConvertAll(givenOrder, k => times[k]);
        this.amounts = givenOrder is null ? amounts : Array.ConvertAll(givenOrder, k => amounts[k]);
        (Compounding, IsDated) = (compounding, isDated);
    }

    /// <summary>The number of flows.</summary>
    public int Count => amounts.Length;

    /// <summary>Whether the flows have dates.</summary>
    public bool IsDated { get; }

    /// <summary>The compounding of the rates that the series gives: its frequency, or yearly for dated flows.</summary>
    public Frequency Compounding { get; }

    /// <summary>The time from the first flow to the last.</summary>
    public double Years => times[^1] / TicksPerYear;

    /// <summary>The plain sum of the flows.</summary>
    public decimal Total => amounts.Sum();

    /// <summary>
    /// The periods, or days for dated flows, from the moment of valuing to the first flow. It moves present values,
    /// but no rate of return, and payback still counts from the first flow.
    /// </summary>
    public decimal Lead { get; private set; }

    internal int TicksPerYear => IsDated ? Frequency.Daily.PerYear() : Compounding.PerYear();

    /// <summary>Periods or days from today, ascending.</summary>
    internal ReadOnlySpan<double> Times => times;

    internal ReadOnlySpan<decimal> Amounts => amounts;

    private int FirstDayNumber { get; init; }

    /// <summary>Flows one period apart, the first today.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There are no flows or over 100,000, one is above 10^15 in size, or a frequency has no periods.
    /// </exception>
    public static CashFlowSeries Regular(IEnumerable<decimal> amounts, Frequency frequency = Frequency.Annually)
    {
        var given = amounts.ToArray();
        var times = new double[given.Length];
        for (var k = 0; k < times.Length; k++)
        {
            times[k] = k;
        }

        return new(times, given, frequency, isDated: false);
    }

    /// <summary>Flows placed by period number, in any order and with any gaps.</summary>
    /// <inheritdoc cref="Regular" path="/exception"/>
    public static CashFlowSeries Periodic(IEnumerable<PeriodicFlow> flows, Frequency frequency = Frequency.Annually)
    {
        var given = flows.ToArray();
        var first = given.Length > 0 ? given.Min(flow => flow.Period) : 0;
        return new(Array.ConvertAll(given, flow => (double)(flow.Period - first)), Array.ConvertAll(given, flow => flow.Amount), frequency, isDated: false);
    }

    /// <summary>
    /// Flows in any order, discounted to the earliest date by actual days / 365, as XNPV and XIRR do.
    /// </summary>
    /// <inheritdoc cref="Regular" path="/exception"/>
    public static CashFlowSeries Dated(IEnumerable<DatedFlow> flows) => Dated(flows, Limits.MaxCashFlows);

    internal static CashFlowSeries Dated(IEnumerable<DatedFlow> flows, int mostFlows)
    {
        var given = flows as DatedFlow[] ?? [.. flows];
        var (times, amounts, first) = (new double[given.Length], new decimal[given.Length], int.MaxValue);
        foreach (var flow in given)
        {
            first = Math.Min(first, flow.Date.DayNumber);
        }

        for (var k = 0; k < given.Length; k++)
        {
            (times[k], amounts[k]) = (given[k].Date.DayNumber - first, given[k].Amount);
        }

        return new(times, amounts, Frequency.Annually, isDated: true, mostFlows) { FirstDayNumber = first };
    }

    /// <summary>The same flows, with the first so many periods from today; days, for dated flows.</summary>
    public CashFlowSeries StartingIn(decimal periods)
    {
        var moved = (CashFlowSeries)MemberwiseClone();
        moved.Lead = periods;
        return moved;
    }

    /// <summary>The same dated flows, valued at a date before, among or after them.</summary>
    /// <exception cref="InvalidOperationException">The flows have no dates.</exception>
    public CashFlowSeries ValuedAt(DateOnly date) => IsDated
        ? StartingIn(FirstDayNumber - date.DayNumber)
        : throw new InvalidOperationException("Only dated flows can be valued at a date.");

    /// <summary>The net present value, with the measures that come from the same discounting.</summary>
    /// <exception cref="ArgumentException">The rate does not compound, or the decimals are not from 0 to 4.</exception>
    public Outcome<Appraisal> Appraise(InterestRate rate, int decimals = 2) =>
        Discounting.Appraise(this, rate, decimals);

    /// <summary>Each flow discounted, in time order. A row that would pass a limit is left out.</summary>
    /// <inheritdoc cref="Appraise" path="/exception"/>
    public IEnumerable<DiscountedFlow> Discount(InterestRate rate, int decimals = 2) =>
        Discounting.Rows(this, rate, decimals);

    /// <summary>Every rate above −100% a period at which the NPV is zero. It needs no guess.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public RatesOfReturn FindRatesOfReturn(CancellationToken cancellation = default) =>
        RatesOfReturn.Of(this, cancellation);

    /// <summary>
    /// The modified internal rate of return in percent: outflows are discounted to today at one rate and inflows
    /// grown to the last flow at the other. Null without both kinds of flow and some time between first and last.
    /// </summary>
    /// <exception cref="ArgumentException">A rate does not compound.</exception>
    public double? ModifiedRatePercent(InterestRate financeRate, InterestRate reinvestRate) =>
        ModifiedReturn.Percent(this, financeRate, reinvestRate);

    /// <summary>
    /// The NPV at 20 to 50 round rates that span zero, a given rate and the rates of return, ascending.
    /// </summary>
    /// <inheritdoc cref="Appraise" path="/exception"/>
    /// <remarks>For a chart of the site. Use <see cref="Appraise"/> at rates of your own.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<Scenario<decimal, decimal>> Profile(
        decimal ratePercent, RatesOfReturn returns, int decimals = 2, CancellationToken cancellation = default) =>
        NpvProfile.Of(this, ratePercent, returns, decimals, cancellation);

    /// <summary>
    /// Adds up the flows that share the time of the one at <paramref name="next"/>, and moves past them.
    /// </summary>
    internal decimal NetFrom(ref int next)
    {
        var net = amounts[next];
        while (++next < times.Length && times[next] == times[next - 1])
        {
            net += amounts[next];
        }

        return net;
    }

    /// <summary>The net flow at each time that has one.</summary>
    internal DoubleDouble[] NetAmounts()
    {
        var nets = new List<DoubleDouble>(Count);
        for (var next = 0; next < Count;)
        {
            if (NetFrom(ref next) is var net && net != 0)
            {
                nets.Add(net);
            }
        }

        return [.. nets];
    }

    internal int GivenIndex(int k) => givenOrder?[k] ?? k;

    /// <summary>A rate given as x = ln(growth per period or day), in percent on the series' own basis.</summary>
    internal double ToPercent(double x)
    {
        var periods = Compounding.PerYear();
        return (100.0 * periods * Precise.ExpM1(x * (TicksPerYear / periods))) + 0.0;
    }
}
