namespace PvCalculator.Web.Tests.Calculators;

public class NpvTests
{
    private const string Dated = "flows=2021-01-01,-100%0A2022-01-01,231";

    [Theory]
    [InlineData("flows=-110%0A242&firstIn=1", "$100.00", "=NPV(0.1,-110,242)")]
    [InlineData("flows=133.1&firstIn=3", "$100.00", "=SUMPRODUCT({133.1},(1+0.1)^(-{3}))")]
    [InlineData(Dated + "&valueAt=2022-01-01", "$121.00", "=SUMPRODUCT({-100,231},(1+0.1)^(-{-365,0}/365))")]
    [InlineData(Dated + "&valueAt=2 January 2020", "$100.00", "=SUMPRODUCT({-100,231},(1+0.1)^(-{365,730}/365))")]
    public async Task The_flows_can_be_valued_at_another_time(string query, string npv, string formula)
    {
        var page = await Site.PageAsync($"/npv?rate=10&{query}");
        page.Result("npv").Should().Be(npv);
        page.Text("#formula").Should().Be(formula);
    }

    [Theory]
    [InlineData("flows=1&firstIn=-1", "firstIn")]
    [InlineData("flows=1&firstIn=6 months", "firstIn")]
    [InlineData(Dated + "&valueAt=01/02/2021", "valueAt")]
    [InlineData(Dated + "&valueAt=9999-01-01", "valueAt")]
    public async Task A_time_that_cannot_be_used_is_refused(string query, string field) =>
        (await Site.JsonAsync($"/api/npv?rate=10&{query}", HttpStatusCode.BadRequest))["errors"].Keys().Should().Equal(field);

    [Fact]
    public async Task Without_a_rate_the_irr_leads_and_what_needs_one_is_null()
    {
        (await Site.PageAsync("/npv?flows=-100%0A125")).Text(".figure").Should().Be("25%");

        var results = (await Site.JsonAsync("/api/npv?flows=-100%0A125"))["results"]!.AsObject();
        results.Where(result => result.Value is null).Select(result => result.Key)
            .Should().BeEquivalentTo("npv", "mirr", "discountedPaybackYears", "profitabilityIndex");
    }

    [Theory]
    [InlineData("Year,Amount%0A1,-110%0A2,242", "$110.00", "$100.00")]
    [InlineData("Year,Amount%0A1,0%0A2,146.41&frequency=semiannually&rate=20", "$121.00", "$100.00")]
    public async Task Periods_from_1_offer_the_other_reading_as_a_link(string flows, string asToday, string fromZero)
    {
        var page = await Site.PageAsync($"/npv?flows={flows}{(flows.Contains("rate=") ? "" : "&rate=10")}");
        page.Result("npv").Should().Be(asToday);

        var other = await Site.PageAsync(page.Attribute(".notes a", "href"));
        other.Result("npv").Should().Be(fromZero);
        other.Text(".notes").Should().NotContain("taken as today");
    }

    [Fact]
    public async Task Of_several_roots_the_likeliest_is_pointed_out()
    {
        // -100 × (x - 0.9)(x - 1.2), whose flows add up to a gain.
        var reply = await Site.JsonAsync("/api/npv?flows=-100%0A210%0A-108&rate=5");
        reply.Notes().Should().Contain("most likely mean 20%");
    }

    [Fact]
    public async Task The_link_of_monthly_labels_keeps_them_monthly()
    {
        var reply = await Site.JsonAsync("/api/npv?rate=12&flows=Month,Amount%0AJan,-100%0AFeb,202");
        (await Site.PageAsync((string)reply["link"]!)).Result("npv").Should().Be("$100.00");
    }

    [Fact]
    public async Task An_investment_history_gets_no_verdict_but_a_way_to_its_return()
    {
        var page = await Site.PageAsync(
            "/npv?rate=5&flows=Date,Ticker,Type,Total%0A2021-01-15,A,Buy,90%0A2021-06-15,A,Sell,5");
        page.Text(".verdict").Should().BeEmpty();
        page.Attribute(".notes li:first-child button", "formaction").Should().Be("/returns");
    }
}
