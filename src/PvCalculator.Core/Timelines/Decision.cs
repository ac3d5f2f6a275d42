using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>Whether the amounts in a <see cref="Decision"/> are to be received or paid.</summary>
public enum Goal
{
    /// <summary>The highest value wins.</summary>
    Receive,

    /// <summary>Amounts are costs, given as positive, and the lowest value wins.</summary>
    Pay,
}

/// <summary>One offer in a <see cref="Decision"/>.</summary>
/// <param name="Series">Its payments. None is unknown.</param>
public sealed record Alternative(params IReadOnlyList<PaymentSeries> Series)
{
    /// <summary>The share of every payment that is lost, 0 to 100.</summary>
    public decimal TaxPercent { get; init; }

    /// <summary>
    /// Shares that take the place of <see cref="TaxPercent"/>, in the order of <see cref="Series"/>. A series with
    /// null here, or with no entry, has none of its own.
    /// </summary>
    public IReadOnlyList<decimal?> SeriesTaxPercents { get; init; } = [];
}

/// <summary>A choice between two or more offers, such as a lump sum and a pension, on one timeline.</summary>
/// <param name="alternatives">The offers, with up to 100,000 payments in all.</param>
public sealed class Decision(params IEnumerable<Alternative> alternatives)
{
    /// <summary>The offers as they were given.</summary>
    public IReadOnlyList<Alternative> Alternatives { get; } = [.. alternatives];

    /// <summary>Which way is better. The default is to receive.</summary>
    public Goal Goal { get; init; }

    /// <summary>When to value the offers. The default is now, or the earliest date.</summary>
    public Moment? ValuedAt { get; init; }

    /// <inheritdoc cref="Timeline.DayCount"/>
    public DayCount DayCount { get; init; }

    /// <summary>Digits in the currency's minor unit. The default is 2.</summary>
    public int Decimals { get; init; } = 2;

    /// <summary>
    /// Stops the ranking, and all that is later asked of it. The search for break-even rates takes its own token.
    /// </summary>
    public CancellationToken Cancellation { get; init; }

    internal Clock Clock => field ??= Clock.For([.. Alternatives.SelectMany(one => one.Series)], ValuedAt, DayCount);

    internal IReadOnlyList<IReadOnlyList<Run>> Runs => field ??= [.. Alternatives.Select(RunsOf)];

    // Cached, because each offer is subtracted from every other offer.
    private IReadOnlyList<IReadOnlyList<Run>> NegatedRuns =>
        field ??= [.. Runs.Select(runs => runs.Select(run => run.Times(-1)).ToList())];

    /// <summary>What each offer is worth at a compound rate, and which is best.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two offers, one is empty or has an unknown payment, a tax is out of range, the rate does
    /// not compound, or the payments are not ones that <see cref="Timeline.Value"/> takes.
    /// </exception>
    public Outcome<Ranking> Rank(InterestRate rate)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Alternatives.Count, 2, nameof(Alternatives));
        var valuer = Valuer(rate);
        var outcomes = Runs.Select(runs => valuer.Value(runs)).ToList();
        if (outcomes.Max(outcome => outcome.Reason) is { } reason)
        {
            return reason;
        }

        var ranking = new Ranking(this, valuer, outcomes.ConvertAll(outcome => outcome.Value));
        return Limits.IsAmount(ranking.Advantage) ? ranking : NoAnswer.AmountTooLarge;
    }

    /// <summary>Every nominal yearly rate at which two offers, given by their places, are worth the same.</summary>
    /// <inheritdoc cref="Rank" path="/exception"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Outcome<RatesOfReturn> FindBreakEvenRates(
        int one, int other, Compounding compounding, CancellationToken cancellation = default) =>
        TimelineRoots.Find(Difference(one, other), Clock, compounding, cancellation).Rates;

    /// <inheritdoc cref="FindBreakEvenRates(int, int, Compounding, CancellationToken)"/>
    public Outcome<RatesOfReturn> FindBreakEvenRates(
        int one, int other, Frequency compounding = Frequency.Annually, CancellationToken cancellation = default) =>
        FindBreakEvenRates(one, other, (Compounding)compounding, cancellation);

    /// <summary>The series behind <see cref="NoAnswer.EndlessValue"/>; null where all have a value.</summary>
    /// <inheritdoc cref="Rank" path="/exception"/>
    public PaymentSeries? FindEndless(InterestRate rate) =>
        Valuer(rate).FirstEndless(Runs.SelectMany(runs => runs))?.Series;

    /// <summary>The payments whose value is how much better one offer is than another.</summary>
    internal List<Run> Difference(int one, int other)
    {
        var (added, taken) = Goal == Goal.Receive ? (one, other) : (other, one);
        return [.. Runs[added], .. NegatedRuns[taken]];
    }

    private Valuer Valuer(InterestRate rate) => new(Clock, rate, [], ValuedAt, Decimals, Cancellation);

    private List<Run> RunsOf(Alternative alternative)
    {
        Limits.CheckShare(alternative.TaxPercent);
        if (alternative.Series.Count == 0 || alternative.Series.Any(series => series.IsUnknown))
        {
            throw new ArgumentException("An offer has payments, and all of them are known.", nameof(alternative));
        }

        return [.. alternative.Series.Select((series, index) => new Run(series, index, Clock, ShareKept(alternative, index)))];
    }

    private static DoubleDouble ShareKept(Alternative alternative, int index)
    {
        var taxPercent = alternative.SeriesTaxPercents.ElementAtOrDefault(index) ?? alternative.TaxPercent;
        Limits.CheckShare(taxPercent);
        return (DoubleDouble)(100 - taxPercent) / 100;
    }
}
