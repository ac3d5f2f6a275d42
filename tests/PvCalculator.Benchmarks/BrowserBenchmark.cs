using Microsoft.Playwright;
using PvCalculator.Web.Calculators;

namespace PvCalculator.Benchmarks;

/// <summary>Each page in Chromium: the bytes of a first visit, and the time from a keystroke to the painted answer.</summary>
internal static class BrowserBenchmark
{
    // Resolves just after the first frame that holds a new answer.
    private const string WatchForAnswer = """
        () => { window.answered = new Promise((resolve) => {
          const figure = () => document.querySelector("#sentence").textContent;
          const before = figure();
          let pressed;
          addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true });
          const observer = new MutationObserver(() => {
            if (figure() !== before) {
              observer.disconnect();
              requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
            }
          });
          observer.observe(document.body, { subtree: true, characterData: true, childList: true });
        }); }
        """;

    public static async Task RunAsync()
    {
        using var server = await ServerProcess.StartAsync();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        foreach (var path in Catalog.All.Select(calculator => calculator.Slug).Append("annuity?solve=payment&pv=300000&rate=0.5&term=1000&frequency=weekly"))
        {
            await using var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
            var page = await context.NewPageAsync();
            await page.GotoAsync($"{server.Address}{path}", new() { WaitUntil = WaitUntilState.NetworkIdle });
            var bytes = await page.EvaluateAsync<double>("performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)");

            // With a decimal point at its end, the field takes a digit and loses it again without leaving its range.
            var field = page.Locator("input[type=text]:visible").First;
            await field.FillAsync(await field.InputValueAsync() + ".");
            await page.WaitForTimeoutAsync(300);
            var samples = new List<double>();
            for (var key = 0; key < 24; key++)
            {
                await page.EvaluateAsync(WatchForAnswer);
                await page.Keyboard.PressAsync(key % 2 == 0 ? "1" : "Backspace");
                samples.Add(await page.EvaluateAsync<double>("window.answered").WaitAsync(TimeSpan.FromSeconds(10)));
                await page.WaitForTimeoutAsync(300);
            }

            Console.WriteLine($"{path}: first load {bytes / 1000:F1} KB (target 120), keystroke to answer {samples.Skip(4).Median():F0} ms, slowest {samples.Skip(4).Max():F0} ms (target 100)");
        }
    }
}
