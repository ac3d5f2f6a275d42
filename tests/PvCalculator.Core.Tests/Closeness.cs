namespace PvCalculator.Core.Tests;

internal static class Closeness
{
    private const double AllowedAtZero = 1e-13;

    public static void ShouldMatch(this double actual, double expected, double relative = 1e-11) =>
        actual.Should().BeApproximately(expected, (relative * Math.Abs(expected)) + AllowedAtZero);

    /// <summary>The same values in the same order. An expected zero has to be exact.</summary>
    public static void ShouldMatchEach(this IEnumerable<double> actual, double[] expected, double relative) =>
        actual.Should().Equal(expected, (found, wanted) => Math.Abs(found - wanted) <= relative * Math.Abs(wanted));
}
