using System.Diagnostics;
using PvCalculator.Web.Calculators;
using PvCalculator.Web.Reports;

namespace PvCalculator.Benchmarks;

/// <summary>The slowest of the largest questions, and of the tests' odd requests, each from a cold start.</summary>
internal static class OddBenchmark
{
    public static async Task RunAsync()
    {
        await LargestBenchmark.RunAsync();
        await TimeOddValuesAsync();
    }

    private static async Task TimeOddValuesAsync()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        var timings = new List<(double Milliseconds, string Address)>();
        foreach (var address in Catalog.All.SelectMany(Questions).SelectMany(AsPageAndAsJson))
        {
            var clock = Stopwatch.StartNew();
            (await client.GetAsync(address)).Dispose();
            timings.Add((clock.Elapsed.TotalMilliseconds, address));
        }

        var slowest = timings.Max();
        Console.WriteLine(
            $"{timings.Count} requests, the slowest {slowest.Milliseconds:F0} ms (target 2,000): {slowest.Address}");
    }

    private static IEnumerable<string> Questions(PageDefinition calculator) =>
        OddQuestions.OneValueAtATime(calculator).Concat(OddQuestions.LimitsEverywhere(calculator));

    private static string[] AsPageAndAsJson(string question) => [$"/{question}", $"/api/{question}&tables=true"];
}
