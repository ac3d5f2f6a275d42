using Deque.AxeCore.Playwright;
using PvCalculator.Web.Calculators;

namespace PvCalculator.Browser.Tests;

[Collection(nameof(InBrowser))]
public class AccessTests(BrowserFixture site)
{
    public static TheoryData<string> Examples => [.. Catalog.All.Select(calculator => $"/{calculator.Slug}")];

    public static TheoryData<string> States =>
    [
        .. Catalog.All.SelectMany(calculator => new[] { $"/{calculator.Slug}", $"/{calculator.Slug}?rate=x&riskFree=x&termUnit=x" }),
        "/missing",
        "/?fv=999999999999999&rate=0.5&term=5&offer=5&tax=1&currency=KWD",
        "/annuity?solve=rate&kind=savings&pv=1e12&fv=9e14&payment=5&term=200&frequency=weekly",
        "/discount-rate?method=wacc&equity=6&debt=4&costOfEquity=11&costOfDebt=6",
        "/npv?rate=5&flows=Date,Amount,Note%0A2021-01-01,-40000,A long description of the first flow%0A2022-01-01,130000,b%0A2023-01-01,-100000,c",
    ];

    [TheoryWith("chromium")]
    [MemberData(nameof(States))]
    public async Task No_axe_violation_light_or_dark_and_no_sideways_scroll_at_320_pixels(string address)
    {
        await using var visit = await site.OpenAsync(address);
        await visit.Page.EvaluateAsync("[...document.querySelectorAll('details')].slice(0, 3).forEach((fold) => (fold.open = true))");
        foreach (var (scheme, width) in new[] { (ColorScheme.Light, 1366), (ColorScheme.Dark, 320) })
        {
            await visit.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await visit.Page.SetViewportSizeAsync(width, 700);
            (await visit.Page.RunAxe()).Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}").Should().BeEmpty();
            (await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).Should().BeLessThanOrEqualTo(width);
        }
    }

    [TheoryWith("chromium")]
    [MemberData(nameof(Examples))]
    public async Task The_form_answer_and_chart_fit_a_laptop_and_the_answer_is_in_view_on_a_phone(string address)
    {
        await using var visit = await site.OpenAsync(address);
        await visit.ExpectChartAsync("chart.data.datasets[0].data.length > 1");
        foreach (var part in new[] { "form", "#answer" })
        {
            await Expect(visit.Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });
        }

        await visit.Page.SetViewportSizeAsync(375, 640);
        await Expect(visit.Page.Locator(".figure")).ToBeInViewportAsync();
    }

    [TheoryWith("chromium")]
    [MemberData(nameof(Examples))]
    public async Task A_first_visit_loads_120_kilobytes_at_most_all_from_this_host(string address)
    {
        await using var visit = await site.OpenAsync(address);
        await visit.ExpectChartAsync("true");
        (await visit.Page.EvaluateAsync<int>("performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)")).Should().BeInRange(60_000, 120_000);
        (await visit.Page.EvaluateAsync<string[]>("performance.getEntriesByType('resource').map((entry) => entry.name)"))
            .Should().OnlyContain(name => name.StartsWith(site.Address.AbsoluteUri, StringComparison.Ordinal));
    }

    [FactWith("chromium")]
    public async Task The_keyboard_does_everything_and_a_result_is_announced_once()
    {
        await using var visit = await site.OpenAsync("/");
        await visit.Page.EvaluateAsync("""
            window.said = [];
            const line = document.querySelector("[role=status]");
            new MutationObserver(() => said.push(line.textContent)).observe(line, { childList: true });
            """);
        async Task PressAsync(params string[] keys)
        {
            foreach (var key in keys)
            {
                await visit.Page.Keyboard.PressAsync(key);
            }
        }

        await PressAsync("Tab", "Enter", "Tab", "5", "0", "0");
        await Expect(visit.Status).ToHaveTextAsync("$500 in 5 years is worth $340.29 today at 8% a year.");
        (await visit.Page.EvaluateAsync<string[]>("said")).Should().ContainSingle();

        await PressAsync([.. Enumerable.Repeat("Tab", 7), "Enter", "Tab", "5", "0"]);
        await Expect(visit.Result("futureValue")).ToHaveTextAsync("$250.00");
        await PressAsync([.. Enumerable.Repeat("Tab", 7), "Enter"]);
        await Expect(visit.Status).ToHaveTextAsync("Results copied.");
    }
}
