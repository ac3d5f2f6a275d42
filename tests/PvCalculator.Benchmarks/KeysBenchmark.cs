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
        ("a 30-year weekly loan with extras and 30 changes of rate", HeavyLoan(), 2),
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

    private static string HeavyLoan() =>
        "loan?amount=300000&rate=6&term=30&frequency=weekly&start=2026-01-05&dayCount=act/365"
        + "&extra1=10&extraCount1=forever&extra2=2000&extraCount2=forever&extraEvery2=52"
        + string.Concat(
            Enumerable.Range(1, 30).Select(row => $"&newRate{row}={4 + (row % 5)}&newRateAt{row}={50 * row}"));
}
