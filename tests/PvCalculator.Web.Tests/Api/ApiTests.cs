namespace PvCalculator.Web.Tests.Api;

public class ApiTests
{
    private const string PresentValue = "present-value?fv=1000&rate=8&term=5";
    private const string InterestRate = "interest-rate?pv=5&fv=7&term=4";
    private const string Annuity = "annuity?solve=payment&pv=1000&rate=5&term=2";
    private const string Npv = "npv?flows=-5;7&rate=5";

    [Theory]
    [InlineData(PresentValue, "sensitivity", "rate,presentValue,change")]
    [InlineData(PresentValue, "schedule", "term,futureValue,rate,discountFactor,presentValue")]
    [InlineData(PresentValue, "grid", "rate,term,presentValue")]
    [InlineData(PresentValue, "compounding", "compounding,effectiveAnnualRate,presentValue")]
    [InlineData(InterestRate, "sensitivity", "presentValue,rate")]
    [InlineData(InterestRate, "schedule", "term,balance")]
    [InlineData(Annuity, "schedule", "period,payment,interest,principal,balance")]
    [InlineData(Npv, "flows", "period,amount,discountFactor,presentValue,runningTotal")]
    [InlineData(Npv, "profile", "rate,npv")]
    public async Task A_table_is_the_same_in_json_and_csv_under_any_locale(string address, string table, string columns)
    {
        var rows = (await Site.JsonAsync($"/api/{address}&tables=true"))["tables"]![table]!.AsArray();
        var rowsAsLines = rows.Select(row => string.Join(',', row!.AsObject().Select(cell => cell.Value!.ToString())));

        var download = await Site.Client.GetAsync($"/api/{address.Replace("?", $"/{table}.csv?")}&locale=de-DE");
        var lines = (await download.Content.ReadAsStringAsync()).Trim().Split("\r\n");

        download.Content.Headers.ContentDisposition!.DispositionType.Should().Be("attachment");
        lines.Should().HaveCountGreaterThan(2).And.Equal([columns, .. rowsAsLines]);
    }

    [Fact]
    public async Task Tables_hold_the_visitors_own_case()
    {
        var reply = await Site.JsonAsync("/api/present-value?fv=12100&rate=10&term=24&termUnit=months&tables=true");
        IEnumerable<string> Rows(string table, params string[] columns) => reply["tables"]![table]!.AsArray()
            .Select(row => string.Join(' ', columns.Select(column => row![column])));

        Rows("schedule", "term", "presentValue").Should().Equal("12 11000.00", "24 10000.00");
        Rows("sensitivity", "rate", "change").Should().ContainSingle(row => row == "10 0.00");
        Rows("grid", "rate", "term", "presentValue").Should().ContainSingle(row => row == "10 24 10000.00");
    }

    [Theory]
    [InlineData("present-value?fv=25,125&rate=0,5%25&term=1,125&locale=de-DE&currency=kwd&compounding=12&unknown=1")]
    [InlineData("annuity?solve=PV&payment=2k&rate=5&term=Forever&growth=2")]
    [InlineData("npv?flows=A;B%0A-1.000;5%0A1.200;6&amountColumn=a&rate=5&locale=de-DE")]
    public async Task A_link_gives_its_answer_again(string address)
    {
        var first = await Site.JsonAsync($"/api/{address}");
        var second = await Site.JsonAsync($"/api{first["link"]}");
        second.Results().Should().Be(first.Results());
        ((string?)second["link"]).Should().Be((string?)first["link"]);
    }

    [Theory]
    [InlineData($"/api/{PresentValue}", HttpStatusCode.OK)]
    [InlineData("/api/time/schedule.csv?pv=1&fv=2&rate=5", HttpStatusCode.OK)]
    [InlineData("/api/openapi.json", HttpStatusCode.OK)]
    [InlineData("/api/time", HttpStatusCode.BadRequest)]
    [InlineData("/api/nothing", HttpStatusCode.NotFound)]
    public async Task Any_site_may_ask_with_get_or_head(string address, HttpStatusCode status)
    {
        foreach (var method in new[] { HttpMethod.Get, HttpMethod.Head })
        {
            var reply = await Site.Client.SendAsync(new(method, address) { Headers = { { "Origin", "https://a.test" } } });
            reply.StatusCode.Should().Be(status);
            reply.Headers.GetValues("Access-Control-Allow-Origin").Should().Equal("*");
        }
    }

    [Fact]
    public async Task Any_site_may_post_a_file()
    {
        var preflight = new HttpRequestMessage(HttpMethod.Options, "/api/npv");
        preflight.Headers.Add("Origin", "https://a.test");
        preflight.Headers.Add("Access-Control-Request-Method", "POST");
        preflight.Headers.Add("Access-Control-Request-Headers", "content-type");
        var reply = await Site.Client.SendAsync(preflight);
        reply.StatusCode.Should().Be(HttpStatusCode.NoContent);
        reply.Headers.GetValues("Access-Control-Allow-Methods").Should().ContainMatch("*POST*");
        reply.Headers.GetValues("Access-Control-Allow-Headers").Should().Equal("content-type");
    }

    [Theory]
    [InlineData("/api/present-value", HttpStatusCode.BadRequest)]
    [InlineData("/api/present-value/grid.csv?fv=1", HttpStatusCode.BadRequest)]
    [InlineData("/api/present-value/nothing.csv", HttpStatusCode.NotFound)]
    public async Task A_refusal_is_problem_details(string address, HttpStatusCode status)
    {
        var reply = Site.Client.GetAsync(address);
        (await reply).Content.Headers.ContentType!.MediaType.Should().Be("application/problem+json");
        ((int)(await reply.AsJsonAsync(status))["status"]!).Should().Be((int)status);
    }
}
