namespace PvCalculator.Core;

/// <summary>
/// What an investment has earned, from its flows as the investor's pocket saw them and what is still held.
/// </summary>
public sealed class Investment
{
    internal const int DaysInYear = 365;

    private Investment()
    {
    }

    /// <summary>The flows in time order. What is still held comes last, as if it were sold.</summary>
    public IReadOnlyList<DatedFlow> Flows { get; private init; } = [];

    /// <summary>The negative flows added up, as a positive sum.</summary>
    public decimal PaidIn { get; private init; }

    /// <summary>The positive flows added up.</summary>
    public decimal TakenOut { get; private init; }

    /// <summary>What is still held.</summary>
    public decimal Value { get; private init; }

    /// <summary>
    /// What came out and is still held, less what went in. It is made of the rounded sums, so they add up.
    /// </summary>
    public decimal Gain => Money.Unsigned(TakenOut + Value - PaidIn);

    /// <summary>Every effective yearly rate at which the flows are worth zero, as XIRR has it.</summary>
    public RatesOfReturn Returns { get; private init; } = null!;

    /// <summary>The rate nearest zero. Null where there is none, as after a total loss.</summary>
    public double? YearlyPercent => Returns.NearestZeroPercent;

    /// <summary>From the first flow to the last, or to the valuation.</summary>
    public int Days => Flows[^1].Date.DayNumber - Flows[0].Date.DayNumber;

    /// <summary>The same time in years of 365 days.</summary>
    public double Years => (double)Days / DaysInYear;

    /// <summary>Whether the yearly rate is an extrapolation.</summary>
    public bool IsUnderAYear => Days < DaysInYear;

    /// <summary>Finds the totals and the return.</summary>
    /// <param name="flows">From 1 to 100,000, in any order; negative where paid in.</param>
    /// <param name="holding">What is still held, valued no earlier than the last flow; null where nothing is.</param>
    /// <param name="decimals">The currency's decimal places.</param>
    /// <param name="cancellation">Stops the search for rates.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// An argument is out of range, or the holding is negative.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Outcome<Investment> Measure(
        IEnumerable<DatedFlow> flows, DatedFlow? holding, int decimals = 2, CancellationToken cancellation = default)
    {
        DatedFlow[] moves = [.. flows.OrderBy(flow => flow.Date)];
        ArgumentOutOfRangeException.ThrowIfZero(moves.Length, nameof(flows));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(moves.Length, Limits.MaxCashFlows, nameof(flows));
        ArgumentOutOfRangeException.ThrowIfNegative(holding?.Amount ?? 0, nameof(holding));
        ArgumentOutOfRangeException.ThrowIfLessThan(
            holding?.Date ?? DateOnly.MaxValue, moves[^1].Date, nameof(holding));

        DatedFlow[] all = holding is { } held ? [.. moves, held] : moves;
        var series = CashFlowSeries.Dated(all, Limits.MaxCashFlows + 1);
        var paidIn = moves.Sum(flow => Math.Max(-flow.Amount, 0));
        var takenOut = moves.Sum(flow => Math.Max(flow.Amount, 0));
        var value = holding?.Amount ?? 0;
        if (!Limits.IsAmount(paidIn) || !Limits.IsAmount(takenOut + value))
        {
            return NoAnswer.AmountTooLarge;
        }

        return new Investment
        {
            Flows = all,
            MoveCount = moves.Length,
            PaidIn = Money.Round(paidIn, decimals),
            TakenOut = Money.Round(takenOut, decimals),
            Value = Money.Round(value, decimals),
            Returns = series.FindRatesOfReturn(cancellation),
        };
    }

    /// <summary>How many of the <see cref="Flows"/> really moved money.</summary>
    internal int MoveCount { get; private init; }

    /// <summary>The totals so far at evenly spaced dates, from the first flow to the end.</summary>
    /// <param name="mostStages">Two or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">Fewer than two stages are asked for.</exception>
    /// <remarks>For a chart of the site. Use <see cref="Flows"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<InvestmentStage> History(int mostStages) => InvestmentStage.Of(this, mostStages);
}
