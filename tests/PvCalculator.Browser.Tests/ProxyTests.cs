using System.Net;

namespace PvCalculator.Browser.Tests;

/// <summary>Two replicas behind nginx under a path prefix, configured as docs/hosting.md gives it.</summary>
[Collection(nameof(InBrowser))]
public class ProxyTests(BrowserFixture site)
{
    private static readonly string[] Trusting = ["--trusted-proxies", "127.0.0.1"];

    [FactWith("nginx", "chromium")]
    public async Task Pages_assets_live_results_uploads_and_links_work_under_the_prefix()
    {
        using ServerProcess first = await ServerProcess.StartAsync(Trusting), second = await ServerProcess.StartAsync(Trusting);
        using var nginx = await Nginx.StartAsync(first.Address, second.Address);
        await using var visit = await site.OpenAsync(nginx.Address.AbsoluteUri);
        await visit.Field("rate").FillAsync("0");
        await Expect(visit.Result("presentValue")).ToHaveTextAsync("$10,000.00");
        await visit.ExpectChartAsync("chart.data.datasets[1].data[0].y === 10000");

        var link = await visit.CopyAsync("Copy link", "Link copied.");
        link.Should().StartWith($"{nginx.Address}present-value?fv=10000&rate=0");
        await visit.Page.GotoAsync(link);
        await Expect(visit.Result("presentValue")).ToHaveTextAsync("$10,000.00");

        await visit.Page.GetByRole(AriaRole.Navigation).GetByRole(AriaRole.Link, new() { Name = "NPV and IRR" }).ClickAsync();
        await visit.Field("file").SetInputFilesAsync(new FilePayload { Name = "a.csv", MimeType = "text/csv", Buffer = "-100\n216"u8.ToArray() });
        await Expect(visit.Result("npv")).ToHaveTextAsync("$100.00");
        (await visit.Page.EvaluateAsync<string[]>("[...document.querySelectorAll('a, link')].map((link) => link.href)"))
            .Should().OnlyContain(address => address.StartsWith(nginx.Address.AbsoluteUri, StringComparison.Ordinal));
    }

    [FactWith("nginx")]
    public async Task Stopping_a_replica_under_load_loses_no_get()
    {
        using ServerProcess first = await ServerProcess.StartAsync(Trusting), second = await ServerProcess.StartAsync(Trusting);
        using var nginx = await Nginx.StartAsync(first.Address, second.Address);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = nginx.Address };
        var answered = 0;
        await Parallel.ForAsync(1, 1_201, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (number, cancellation) =>
        {
            var response = await client.GetAsync($"present-value?fv={number}&rate=0&term=1", cancellation);
            response.StatusCode.Should().Be(HttpStatusCode.OK);
            (await response.Content.ReadAsStringAsync(cancellation)).Should().Contain(FormattableString.Invariant($"${number:N2}"));
            if (Interlocked.Increment(ref answered) == 400)
            {
                await Programs.RunAsync("kill", "-TERM", $"{first.Process.Id}");
                await first.Process.WaitForExitAsync(cancellation);
            }
        });
        (answered, first.Process.HasExited).Should().Be((1_200, true));
    }
}
