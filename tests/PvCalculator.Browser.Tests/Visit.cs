namespace PvCalculator.Browser.Tests;

/// <summary>A calculator's page as a visitor uses it. Leaving it fails the test if a script threw or the security policy blocked anything.</summary>
public sealed class Visit : IAsyncDisposable
{
    private readonly List<string> faults = [];

    public Visit(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
    }

    public IPage Page { get; }

    public ILocator Status => Page.GetByRole(AriaRole.Status);

    public ILocator Field(string name) => Page.Locator($"[name={name}]");

    public ILocator Result(string name) => Page.Locator($"[data-result={name}]");

    public Task ClickAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public async Task<string> CopyAsync(string button, string confirmation)
    {
        await ClickAsync(button);
        await Expect(Status).ToHaveTextAsync(confirmation);
        return await Page.EvaluateAsync<string>("navigator.clipboard.readText()");
    }

    /// <summary>Waits until the first chart, as Chart.js holds it, meets a condition on "chart".</summary>
    public async Task ExpectChartAsync(string condition)
    {
        var check = $"(() => {{ const chart = window.Chart?.getChart(document.querySelector('canvas')); return Boolean(chart && ({condition})); }})()";
        for (var tries = 0; tries < 200 && !await Page.EvaluateAsync<bool>(check); tries++)
        {
            await Task.Delay(100);
        }

        (await Page.EvaluateAsync<bool>(check)).Should().BeTrue(condition);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        faults.Should().BeEmpty();
    }
}
