using System.Diagnostics;

namespace PvCalculator.Benchmarks;

/// <summary>How the time of a whole request to the timeline grows with the number of payments.</summary>
internal static class PaymentsBenchmark
{
    private const int Rounds = 15;
    private const string Rows = "amount1=-500000&at1=2000-01-01&amount2=100&at2=2000-01-02&every2=day&rise2=1";

    private static readonly (string Name, string Address)[] Requests =
    [
        ("value, JSON", "/api/timeline?rate=5"),
        ("every rate, JSON", "/api/timeline?solve=rate"),
        ("value, page", "/timeline?rate=5"),
    ];

    public static async Task RunAsync()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        foreach (var (name, address) in Requests)
        {
            Task<double> TimeAsync(int count) => client.TimeAsync($"{address}&{Rows}&count2={count - 1}");

            // The first turns only warm the server up.
            await Comparison.TakeTurnsAsync(Rounds, () => TimeAsync(100_000), () => TimeAsync(10_000));
            var times = await Comparison.TakeTurnsAsync(Rounds, () => TimeAsync(100_000), () => TimeAsync(10_000));
            Console.WriteLine(
                $"{name}: 10,000 payments {times.OnBaseline:F1} ms, 100,000 {times.OnThisBuild:F1} ms, "
                + $"ratio {times.Ratio:F1} (target 15 or less)");
        }
    }

    /// <summary>The milliseconds to the last byte of a reply.</summary>
    public static async Task<double> TimeAsync(this HttpClient client, string address)
    {
        var clock = Stopwatch.StartNew();
        await client.GetByteArrayAsync(address);
        return clock.Elapsed.TotalMilliseconds;
    }
}
