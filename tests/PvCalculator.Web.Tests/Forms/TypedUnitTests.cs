namespace PvCalculator.Web.Tests.Forms;

public class TypedUnitTests
{
    [Theory]
    [InlineData("term=18 months&termUnit=years&rate=8", "termUnit", "months", "term=18&termUnit=months")]
    [InlineData("term=5 years 3 months&rate=8", "termUnit", "months", "term=63&termUnit=months")]
    [InlineData("term=6 weeks&termUnit=days&rate=8", "termUnit", "weeks", "term=6&termUnit=weeks")]
    [InlineData("term=5&rate=1%25 a month&rateUnit=year", "rateUnit", "month", "rate=1&rateUnit=month")]
    public async Task A_typed_unit_sets_its_field_and_the_link(string query, string field, string unit, string inLink)
    {
        var page = await Site.PageAsync($"/present-value?fv=10000&{query}");
        page.ValueOf($"#{field}").Should().Be(unit);
        page.Attribute("#answer", "data-link").Should().Contain(inLink);
    }

    [Fact]
    public async Task A_week_is_a_52nd_of_a_year()
    {
        // 1% a week for two weeks: 1.01² = 1.0201.
        var reply = await Site.JsonAsync("/api/future-value?pv=10000&rate=1&rateUnit=week&term=2&termUnit=weeks");
        ((decimal)reply["results"]!["futureValue"]!, (int)reply["results"]!["nominalRate"]!).Should().Be((10_201, 52));
    }

    [Fact]
    public async Task A_monthly_rate_in_a_yearly_field_is_read_where_it_compounds_monthly()
    {
        var reply = await Site.JsonAsync("/api/annuity?solve=payment&pv=1000&rate=1%25 a month&term=1 month");
        ((decimal)reply["results"]!["payment"]!).Should().Be(1_010);
        reply.Notes().Should().Contain("read as 12% a year, compounded monthly");
    }

    [Fact]
    public async Task Elsewhere_it_could_mean_two_rates_and_is_refused()
    {
        var reply = await Site.JsonAsync("/api/inflation?amount=1&inflation=1%25 a month&term=1", HttpStatusCode.BadRequest);
        reply["errors"].Keys().Should().Equal("inflation");
    }

    [Theory]
    [InlineData("€10000", "USD", true)]
    [InlineData("€10000", "EUR", false)]
    [InlineData("$10000", "CAD", false)]
    public async Task Another_currencys_sign_gets_a_note(string amount, string currency, bool hasNote)
    {
        var reply = await Site.JsonAsync($"/api/present-value?fv={amount}&rate=8&term=5&currency={currency}");
        reply.Notes().Contains("Nothing is converted").Should().Be(hasNote);
    }
}
