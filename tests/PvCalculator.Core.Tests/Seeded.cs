namespace PvCalculator.Core.Tests;

/// <summary>Draws test cases from a seeded generator.</summary>
internal static class Seeded
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Whole cents, spread evenly over the powers of ten up to the one given.</summary>
    public static decimal Amount(this Random random, int mostDigits)
    {
        var digitsWithCents = random.Next(3, mostDigits + 3);
        var cents = 1 + random.NextInt64((long)Math.Pow(10, digitsWithCents));
        return cents / 100m;
    }

    public static decimal SignedAmount(this Random random, int mostDigits) =>
        random.Amount(mostDigits) * random.Pick(-1, 1);

    public static decimal Percent(this Random random, int from, int to) =>
        random.Next(from * 1_000, to * 1_000) / 1_000m;

    public static Frequency Compounding(this Random random) => random.Pick(Enum.GetValues<Frequency>());
}
