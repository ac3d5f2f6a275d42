namespace PvCalculator.Web.Tests.Calculators;

public class RatePageTests
{
    [Fact]
    public async Task The_interest_rate_guide_works_its_examples() =>
        (await Site.PageAsync("/interest-rate")).Texts(".examples b").Should().Equal("10.27%", "8%");

    [Fact]
    public async Task Use_this_rate_opens_present_value_with_it()
    {
        var page = await Site.PageAsync("/discount-rate?riskFree=5&premium=3");
        var link = page.QuerySelectorAll("a").Single(anchor => anchor.TextContent == "Use this rate");
        (await Site.PageAsync(link.Address())).Result("presentValue").Should().Be("$6,805.83");
    }
}
