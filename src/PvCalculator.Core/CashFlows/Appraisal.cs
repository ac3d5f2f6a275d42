namespace PvCalculator.Core;

/// <summary>What a series of cash flows is worth at one rate.</summary>
/// <param name="NetPresentValue">The exact sum of the discounted flows, rounded once.</param>
/// <param name="ProfitabilityIndex">The present value of the inflows over that of the outflows; null with no outflow.</param>
/// <param name="PaybackYears">
/// When the running total stops being negative for good; null if it never is negative, or ends so. An undated flow
/// is taken to arrive evenly through the period before it, and a dated one on its date.
/// </param>
/// <param name="DiscountedPaybackYears">The same for the running total of present values.</param>
public readonly record struct Appraisal(decimal NetPresentValue, double? ProfitabilityIndex, double? PaybackYears, double? DiscountedPaybackYears);
