namespace PvCalculator.Web.Tests.Calculators;

public class CompareTests
{
    [Fact]
    public async Task The_example_says_who_wins_at_what_rate_and_from_what_age()
    {
        var page = await Site.PageAsync("/compare");
        page.Text(".headline").Should().StartWith("Pension is worth more by").And.EndWith("$47,347.45");
        page.Text(".verdict").Should().StartWith("Lump sum wins at rates above 6.61%. Pension pulls ahead at age 84");
    }

    [Fact]
    public async Task A_start_can_be_an_age() =>
        (await Site.PageAsync("/compare?rate=10&age=60&offer1=a&amount1=1&offer2=b&amount2=121&at2=age 62"))
            .Result("valueB").Should().Be("$100.00");

    [Theory]
    [InlineData("offer1=a&amount1=5", "amount2", "two offers")]
    [InlineData("offer1=a&amount1=5&amount2=6", "offer2", "the offer that the row belongs to")]
    [InlineData("offer1=a&amount1=5&offer2=b&amount2=%3F", "amount2", "Enter a number")]
    [InlineData("offer1=a&amount1=5&offer2=d&amount2=1&count2=forever&rise2=9", "count2", "no finite value")]
    public async Task Bad_input_gets_its_cause_at_its_own_field(string rows, string field, string says) =>
        (await Site.ErrorAtAsync(field, $"/compare?rate=5&{rows}")).Should().Contain(says);

    [Theory]
    [InlineData("present-value?fv=10000&rate=1&rateUnit=month&term=60&termUnit=months&offer=7000")]
    [InlineData("present-value?fv=900&rate=7&termUnit=dates&start=2024-01-31&end=2025-03-01&dayCount=30/360")]
    [InlineData("annuity?solve=pv&payment=500&fv=9000&rate=6&term=10&frequency=biweekly&timing=begin&growth=2")]
    [InlineData("annuity?solve=pv&payment=500&rate=6&term=forever&frequency=quarterly")]
    public async Task Other_pages_link_here_with_their_numbers(string question)
    {
        var page = await Site.PageAsync($"/{question}");
        var compared = await Site.PageAsync(page.Attribute(".related a[href^='/compare']", "href"));
        compared.Result("valueB").Should().Be(page.Result("presentValue"));
    }
}
