using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace PvCalculator.Web.Tests.Pages;

public class PageTests
{
    [Fact]
    public async Task The_home_page_is_a_worked_present_value()
    {
        var page = await Site.PageAsync("/");
        page.Text("#sentence").Should().Be("$10,000 in 5 years is worth $6,805.83 today at 8% a year.");
        page.Text("#formula").Should().Be("=PV(0.08,5,0,-10000)");
        page.Text(".working").Should().Contain("$10,000.00 ÷ 1.4693280768 = $6,805.83");
        page.QuerySelectorAll("button").Select(button => button.TextContent).Should().Contain(["Calculate", "Reset", "Copy results", "Copy link"]);
    }

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public async Task Each_page_is_complete_and_agrees_with_its_api(string slug)
    {
        var calculator = Site.Calculator(slug);
        var (page, json) = (await Site.PageAsync($"/{slug}"), await Site.JsonAsync($"/api/{slug}?{calculator.Example}"));

        page.QuerySelectorAll("form [name]:not([type=file])").Select(control => control.GetAttribute("name"))
            .Should().BeEquivalentTo([.. calculator.InputFields.Select(field => field.Name), "currency", "locale"]);
        page.QuerySelectorAll("[data-result]").Select(result => result.GetAttribute("data-result")).Should().Equal(json["results"]!.AsObject().Select(result => result.Key));
        page.QuerySelector("#answer")!.GetAttribute("data-link").Should().Be((string?)json["link"]);
        page.QuerySelectorAll("[data-chart]").Should().NotBeEmpty();
        page.QuerySelectorAll("a[href*='.csv']").Should().HaveCount(calculator.TableNames.Count);
    }

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public async Task Every_link_and_asset_on_a_page_works_and_keeps_the_settings(string slug)
    {
        var page = await Site.PageAsync($"/{slug}?currency=EUR&locale=de-DE");
        foreach (var address in page.QuerySelectorAll("[href], [src]").Select(element => element.GetAttribute("href") ?? element.GetAttribute("src")!).Where(address => address[0] != '#').Distinct())
        {
            address.Should().StartWith("/").And.NotStartWith("//");
            (await Site.Client.GetByteArrayAsync(address)).Should().NotBeEmpty(address);
            if (!Path.HasExtension(address.Split('?')[0]))
            {
                address.Should().Contain("currency=EUR&locale=de-DE");
            }
        }
    }

    [Fact]
    public async Task The_guides_work_the_nine_examples()
    {
        (await Site.PageAsync("/")).QuerySelectorAll(".examples b").Select(figure => figure.TextContent)
            .Should().BeEquivalentTo("$712,986.18", "$37,177.79", "$33,648.57", "$20,891.12", "$13,424.21", "$30,299.48", "$6,805.83");
        (await Site.PageAsync("/interest-rate")).QuerySelectorAll(".examples b").Select(figure => figure.TextContent).Should().Equal("10.2662%", "8%");
    }

    [Fact]
    public async Task A_refusal_keeps_the_entries_and_shows_no_answer()
    {
        var page = await Site.PageAsync("/present-value?fv=ten&rate=8&term=5&tax=120&compounding=often", HttpStatusCode.BadRequest);
        page.QuerySelector<IHtmlInputElement>("#fv[aria-invalid]")!.Value.Should().Be("ten");
        page.QuerySelector<IHtmlSelectElement>("#compounding[aria-invalid]")!.Value.Should().Be("often");
        page.Text("#errors a[href='#fv']").Should().Be(page.Text("#fv-error")).And.Contain("such as 10000");
        page.QuerySelector("details[open] #tax").Should().NotBeNull();
        page.QuerySelectorAll("[data-result], [data-chart]").Should().BeEmpty();
    }

    [Fact]
    public async Task Tax_fees_inflation_and_an_offer_show_in_the_working_and_the_copied_text()
    {
        // 1,000 × 1.1² × 0.8 − 68 = 900, which at 50% is worth 400.
        var page = await Site.PageAsync("/present-value?fv=1000&rate=50&term=2&inflation=10&tax=20&fees=68&offer=625");
        page.Text(".working").Should().ContainAll("= $1,210.00", "= $968.00", "= $900.00");
        page.Text(".verdict").Should().Be("The $625 offered today is worth $225.00 more than waiting. Waiting wins at rates below 20% a year.");
        page.QuerySelector("#answer")!.GetAttribute("data-copy").Should().ContainAll("Present value: $400.00", "Inflation: 10%", "Tax: 20%", "Fees: $68.00", "Offer today: $625.00", "Compounding: annually");
        page.QuerySelector("[data-chart]")!.GetAttribute("data-chart").Should().ContainAll("Offer today", "Break-even");
    }

    [Theory]
    [InlineData("/", "de", "6.805,83 $")]
    [InlineData("/", "xx, fr-FR;q=0.5", "6 805,83 $")]
    [InlineData("/?locale=en-US", "de", "$6,805.83")]
    [InlineData("/?fv=10,000&rate=8&term=5", "de", "$6,805.83")]
    public async Task Only_a_visit_with_no_inputs_follows_the_browser(string address, string language, string expected)
    {
        var response = await Site.Client.SendAsync(new(HttpMethod.Get, address) { Headers = { { "Accept-Language", language } } });
        (await response.AsPageAsync()).Result("presentValue").Should().Be(expected);
    }

    [Theory]
    [InlineData("time?pv=1000&fv=500&rate=6", "only grows, so it never reaches $500")]
    [InlineData("annuity?solve=term&pv=200000&rate=6&payment=900", "$900 a month does not cover the $1,000 of interest, so this loan is never paid off.")]
    [InlineData("annuity?solve=term&kind=savings&fv=5000&rate=-10&payment=100&frequency=annually", "levels off at $1,000")]
    [InlineData("annuity?solve=pv&rate=6&term=forever&payment=100&growth=7", "no finite value")]
    [InlineData("interest-rate?pv=5&fv=-7&term=1", "same sign")]
    [InlineData("present-value?fv=1&fv=2&rate=8&term=5", "more than once")]
    public async Task A_question_with_no_answer_says_why(string address, string says) =>
        (await Site.PageAsync($"/{address}", HttpStatusCode.BadRequest)).Text("#errors").Should().Contain(says);

    [Fact]
    public async Task Use_this_rate_opens_present_value_with_it()
    {
        var link = (await Site.PageAsync("/discount-rate?riskFree=5&premium=3")).QuerySelectorAll("a").Single(anchor => anchor.TextContent == "Use this rate");
        (await Site.PageAsync(link.GetAttribute("href")!)).Result("presentValue").Should().Be("$6,805.83");
    }

    [Fact]
    public async Task The_longest_schedule_is_shown_a_window_at_a_time_and_downloads_whole()
    {
        const string Query = "?solve=payment&pv=52000000&rate=0&term=1000&frequency=weekly";
        var page = await Site.PageAsync($"/annuity{Query}&year=1000");
        page.QuerySelectorAll(".schedule tbody tr").Length.Should().BeLessThanOrEqualTo(800);
        page.QuerySelectorAll(".schedule tbody tr")[^1].TextContent.Should().Be("52000$1,000.00$0.00$1,000.00$0.00");
        (await Site.Client.GetStringAsync($"/api/annuity/schedule.csv{Query}")).Trim().Split('\n').Should().HaveCount(52_001);
    }

    [Fact]
    public async Task Two_annuity_rates_are_both_shown_and_explained()
    {
        var page = await Site.PageAsync("/annuity?solve=rate&pv=100&payment=230&fv=-362&term=2&frequency=annually&rate=junk");
        page.Result("rates").Should().Be("10% and 20%");
        page.Text(".notes").Should().Contain("Two rates fit");
    }

    [Theory]
    [InlineData("GET", "/no/such/page", HttpStatusCode.NotFound)]
    [InlineData("GET", "/problem", HttpStatusCode.NotFound)]
    [InlineData("POST", "/time", HttpStatusCode.MethodNotAllowed)]
    [InlineData("DELETE", "/npv", HttpStatusCode.MethodNotAllowed)]
    public async Task A_wrong_address_or_method_gets_a_helpful_page(string method, string address, HttpStatusCode status) =>
        (await (await Site.Client.SendAsync(new(new(method), address))).AsPageAsync(status)).QuerySelectorAll("main li a").Should().HaveCount(Catalog.All.Count);

    [Theory]
    [InlineData("/")]
    [InlineData("/missing")]
    [InlineData("/api/time")]
    [InlineData("/healthz")]
    public async Task Every_reply_has_the_security_headers_and_no_cookie(string address)
    {
        var headers = (await Site.Client.GetAsync(address)).Headers.ToDictionary(header => header.Key, header => string.Concat(header.Value));
        headers["Content-Security-Policy"].Should().ContainAll("default-src 'none'", "frame-ancestors 'none'", "base-uri 'none'", "form-action 'self'").And.NotContain("unsafe");
        headers.Should().Contain("X-Content-Type-Options", "nosniff").And.Contain("Referrer-Policy", "no-referrer").And.Contain("X-Frame-Options", "DENY")
            .And.ContainKeys("Permissions-Policy", "Cross-Origin-Opener-Policy").And.NotContainKey("Set-Cookie");
    }

    [Fact]
    public async Task Assets_are_whole_and_immutable()
    {
        var page = await Site.PageAsync("/");
        var imported = JsonNode.Parse(page.Text("[type=importmap]"))!["imports"]!.AsObject().Select(entry => ((string)entry.Value!)[1..]).ToList();
        imported.Should().Contain(address => address.StartsWith("/js/live.", StringComparison.Ordinal));
        foreach (var address in page.QuerySelectorAll("link, script[src]").Select(element => element.GetAttribute("href") ?? element.GetAttribute("src")).Concat(imported))
        {
            var response = await Site.Client.GetAsync(address);
            response.Headers.CacheControl!.ToString().Should().Contain("immutable", address);
            (await response.Content.ReadAsByteArrayAsync()).Length.Should().BeGreaterThan(200, address);
        }

        (await Site.Client.GetStringAsync(page.QuerySelector("#chart-library")!.GetAttribute("src"))).Should().Contain("Chart.js v4");
    }
}
