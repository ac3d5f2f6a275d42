namespace PvCalculator.Web.Tests.Shared;

public class UploadTests
{
    private const string DatedWithNotes =
        "Date,Amount,Note\n2022-01-01,121.125,Total refit\n2021-01-01,-100,\"=1+1, <b>é</b>\"";

    private static readonly string LongFlows = "-300000\n" + string.Join('\n', Enumerable.Repeat("100.125", 4_000));

    [Fact]
    public async Task A_file_fills_the_box_and_its_notes_stay_on_show()
    {
        var page = await PostAsync("old", "Title\nDatum;Betrag\n15.01.2021;-1.000,00\n15.01.2022;1.210,00").AsPageAsync();
        page.Result("npv").Should().Be("$100.00");
        page.ValueOf("#flows").Should().Be("Date\tAmount\n2021-01-15\t-1000\n2022-01-15\t1210");
        page.Text(".notes").Should().Contain("“Title”");
        (await Site.PageAsync(page.Attribute("#answer", "data-link"))).Result("npv").Should().Be("$100.00");
    }

    [Fact]
    public async Task A_refused_file_fills_the_box_so_that_it_can_be_put_right()
    {
        const string File = "01/02/2021,-100\n03/04/2022,120";
        var page = await PostAsync("", File).AsPageAsync(HttpStatusCode.BadRequest);
        page.ValueOf("#flows").Should().Be(File);
        page.QuerySelector("#review #dateOrder[aria-invalid]").Should().NotBeNull();
    }

    [Fact]
    public async Task Short_typed_flows_go_on_to_their_link()
    {
        var response = await PostAsync("-100\r\n121");
        response.StatusCode.Should().Be(HttpStatusCode.SeeOther);
        response.Headers.Location!.OriginalString.Should().Be("/npv?flows=-100%0A121&rate=10");
    }

    [Fact]
    public async Task Long_flows_have_no_link_and_a_download_that_reads_back()
    {
        var page = await PostAsync(LongFlows).AsPageAsync();
        page.Text(".notes").Should().Contain("too long for a link");
        page.QuerySelectorAll("[data-action=copy-link]").Should().BeEmpty();
        page.QuerySelectorAll("tbody tr").Length.Should().BeLessThan(300);

        var csv = await PostAsync(LongFlows, address: page.Attribute("#answer [formaction]", "formaction")).AsBytesAsync();
        var typed = await Site.UploadAsync(LongFlows).AsJsonAsync();
        var readBack = await Site.UploadAsync(csv, "locale=de-DE").AsJsonAsync();
        readBack.Results().Should().Be(typed.Results());
        typed["link"].Should().BeNull();
    }

    [Theory]
    [InlineData(DatedWithNotes, "")]
    [InlineData("Year,Amount\n2025,-100\n2028,150", "frequency=monthly")]
    [InlineData("Period,Amount\n3,-100\n4.1250,150", "frequency=quarterly")]
    public async Task A_download_of_the_flows_reads_back_to_the_same_answer(string flows, string query)
    {
        var csv = await Site.Client.PostAsync($"/api/npv/flows.csv?rate=10&{query}", new StringContent(flows))
            .AsBytesAsync();
        var first = await Site.UploadAsync(flows, query).AsJsonAsync();
        var readBack = await Site.UploadAsync(csv, query).AsJsonAsync();
        readBack.Results().Should().Be(first.Results());
    }

    [Fact]
    public async Task Text_from_a_file_stays_text()
    {
        const string Flows = "Date,Amount,Note\n2021-01-01,-100,=1+1\n2022-01-01,120,<b id=x>@y</b></textarea>";
        var page = await PostAsync("", Flows).AsPageAsync();
        page.QuerySelector("#x").Should().BeNull();
        page.Texts("td.words").Should().Equal("=1+1", "<b id=x>@y</b></textarea>");

        var csv = await PostAsync("", Flows, "/api/npv/flows.csv").AsTextAsync();
        csv.Should().Contain("2021-01-01,-100,1,-100.00,-100.00,'=1+1");
    }

    [Fact]
    public async Task More_than_ten_megabytes_is_refused()
    {
        var tooLarge = new string('1', (10 * 1024 * 1024) + 1);
        var reply = await Site.UploadAsync(tooLarge).AsJsonAsync(HttpStatusCode.BadRequest);
        reply["errors"]!["flows"]!.ToJsonString().Should().Contain("10 MB");

        var page = await PostAsync("-1\n2", tooLarge).AsPageAsync(HttpStatusCode.BadRequest);
        page.Text("#errors").Should().Contain("10 MB");
        page.ValueOf("#rate").Should().Be("10");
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
