using PvCalculator.Web.Forms;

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

    [Fact]
    public async Task Payments_can_go_on_until_an_age()
    {
        const string Pension = "offer2=b&amount2=2 a month&at2=5&count2=until 90";
        var page = await Site.PageAsync($"/compare?rate=0&age=60&offer1=a&amount1=1&{Pension}");
        page.Result("valueB").Should().Be("$600.00");
    }

    [Fact]
    public async Task Of_three_offers_the_first_to_overtake_is_named_though_it_is_not_the_runner_up()
    {
        // 116 in two years is level with 100 now at 7.70%, and with 106 in a year only at 9.43%.
        const string Offers = "offer1=a&amount1=100&offer2=b&amount2=106&at2=1&offer3=c&amount3=116&at3=2";
        (await Site.PageAsync($"/compare?rate=2&{Offers}")).Text(".verdict")
            .Should().Be("Offer A draws level at 7.7%. Offer C pulls ahead of Offer B after 2 years.");
    }

    [Theory]
    [InlineData("at2=65", "For an age, type “age 65”")]
    [InlineData("at1=2035-01-01&at2=2036-01-01", "taken as 60 on 1 January 2035")]
    public async Task An_age_that_may_be_misread_gets_a_note(string starts, string says) =>
        (await Site.JsonAsync($"/api/compare?rate=5&age=60&offer1=a&amount1=1&offer2=b&amount2=2&{starts}")).Notes()
            .Should().Contain(says);

    [Theory]
    [InlineData("offer1=a&amount1=5", "amount2", "two offers")]
    [InlineData("offer1=a&amount1=5&amount2=6", "offer2", "the offer that the row belongs to")]
    [InlineData("offer1=a&amount1=5&offer2=b&amount2=%3F", "amount2", "Enter a number")]
    [InlineData("offer1=a&amount1=5&offer2=d&amount2=1&count2=forever&rise2=9", "count2", "no finite value")]
    [InlineData("offer1=a&amount1=5&offer2=b&amount2=1&tax2=101", "tax2", "from 0% to 100%")]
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

    [Fact]
    public async Task A_link_keeps_its_ages_so_that_they_hold_for_another_age_now()
    {
        const string Pension = "offer2=b&amount2=1&at2=age 67&count2=until 90";
        var link = (await Site.PageAsync($"/compare?rate=0&age=65&offer1=a&amount1=1&{Pension}")).Attribute("#answer", "data-link");
        var page = await Site.PageAsync(link.Replace("age=65", "age=60"));
        (page.Result("valueB"), page.Result("breakEvenYears")).Should().Be(("$23.00", "7 years"));
    }

    [Theory]
    [InlineData("taxA=20&tax1=0", "$180.00", "tax-free; ")]
    [InlineData("taxA=20&tax1=50", "$130.00", "less 50% tax; ")]
    [InlineData("tax2=10", "$190.00", "less 10% tax")]
    [InlineData("taxA=20&tax1=", "$160.00", "; less 20% tax")]
    public async Task A_row_s_own_tax_takes_the_place_of_its_offer_s(string taxes, string value, string assumes)
    {
        var question = $"rate=0&offer1=a&amount1=100&offer2=a&amount2=100&at2=1&offer3=b&amount3=1&{taxes}";
        var page = await Site.PageAsync($"/compare?{question}");
        page.Result("valueA").Should().Be(value);
        page.Text("dt:has(+ [data-result=valueA])").Should().EndWith("after tax");

        var report = Site.Page("compare").Answer(Entries.Parse(question)).Report!;
        report.Explain().Assumptions[0].Text.Should().Contain(assumes);
    }

    [Fact]
    public async Task The_working_takes_each_row_s_own_tax()
    {
        const string Rows = "offer1=a&amount1=100&tax1=0&offer2=a&amount2=50&taxA=20&offer3=b&amount3=70&tax3=5";
        var steps = (await Site.PageAsync($"/compare?rate=0&{Rows}")).Text(".working ol");
        steps.Should().Contain("$50.00 × (1 − 20%)").And.Contain("$70.00 × (1 − 5%)").And.NotContain("$100.00 × (1 −");
    }

    [Theory]
    [InlineData("rate=2&rise2=3&age=65", "enter “until 90”. Or", "count2=until 90")]
    [InlineData("rate=0&age=80&at2=age 85", "enter “until 95”. Or", "count2=until 95")]
    [InlineData("rate=2&rise2=3", "enter “until 90” and your age now.", "count2=until 90&age=65")]
    [InlineData("rate=0&age=65&at2=950", "value. Enter a number of payments", "count2=20")]
    public async Task Payments_with_no_finite_value_are_offered_an_age_to_run_to(string inputs, string says, string advice)
    {
        var question = $"/compare?offer1=a&amount1=1&offer2=b&amount2=1&every2=month&{inputs}";
        (await Site.ErrorAtAsync("count2", $"{question}&count2=forever")).Should().Contain(says);
        await Site.PageAsync($"{question}&{advice}");
    }
}
