namespace PvCalculator.Benchmarks;

internal static class Statistics
{
    public static double Median(this IEnumerable<double> samples)
    {
        var sorted = samples.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}
