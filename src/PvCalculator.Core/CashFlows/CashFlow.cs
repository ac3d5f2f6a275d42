namespace PvCalculator.Core;

/// <summary>Money received (positive) or paid (negative) on a date.</summary>
/// <param name="Date">When it moves.</param>
/// <param name="Amount">Up to 10^15 in size.</param>
public readonly record struct DatedFlow(DateOnly Date, decimal Amount);

/// <summary>Money received (positive) or paid (negative) in a numbered period.</summary>
/// <param name="Period">Its period number, whole or fractional. The lowest in a series is today.</param>
/// <param name="Amount">Up to 10^15 in size.</param>
public readonly record struct PeriodicFlow(decimal Period, decimal Amount);

/// <summary>One flow, discounted.</summary>
/// <param name="Index">Its place among the flows as they were given, from 0.</param>
/// <param name="Time">Periods from the first flow, or days for dated flows.</param>
/// <param name="Amount">The flow as given.</param>
/// <param name="DiscountFactor">What 1 at that time is worth today.</param>
/// <param name="PresentValue">The step in the running total. It carries a minor unit where that makes the rows add up.</param>
/// <param name="RunningTotal">The exact NPV of the flows so far, rounded once.</param>
public readonly record struct DiscountedFlow(int Index, double Time, decimal Amount, double DiscountFactor, decimal PresentValue, decimal RunningTotal);
