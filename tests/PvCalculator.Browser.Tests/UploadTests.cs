namespace PvCalculator.Browser.Tests;

[Collection(nameof(InBrowser))]
public class UploadTests(BrowserFixture site)
{
    // Playwright takes seconds to carry megabytes into a page, so the page makes the file itself.
    private const string ChooseFileOfSize = """
        (input, bytes) => {
          const choice = new DataTransfer();
          choice.items.add(new File([new Uint8Array(bytes)], "flows.csv", { type: "text/csv" }));
          input.files = choice.files;
          input.dispatchEvent(new Event("input", { bubbles: true }));
          input.dispatchEvent(new Event("change", { bubbles: true }));
        }
        """;

    [FactWith("chromium")]
    public async Task A_file_over_the_limit_is_refused_at_once_and_let_go()
    {
        await using var visit = await site.OpenAsync("/npv");
        await visit.Field("file").EvaluateAsync(ChooseFileOfSize, 11_000_000);
        await Expect(visit.Answer).ToContainTextAsync("10 MB");
        await visit.Field("flows").FillAsync("-100\n216");
        await Expect(visit.Result("npv")).ToHaveTextAsync("$100.00");
    }

    [TheoryWith("chromium")]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_long_file_is_uploaded_once_and_downloads_again(bool withScripts)
    {
        await using var visit = await site.OpenAsNewVisitorAsync("/npv", new() { JavaScriptEnabled = withScripts });
        var flows = "Amount\n-5000\n" + string.Join('\n', Enumerable.Repeat("2.50", 4_000));
        await visit.UploadAsync(flows);
        if (!withScripts)
        {
            await visit.ClickAsync("Calculate");
        }

        await Expect(visit.Result("flowCount")).ToHaveTextAsync("4,001");
        await Expect(visit.Field("file")).ToHaveValueAsync("");
        visit.Page.Url.Should().EndWith("/npv");

        await visit.Field("rate").FillAsync("0");
        await visit.ClickAsync("Calculate");
        await Expect(visit.Result("npv")).ToHaveTextAsync("$5,000.00");
        await Expect(visit.Page.Locator(".notes")).ToContainTextAsync("too long for a link");

        var download = await visit.Page.RunAndWaitForDownloadAsync(() => visit.ClickAsync("Download the CSV"));
        var lines = await File.ReadAllLinesAsync(await download.PathAsync());
        lines.Should().HaveCount(4_002);
    }

    [FactWith("chromium")]
    public async Task Doubtful_dates_are_asked_about_without_a_second_upload()
    {
        await using var visit = await site.OpenAsync("/npv");
        await visit.UploadAsync("01/02/2021,-100\n01/02/2022,216");
        await Expect(visit.Error("dateOrder")).ToBeVisibleAsync();
        await visit.Field("dateOrder").SelectOptionAsync("dmy");
        await Expect(visit.Result("npv")).ToHaveTextAsync("$100.00");
    }
}
