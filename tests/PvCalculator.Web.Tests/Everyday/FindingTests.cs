using System.Xml.Linq;

namespace PvCalculator.Web.Tests.Everyday;

/// <summary>How people and search engines find a page.</summary>
public class FindingTests
{
    [Theory]
    [InlineData("EMI", "loan")]
    [InlineData("tilgung", "loan")]
    [InlineData("annuitatendarlehen", "loan")]
    [InlineData("SIP", "annuity/grow")]
    [InlineData("drawdown", "retirement/last")]
    [InlineData("PCP", "loan/true-rate")]
    [InlineData("APY", "effective-rate")]
    [InlineData("CAGR", "interest-rate")]
    [InlineData("IFRS 16", "timeline/lease")]
    [InlineData("remor", "loan/refinance")]
    [InlineData("T-bill", "present-value/treasury-bill")]
    [InlineData("should I overpay my mortgage?", "loan/overpay")]
    [InlineData("when will my savings run out", "retirement/last")]
    [InlineData("a client paid my invoice late", "timeline/late-interest")]
    [InlineData("what size mortgage can I get on 45k salary", "loan/borrow")]
    [InlineData("social security at 62 or 70", "compare/pension-start")]
    public async Task People_s_own_words_put_the_right_page_first(string typed, string slug) =>
        (await Site.PageAsync($"/questions?q={Uri.EscapeDataString(typed)}")).Attribute("#found a", "href").Should().Be($"/{slug}");

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public async Task Each_page_is_found_by_its_name_and_leads_back_to_the_list(string slug)
    {
        var found = await Site.PageAsync($"/questions?q={Uri.EscapeDataString(Site.Page(slug).Name)}");

        found.Attributes("#found a", "href").Take(3).Should().Contain($"/{slug}");
        (await Site.PageAsync($"/{slug}")).Attribute("#masthead > .find", "href").Should().Be("/questions");
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("zzz", true)]
    [InlineData("%EF%BF%BE%00%CC%81", true)]
    public async Task With_no_match_everything_is_listed_with_the_visitor_s_settings(string typed, bool saysSo)
    {
        var page = await Site.PageAsync($"/questions?q={typed}&currency=GBP");

        page.Attributes("#found a", "href").Should().BeEquivalentTo(Catalog.Menu.Pages.Select(one => $"/{one.Slug}?currency=GBP"));
        page.QuerySelectorAll("#found > p:not([hidden])").Should().HaveCount(saysSo ? 1 : 0);
    }

    [Fact]
    public async Task Each_address_in_the_sitemap_is_its_page_s_canonical_one()
    {
        var sitemap = XDocument.Parse(await Site.Client.GetStringAsync("/sitemap.xml"));
        var addresses = sitemap.Descendants(XName.Get("loc", "http://www.sitemaps.org/schemas/sitemap/0.9")).Select(one => one.Value).ToList();

        addresses.Should().HaveCount(Catalog.Menu.Pages.Count + 1).And.OnlyHaveUniqueItems();
        foreach (var address in addresses)
        {
            var page = await Site.PageAsync(address);
            page.Attribute("link[rel=canonical]", "href").Should().Be(address);
            page.QuerySelectorAll("meta[name=robots]").Should().BeEmpty();
        }

        (await Site.Client.GetStringAsync("/robots.txt")).Should()
            .Be("User-agent: *\nDisallow: /api/\n\nSitemap: http://localhost/sitemap.xml\n");
    }

    [Theory]
    [InlineData("/loan?amount=5&rate=1&term=1")]
    [InlineData("/loan/borrow?payment=5&rate=1&years=1")]
    [InlineData("/questions?q=my 40000 debt")]
    public async Task An_address_with_a_visitor_s_figures_stays_out_of_the_index(string address)
    {
        var page = await Site.PageAsync(address);

        page.Attribute("meta[name=robots]", "content").Should().Be("noindex");
        page.QuerySelectorAll("link[rel=canonical]").Should().BeEmpty();
    }

    [Fact]
    public async Task The_home_page_offers_the_most_asked_and_a_calculator_its_own_short_forms()
    {
        (await Site.PageAsync("/")).Texts(".chips a").Should().Contain(["What does overpaying save?", "How long will my money last?"]);
        (await Site.PageAsync("/annuity")).Attributes(".chips a", "href").Should().Equal("/annuity/grow", "/annuity/goal");
    }
}
