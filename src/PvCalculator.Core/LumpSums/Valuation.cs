namespace PvCalculator.Core;

/// <summary>One sum at both ends of a term, each rounded once to the minor unit.</summary>
/// <param name="PresentValue">The sum today.</param>
/// <param name="FutureValue">The sum at the end of the term.</param>
/// <param name="Factors">The factors that link them.</param>
public readonly record struct Valuation(decimal PresentValue, decimal FutureValue, Factors Factors)
{
    /// <summary>The interest earned, or the discount for waiting: the difference of the two rounded sums.</summary>
    public decimal Interest => Money.Unsigned(FutureValue - PresentValue);
}

/// <summary>A future sum weighed against an offer today.</summary>
/// <param name="Advantage">The present value less the offer: positive where waiting is worth more.</param>
/// <param name="BreakEvenRate">The rate at which they are worth the same; null where there is none.</param>
public readonly record struct OfferComparison(decimal Advantage, InterestRate? BreakEvenRate);

/// <summary>The time a sum takes to reach a goal.</summary>
/// <param name="Years">In years, unrounded.</param>
/// <param name="Periods">In compounding periods, unrounded; null under simple or continuous interest.</param>
public readonly record struct TimeToGoal(double Years, double? Periods)
{
    /// <summary>The same time as a term, precise enough to grow the sum to its goal exactly; null past 1,000 years.</summary>
    public Term? AsTerm { get; internal init; }
}
