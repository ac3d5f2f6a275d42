using System.Collections.Concurrent;
using System.Text;

namespace PvCalculator.Browser.Tests;

/// <summary>
/// A calculator's page as a visitor uses it.
/// Leaving it fails the test if a script threw or the security policy blocked anything.
/// </summary>
public sealed class Visit : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = new();
    private readonly Func<Task> leave;

    private Visit(IPage page, Func<Task> leave)
    {
        Page = page;
        this.leave = leave;
        page.PageError += NoteError;
        page.Console += NoteBlocked;
    }

    public IPage Page { get; }

    public ILocator Status => Page.GetByRole(AriaRole.Status);

    public ILocator Answer => Page.Locator("#answer");

    public static async Task<Visit> StartAsync(IPage page, Uri address, Func<Task> leave)
    {
        var visit = new Visit(page, leave);
        await page.GotoAsync(address.AbsoluteUri);
        return visit;
    }

    public ILocator Field(string name) => Page.Locator($"[name={name}]");

    public ILocator Error(string field) => Page.Locator($"#{field}-error");

    public ILocator Result(string name) => Page.Locator($"[data-result={name}]");

    public Task ClickAsync(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public async Task PressAsync(string key, int times = 1)
    {
        for (var press = 0; press < times; press++)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    public Task UploadAsync(string csv) => Field("file").SetInputFilesAsync(new FilePayload
    {
        Name = "flows.csv",
        MimeType = "text/csv",
        Buffer = Encoding.UTF8.GetBytes(csv),
    });

    /// <summary>Presses a button, waits for its confirmation, and gives what is on the clipboard.</summary>
    public async Task<string> CopyAsync(string button, string confirmation)
    {
        await ClickAsync(button);
        await Expect(Status).ToHaveTextAsync(confirmation);
        return await Page.EvaluateAsync<string>("navigator.clipboard.readText()");
    }

    /// <summary>Waits for the frame in which the first chart meets a script's condition on "chart".</summary>
    public async Task ExpectChartAsync(string condition)
    {
        // Playwright's WaitForFunction needs eval, which the security policy forbids.
        var isMet = await Page.EvaluateAsync<bool>($$"""
            async () => {
              const deadline = performance.now() + {{BrowserFixture.PatienceMilliseconds}};
              const isMet = () => {
                const chart = window.Chart?.getChart(document.querySelector("canvas"));
                return Boolean(chart && ({{condition}}));
              };
              while (!isMet() && performance.now() < deadline) {
                await new Promise(requestAnimationFrame);
              }
              return isMet();
            }
            """);
        isMet.Should().BeTrue("the first chart should come to meet {0}", condition);
    }

    /// <summary>Waits until the point that marks the answer on the first chart is at this value.</summary>
    public Task ExpectChartToMarkAsync(decimal value) =>
        ExpectChartAsync(FormattableString.Invariant($"chart.data.datasets[1].data[0].y === {value}"));

    public async ValueTask DisposeAsync()
    {
        await leave();
        Page.PageError -= NoteError;
        Page.Console -= NoteBlocked;
        faults.Should().BeEmpty();
    }

    private void NoteError(object? sender, string error) => faults.Enqueue(error);

    private void NoteBlocked(object? sender, IConsoleMessage message)
    {
        if (message.Text.Contains("Content Security Policy"))
        {
            faults.Enqueue(message.Text);
        }
    }
}
