namespace PvCalculator.Benchmarks;

/// <summary>The medians of one measure on this build and on the baseline.</summary>
internal sealed record Comparison(double OnThisBuild, double OnBaseline)
{
    public double Ratio => OnThisBuild / OnBaseline;

    /// <summary>Measures in short turns, so that a noisy machine slows both sides alike.</summary>
    public static async Task<Comparison> TakeTurnsAsync(
        int rounds,
        Func<Task<double>> thisBuild,
        Func<Task<double>> baseline)
    {
        List<double> onThisBuild = [];
        List<double> onBaseline = [];
        for (var round = 0; round < rounds; round++)
        {
            onBaseline.Add(await baseline());
            onThisBuild.Add(await thisBuild());
        }

        return new(onThisBuild.Median(), onBaseline.Median());
    }

    public string Describe(string unit) =>
        $"{OnThisBuild:F0} {unit} against {OnBaseline:F0} at {Baseline.Commit}, ratio {Ratio:F2}";
}
