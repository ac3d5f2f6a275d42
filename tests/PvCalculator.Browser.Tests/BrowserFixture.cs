namespace PvCalculator.Browser.Tests;

/// <summary>One running site and one Chromium for all the browser tests.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;
    private ServerProcess? server;

    public Uri Address => server!.Address;

    public async Task InitializeAsync()
    {
        if (Programs.Find("chromium") is not null)
        {
            server = await ServerProcess.StartAsync();
            playwright = await Playwright.CreateAsync();
            browser = await Chromium.LaunchAsync(playwright);
            SetDefaultExpectTimeout(20_000);
        }
    }

    /// <summary>Opens a page as a new visitor, who shares nothing with earlier ones.</summary>
    public async Task<Visit> OpenAsync(string address, BrowserNewContextOptions? options = null)
    {
        options ??= new();
        options.ViewportSize ??= new() { Width = 1366, Height = 680 };
        options.Locale ??= "en-US";
        options.Permissions = ["clipboard-read", "clipboard-write"];
        var context = await (browser ?? throw new InvalidOperationException(Programs.Missing("chromium"))).NewContextAsync(options);
        var visit = new Visit(await context.NewPageAsync());
        await visit.Page.GotoAsync(new Uri(Address, address).AbsoluteUri);
        return visit;
    }

    public async Task DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? default);
        playwright?.Dispose();
        server?.Dispose();
    }
}

[CollectionDefinition(nameof(InBrowser))]
public sealed class InBrowser : ICollectionFixture<BrowserFixture>;
