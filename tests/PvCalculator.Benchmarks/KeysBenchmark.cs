using Microsoft.Playwright;

namespace PvCalculator.Benchmarks;

/// <summary>The time from a keystroke to the answer on the heavier pages, against present-value.</summary>
internal static class KeysBenchmark
{
    private const int Keys = 30;
    private const int WarmUpRequests = 300;
    private const string Plain = "present-value";

    private static readonly (string Name, string Path, double Target)[] Pages =
    [
        ("timeline", "timeline", 1),
        ("compare", "compare", 1),
    ];

    public static async Task RunAsync()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        foreach (var (name, path, target) in Pages)
        {
            await Comparison.TakeTurnsAsync(
                WarmUpRequests, () => client.TimeAsync(path), () => client.TimeAsync(Plain));
            await using var onPage = await Typist.OpenAsync(browser, new(server.Address, path));
            await using var onPlain = await Typist.OpenAsync(browser, new(server.Address, Plain));
            var times = await Comparison.TakeTurnsAsync(Keys, onPage.TimeKeyAsync, onPlain.TimeKeyAsync);
            Console.WriteLine(
                $"{name}: {times.OnThisBuild:F0} ms against {times.OnBaseline:F0} on {Plain}, "
                + $"ratio {times.Ratio:F2} (target {target})");
        }
    }
}
