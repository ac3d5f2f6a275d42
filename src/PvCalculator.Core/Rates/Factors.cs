namespace PvCalculator.Core;

/// <summary>What a rate does over a term. People call both of these "the discount factor".</summary>
/// <param name="Growth">(1 + i)^n: what 1 today grows to.</param>
/// <param name="Discount">1 / (1 + i)^n: what 1 at the end is worth today.</param>
public readonly record struct Factors(double Growth, double Discount);
