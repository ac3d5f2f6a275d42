using System.Text.RegularExpressions;

namespace PvCalculator.Benchmarks;

/// <summary>The present-value page under wrk, on loopback.</summary>
internal static partial class LoadBenchmark
{
    // Many short rounds in turn, so that a noisy machine slows both sides alike.
    private const int Rounds = 9;

    private static int runs;

    public static async Task ThroughputAsync()
    {
        using var site = await ServerProcess.StartAsync();
        using var bare = await ServerProcess.StartAsync(assembly: "PvCalculator.BarePage");
        await LoadAsync(bare, 15);
        await LoadAsync(site, 20);
        await LoadAsync(site, 3, "br");

        var rounds = new List<(double Bare, double Full, double Compressed)>();
        for (var round = 0; round < Rounds; round++)
        {
            rounds.Add((await LoadAsync(bare, 3), await LoadAsync(site, 3), await LoadAsync(site, 2, "br")));
        }

        double yardstick = rounds.Select(round => round.Bare).Median(), full = rounds.Select(round => round.Full).Median(), compressed = rounds.Select(round => round.Compressed).Median();
        Console.WriteLine($"Bare page {yardstick:F0}/s, present-value {full:F0}/s, ratio {full / yardstick:F2} (target 0.2, aim 0.5)");
        Console.WriteLine($"With Brotli on present-value only: {compressed:F0}/s, ratio {compressed / yardstick:F2}");
    }

    public static async Task MemoryAsync()
    {
        using var site = await ServerProcess.StartAsync();
        await LoadAsync(site, 10, "br");
        var megabytes = new List<long>();
        for (var step = 0; step < 6; step++)
        {
            await LoadAsync(site, 10, "br");
            site.Process.Refresh();
            megabytes.Add(site.Process.WorkingSet64 / 1_000_000);
        }

        Console.WriteLine($"Resident MB every 10 s of load: {string.Join(", ", megabytes)}; peak {site.Process.PeakWorkingSet64 / 1_000_000} (target under 200, and flat)");
    }

    private static async Task<double> LoadAsync(ServerProcess server, int seconds, string encoding = "identity")
    {
        var script = Path.Combine(AppContext.BaseDirectory, "fresh-inputs.lua");
        var (_, output) = await Programs.RunAsync(Programs.Require("wrk"), "-t1", "-c16", $"-d{seconds}s", "-H", $"Accept-Encoding: {encoding}", "-s", script, server.Address.ToString(), "--", $"{runs++}");
        return RequestsPerSecond().Match(output) is { Success: true } match && !output.Contains("Non-2xx", StringComparison.Ordinal)
            ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : throw new InvalidOperationException(output);
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex RequestsPerSecond();
}
