namespace PvCalculator.Web.Tests.Shared;

/// <summary>What every calculator's page has.</summary>
public class PageTests
{
    // Every page links to every other, so each address is fetched once.
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, Task<int>> Sizes = new();

    private static readonly string[] OnEveryPage = ["currency", "locale", "versus"];

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public async Task Each_page_is_complete_and_agrees_with_its_api(string slug)
    {
        var calculator = Site.Page(slug);
        var page = await Site.PageAsync($"/{slug}");
        var json = await Site.JsonAsync($"/api/{slug}?{calculator.Example}");

        // The reading controls come with the review of a table.
        var fields = calculator.InputFields.Except(Web.Forms.ReadingFields.All);
        page.Attributes("form [name]:not([type=file], button)", "name").Select(Column).Distinct()
            .Should().BeEquivalentTo([.. fields.Select(field => Column(field.Name)).Distinct(), .. OnEveryPage]);
        page.Attributes("[data-result]", "data-result").Should().BeEquivalentTo(json["results"].Keys());
        page.Attribute("#answer", "data-link").Should().Be((string?)json["link"]);
        page.QuerySelectorAll("[data-chart]").Should().NotBeEmpty();
        page.QuerySelectorAll("#details :is([href*='.csv'], [formaction*='.csv'])").Should()
            .HaveSameCount(calculator.FullCalculator.Names.Tables);
    }

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public async Task Every_link_and_asset_on_a_page_works_and_keeps_the_settings(string slug)
    {
        var page = await Site.PageAsync($"/{slug}?currency=EUR&locale=de-DE");
        foreach (var address in page.QuerySelectorAll("[href]:not([href^='#'], [rel=canonical]), [src]").Select(Site.Address).Distinct())
        {
            address.Should().StartWith("/").And.NotStartWith("//");
            (await Sizes.GetOrAdd(address, async _ => (await Site.Client.GetByteArrayAsync(address)).Length)).Should().BePositive(address);
            if (!Path.HasExtension(address.Split('?')[0]))
            {
                address.Should().Contain("currency=EUR&locale=de-DE");
            }
        }
    }

    [Fact]
    public async Task A_refusal_keeps_the_entries_and_shows_no_answer()
    {
        const string Address = "/present-value?fv=ten&rate=8&term=5&tax=120&compounding=often";
        var page = await Site.PageAsync(Address, HttpStatusCode.BadRequest);
        page.ValueOf("#fv[aria-invalid]").Should().Be("ten");
        page.ValueOf("#compounding[aria-invalid]").Should().Be("often");
        page.Text("#errors a[href='#fv']").Should().Be(page.Text("#fv-error")).And.Contain("such as 10000");
        page.QuerySelector("details[open] #tax").Should().NotBeNull();
        page.QuerySelectorAll("[data-result], [data-chart]").Should().BeEmpty();
    }

    [Fact]
    public async Task A_refused_setting_is_shown_to_its_sender_alone()
    {
        var refused = await Site.PageAsync("/time?currency=doubloons", HttpStatusCode.BadRequest);
        refused.ValueOf("#currency[aria-invalid]").Should().Be("doubloons");
        (await Site.PageAsync("/time")).ValueOf("#currency").Should().Be("USD");
    }

    [Theory]
    [InlineData("/", "de", "6.805,83 €")]
    [InlineData("/", "xx, fr-FR;q=0.5", "6 805,83 €")]
    [InlineData("/", "en-GB", "£6,805.83")]
    [InlineData("/?currency=USD", "en-GB", "$6,805.83")]
    [InlineData("/?locale=en-US", "de", "$6,805.83")]
    [InlineData("/?fv=10,000&rate=8&term=5", "de", "$6,805.83")]
    public async Task Only_a_visit_with_no_inputs_follows_the_browser(string address, string language, string expected)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, address) { Headers = { { "Accept-Language", language } } };
        (await Site.Client.SendAsync(request).AsPageAsync()).Result("presentValue").Should().Be(expected);
    }

    [Theory]
    [InlineData("time?pv=1000&fv=500&rate=6", "only grows, so it never reaches $500")]
    [InlineData(
        "annuity?solve=term&pv=200000&rate=6&payment=900",
        "$900 a month does not cover the $1,000 of interest, so this loan is never paid off.")]
    [InlineData("annuity?solve=term&kind=savings&fv=5000&rate=-10&payment=100&frequency=annually", "levels off at $1,000")]
    [InlineData("annuity?solve=pv&rate=6&term=forever&payment=100&growth=7", "no finite value")]
    [InlineData("interest-rate?pv=5&fv=-7&term=1", "same sign")]
    [InlineData("present-value?fv=1&fv=2&rate=8&term=5", "more than once")]
    public async Task A_question_with_no_answer_says_why(string address, string says) =>
        (await Site.PageAsync($"/{address}", HttpStatusCode.BadRequest)).Text("#errors").Should().Contain(says);

    [Theory]
    [InlineData("GET", "/no/such/page", HttpStatusCode.NotFound)]
    [InlineData("GET", "/problem", HttpStatusCode.NotFound)]
    [InlineData("GET", "/Calculators/Time/Page", HttpStatusCode.NotFound)]
    [InlineData("PUT", "/time", HttpStatusCode.MethodNotAllowed)]
    [InlineData("DELETE", "/npv", HttpStatusCode.MethodNotAllowed)]
    public async Task A_wrong_address_or_method_gets_a_helpful_page(
        string method, string address, HttpStatusCode status)
    {
        var page = await Site.Client.SendAsync(new(new(method), address)).AsPageAsync(status);
        page.QuerySelectorAll("main li a").Should().HaveSameCount(Catalog.All);
    }

    /// <summary>An input's name without its row's number or its offer's letter.</summary>
    private static string Column(string name) => name.TrimEnd([.. "0123456789ABCD"]);

    [Theory]
    [InlineData("term=30", 360)]
    [InlineData("term=30&handler=Live", 0)]
    [InlineData("term=30&handler=Live&open=0,29,x", 24)]
    [InlineData("term=5&handler=Live", 60)]
    public async Task A_reply_to_a_key_holds_only_the_open_years_of_a_long_schedule(string query, int entries) =>
        (await Site.PageAsync($"/loan?amount=300000&rate=6&{query}")).Texts(".schedule tbody tr").Should().HaveCount(entries);

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public async Task A_worked_example_has_no_warning_and_no_years_to_four_decimals(string slug)
    {
        foreach (var settings in new[] { "", "?currency=GBP&locale=en-GB", "?currency=CAD&locale=en-CA", "?currency=INR&locale=en-IN" })
        {
            var page = await Site.PageAsync($"/{slug}{settings}");

            page.Texts("#answer .notes li").Should().BeEmpty(settings);
            page.Texts("[data-result], td").Should().NotContain(text => System.Text.RegularExpressions.Regex.IsMatch(text, @"^\d+\.\d{4}$"));
        }
    }

    [Theory]
    [InlineData("time?pv=1000&fv=2000&rate=6", "years", "11.9")]
    [InlineData("npv?rate=8&flows=-1000;400;400;400", "irr", "9.7%")]
    [InlineData("npv?flows=-100;0.004", "irr", "-99.996%")]
    [InlineData("npv?flows=-100000;100004", "irr", "0.004%")]
    [InlineData("npv?flows=-1000000;2200030;-1210033", "irr", "10% and 10.003%")]
    [InlineData("loan?amount=300000&rate=6.125&term=30", "apr", "6.125%")]
    [InlineData("bond?coupon=5&yield=6&term=10", "price", "92.561")]
    [InlineData("bond?coupon=5&solve=yield&price=99.0625&term=10", "price", "99.0625")]
    [InlineData("npv?rate=10&flows=-1000000;1095000", "profitabilityIndex", "0.995")]
    [InlineData("npv?rate=10&flows=-1000000;1099960", "irr", "9.996%")]
    [InlineData("npv?rate=6.375&flows=-1000000;1063750", "irr", "6.375%")]
    [InlineData("present-value?fv=10000&rate=8&term=5&offer=6807", "breakEvenRate", "7.996%")]
    [InlineData("annuity?solve=term&pv=36004&payment=1000&rate=0", "periods", "36.004")]
    public async Task A_result_has_the_digits_that_a_person_would_say_and_more_only_where_those_would_mislead(
        string question, string name, string shown) =>
        (await Site.PageAsync($"/{question}")).Result(name).Should().Be(shown);

    [Theory]
    [InlineData("time?pv=1000&fv=2000&rate=7.177", "schedule")]
    [InlineData("future-value?pv=10000&rate=8&term=0.15&compounding=daily", "schedule")]
    [InlineData("timeline?rate=5&amount1=100&at1=1&every1=day&count1=10", "payments")]
    public async Task The_times_in_a_table_can_be_told_apart(string question, string table) =>
        (await Site.PageAsync($"/{question}")).Texts($"[aria-labelledby=title-{table}] td:first-child")
            .Should().HaveCountGreaterThan(9).And.OnlyHaveUniqueItems();

    [Theory]
    [InlineData("npv?flows=-1000000;1100041&versus=flows%3D-1000000%3B1099961", "0.008 points more")]
    [InlineData("annuity?solve=term&pv=10000&rate=0&payment=277.75&versus=solve%3Dterm%26pv%3D10000%26rate%3D0%26payment%3D270", "1.033 more")]
    public async Task Side_by_side_both_figures_have_the_decimals_that_either_needs(string question, string gap) =>
        (await Site.PageAsync($"/{question}")).Text("#contrast").Should().Contain(gap);
}
