using Microsoft.Playwright;
using PvCalculator.Web.Calculators;
using PvCalculator.Web.Forms;

namespace PvCalculator.Benchmarks;

/// <summary>
/// The time from a keystroke to the answer on each everyday question, against its calculator with the same figures.
/// A heavy loan is set against present-value.
/// </summary>
internal static class KeysBenchmark
{
    private const int Keys = 20;
    private const int Requests = 200;

    public static async Task RunAsync()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);

        async Task CompareAsync(string name, string path, string other, double target)
        {
            Task<Comparison> TimePagesAsync() =>
                Comparison.TakeTurnsAsync(Requests, () => client.TimeAsync(path), () => client.TimeAsync(other));

            await TimePagesAsync();
            var pages = await TimePagesAsync();

            await using var onPage = await Typist.OpenAsync(browser, new(server.Address, path));
            await using var onOther = await Typist.OpenAsync(browser, new(server.Address, other));
            var keys = await Comparison.TakeTurnsAsync(Keys, onPage.TimeKeyAsync, onOther.TimeKeyAsync);
            Console.WriteLine(
                $"{name}: page {pages.OnThisBuild:F2} ms against {pages.OnBaseline:F2}, ratio {pages.Ratio:F2}; "
                + $"key {keys.OnThisBuild:F0} ms against {keys.OnBaseline:F0}, ratio {keys.Ratio:F2} (target {target})");
        }

        foreach (var question in Catalog.Menu.Pages.Except(Catalog.All))
        {
            var answer = question.Answer(Entries.Parse(question.Example));
            await CompareAsync(question.Slug, answer.Path!, answer.CalculatorAnswer!.Path!, target: 1);
        }

        await CompareAsync("a 30-year weekly loan with extras and 30 changes of rate", HeavyLoan(), "present-value", target: 2);
    }

    private static string HeavyLoan() =>
        "loan?amount=300000&rate=6&term=30&frequency=weekly&start=2026-01-05&dayCount=act/365"
        + "&extra1=10&extraCount1=forever&extra2=2000&extraCount2=forever&extraEvery2=52"
        + string.Concat(
            Enumerable.Range(1, 30).Select(row => $"&newRate{row}={4 + (row % 5)}&newRateAt{row}={50 * row}"));
}
