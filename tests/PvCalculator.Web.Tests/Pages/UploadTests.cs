using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace PvCalculator.Web.Tests.Pages;

public class UploadTests
{
    private static readonly string LongFlows = "-300000\n" + string.Join('\n', Enumerable.Repeat("100.125", 4_000));

    [Fact]
    public async Task A_file_fills_the_box_and_its_notes_stay_on_show()
    {
        var page = await (await PostAsync("old", "Title\nDatum;Betrag\n15.01.2021;-1.000,00\n15.01.2022;1.210,00")).AsPageAsync();
        page.Result("npv").Should().Be("$100.00");
        page.QuerySelector<IHtmlTextAreaElement>("#flows")!.Value.Should().Be("Date\tAmount\n2021-01-15\t-1000\n2022-01-15\t1210");
        page.Text(".notes").Should().Contain("“Title”");
        (await Site.PageAsync(page.QuerySelector("#answer")!.GetAttribute("data-link")!)).Result("npv").Should().Be("$100.00");
    }

    [Fact]
    public async Task A_refused_file_fills_the_box_so_that_it_can_be_put_right()
    {
        var page = await (await PostAsync("", "01/02/2021,-100\n03/04/2022,120")).AsPageAsync(HttpStatusCode.BadRequest);
        page.QuerySelector<IHtmlTextAreaElement>("#flows")!.Value.Should().Be("01/02/2021,-100\n03/04/2022,120");
        page.QuerySelector("details[open] #dateOrder[aria-invalid]").Should().NotBeNull();
    }

    [Fact]
    public async Task Short_typed_flows_go_on_to_their_link()
    {
        var response = await PostAsync("-100\r\n121");
        (response.StatusCode, response.Headers.Location!.OriginalString).Should().Be((HttpStatusCode.SeeOther, "/npv?flows=-100%0A121&rate=10"));
    }

    [Fact]
    public async Task Long_flows_have_no_link_and_a_download_that_reads_back()
    {
        var page = await (await PostAsync(LongFlows)).AsPageAsync();
        page.Text(".notes").Should().Contain("too long for a link");
        page.QuerySelectorAll("[data-action=copy-link]").Should().BeEmpty();
        page.QuerySelectorAll("tbody tr").Length.Should().BeLessThan(300);

        var csv = await (await PostAsync(LongFlows, address: page.QuerySelector("#answer [formaction]")!.GetAttribute("formaction")!)).Content.ReadAsByteArrayAsync();
        var (typed, readBack) = (await (await Site.UploadAsync(LongFlows)).AsJsonAsync(), await (await Site.UploadAsync(csv, "locale=de-DE")).AsJsonAsync());
        readBack["results"]!.ToJsonString().Should().Be(typed["results"]!.ToJsonString());
        typed["link"].Should().BeNull();
    }

    [Theory]
    [InlineData("Date,Amount,Note\n2022-01-01,121.125,Total refit\n2021-01-01,-100,\"=1+1, <b>é</b>\"", "")]
    [InlineData("Year,Amount\n2025,-100\n2028,150", "frequency=monthly")]
    [InlineData("Period,Amount\n3,-100\n4.1250,150", "frequency=quarterly")]
    public async Task A_download_of_the_flows_reads_back_to_the_same_answer(string flows, string query)
    {
        var csv = await (await Site.Client.PostAsync($"/api/npv/flows.csv?rate=10&{query}", new StringContent(flows))).Content.ReadAsByteArrayAsync();
        (await (await Site.UploadAsync(csv, query)).AsJsonAsync())["results"]!.ToJsonString()
            .Should().Be((await (await Site.UploadAsync(flows, query)).AsJsonAsync())["results"]!.ToJsonString());
    }

    [Fact]
    public async Task Text_from_a_file_stays_text()
    {
        const string Flows = "Date,Amount,Note\n2021-01-01,-100,=1+1\n2022-01-01,120,<b id=x>@y</b></textarea>";
        var page = await (await PostAsync("", Flows)).AsPageAsync();
        page.QuerySelector("#x").Should().BeNull();
        page.QuerySelectorAll("td.words").Select(cell => cell.TextContent).Should().Equal("=1+1", "<b id=x>@y</b></textarea>");
        (await (await PostAsync("", Flows, "/api/npv/flows.csv")).Content.ReadAsStringAsync()).Should().Contain("2021-01-01,-100,1,-100.00,-100.00,'=1+1");
    }

    [Fact]
    public async Task More_than_ten_megabytes_is_refused()
    {
        var tooLarge = new string('1', (10 * 1024 * 1024) + 1);
        (await (await Site.UploadAsync(tooLarge)).AsJsonAsync(HttpStatusCode.BadRequest))["errors"]!["flows"]!.ToJsonString().Should().Contain("10 MB");
        var page = await (await PostAsync("-1\n2", tooLarge)).AsPageAsync(HttpStatusCode.BadRequest);
        page.Text("#errors").Should().Contain("10 MB");
        page.QuerySelector<IHtmlInputElement>("#rate")!.Value.Should().Be("10");
    }

    // In the order of the form, where the rate comes after the file.
    private static Task<HttpResponseMessage> PostAsync(string typed, string? file = null, string address = "/npv")
    {
        var form = new MultipartFormDataContent { { new StringContent(typed), "flows" } };
        if (file is not null)
        {
            form.Add(new StringContent(file), "file", "flows.csv");
        }

        form.Add(new StringContent("10"), "rate");
        return Site.Client.PostAsync(address, form);
    }
}
