using System.Diagnostics;
using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;

namespace PvCalculator.Benchmarks;

/// <summary>The whole POST /api/npv request, from the client's side: upload, reading, NPV, every IRR and the reply.</summary>
internal static class FlowsBenchmark
{
    public static async Task RunAsync()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();

        var investment = Flows(10_000, (random, day) => day == 0 ? -4_000_000 : random.Next(50_000, 150_000) / 100m);
        var file = Path.GetTempFileName();
        await File.WriteAllBytesAsync(file, investment);
        var script = Assembly.GetExecutingAssembly().GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "XirrScript").Value!;
        await TimeAsync(client, investment, 1_000);

        // The two sides take turns, so that a noisy machine slows both alike.
        var rounds = new List<(double Peer, double Ours, string Rates)>();
        for (var round = 0; round < 5; round++)
        {
            var (exitCode, output) = await Programs.RunAsync(Programs.Require("node"), script, file);
            var peer = exitCode == 0 ? Array.ConvertAll(output.Split(' '), double.Parse) : throw new InvalidOperationException($"Run npm ci first. {output}");
            var (median, irr) = await TimeAsync(client, investment, 200);
            rounds.Add((peer[0], median, $"{peer[1]} and {irr}"));
        }

        File.Delete(file);
        double theirs = rounds.Select(round => round.Peer).Median(), ours = rounds.Select(round => round.Ours).Median();
        Console.WriteLine($"10,000 dated flows: XIRR {theirs:F1} ms, whole request {ours:F2} ms, {theirs / ours:F1} times faster (target 20 or more); rates {rounds[0].Rates}");

        static decimal Mixed(Random random, int day) => random.Next(-100_000, 100_000) / 100m;
        byte[] small = Flows(10_000, Mixed), large = Flows(100_000, Mixed);
        await TimeAsync(client, small, 200);
        await TimeAsync(client, large, 10);
        double smallTime = (await TimeAsync(client, small, 200)).Median, largeTime = (await TimeAsync(client, large, 40)).Median;
        Console.WriteLine($"Random signs: 10,000 rows {smallTime:F2} ms, 100,000 rows {largeTime:F1} ms, ratio {largeTime / smallTime:F1} (target 15 or less)");
    }

    private static byte[] Flows(int count, Func<Random, int, decimal> amount)
    {
        var random = new Random(5);
        return Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(0, count).Select(day => $"{new DateOnly(2000, 1, 1).AddDays(day):O},{amount(random, day)}")));
    }

    private static async Task<(double Median, string Irr)> TimeAsync(HttpClient client, byte[] flows, int times)
    {
        var (samples, reply) = (new List<double>(), "");
        for (var run = 0; run < times; run++)
        {
            var clock = Stopwatch.StartNew();
            using var response = await client.PostAsync("/api/npv?rate=8", new ByteArrayContent(flows));
            reply = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
            samples.Add(clock.Elapsed.TotalMilliseconds);
        }

        return (samples.Median(), JsonNode.Parse(reply)!["results"]!["irr"]!.ToJsonString());
    }
}
