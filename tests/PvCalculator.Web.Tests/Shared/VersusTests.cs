namespace PvCalculator.Web.Tests.Shared;

public class VersusTests
{
    private const string Question = "/future-value?pv=1000&rate=10&term=2";
    private const string Both = $"{Question}&versus=pv%3D1000%26rate%3D5%26term%3D2";

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public async Task Every_calculator_keeps_its_answer_in_the_link_and_on_the_chart(string slug)
    {
        var kept = await Site.PageAsync($"/{slug}?{Site.Calculator(slug).Example}&compare=keep");
        var link = kept.Attribute("#answer", "data-link");
        (await Site.PageAsync(link)).Attribute("#answer [data-chart]", "data-chart").Should().Contain("Kept answer");

        var reply = await Site.JsonAsync($"/api{link}");
        reply["versus"]!.ToJsonString().Should().Be(reply.Results());
        reply["difference"]!.AsObject().Should().NotBeEmpty().And.OnlyContain(gap => (double)gap.Value! == 0);
    }

    [Fact]
    public async Task The_page_and_the_copy_show_the_inputs_that_differ_and_each_difference()
    {
        var page = await Site.PageAsync(Both);
        page.Text("#contrast").Should().StartWith("Future value: $107.50 more than the kept answer's $1,102.50.");
        page.Texts(".versus tbody:first-of-type tr").Should().Equal("Inputs that differ", "Rate10% a year5% a year");
        page.Texts(".versus tr").Should().Contain("Nominal yearly rate (US APR)10%5%+5 points");
        page.Attribute("#copy", "data-text").Should().Contain("Future value: $1,102.50 (difference: +$107.50)");
    }

    [Fact]
    public async Task The_two_can_be_swapped_or_either_dropped()
    {
        var links = (await Site.PageAsync(Both)).Attributes(".versus a", "href").ToList();
        ((decimal)(await Site.JsonAsync($"/api{links[0]}"))["difference"]!["futureValue"]!).Should().Be(-107.5m);
        links[1].Should().Be("/future-value?pv=1000&rate=5&term=2");
        (await Site.PageAsync($"{Both}&compare=drop")).Attribute("#answer", "data-link").Should().Be(Question);
    }

    [Fact]
    public async Task The_kept_question_takes_this_link_s_settings_and_may_be_a_whole_link()
    {
        var kept = Uri.EscapeDataString("/future-value?pv=1.000&rate=0&term=2&locale=en-US&currency=KWD");
        var reply = await Site.JsonAsync($"/api{Question}&locale=de-DE&currency=JPY&versus={kept}");
        reply["versus"]!["futureValue"]!.ToJsonString().Should().Be("1000");
    }

    [Theory]
    [InlineData("pv=1000&rate=x&term=2", "“x” is not a number")]
    [InlineData("pv=1&rate=1&term=2&versus=pv%3D2", "Only two")]
    public async Task A_fault_in_the_kept_question_is_refused_on_versus(string kept, string says)
    {
        var page = await Site.PageAsync($"{Question}&versus={Uri.EscapeDataString(kept)}", HttpStatusCode.BadRequest);
        page.Text("#versus-error").Should().Contain(says);
    }

    [Fact]
    public async Task Figures_that_mean_unlike_things_are_not_subtracted()
    {
        const string Offers = "offer1=a&amount1=100&offer2=b&amount2=110&at2=1";
        var page =
            await Site.PageAsync($"/compare?{Offers}&rate=0&versus={Uri.EscapeDataString($"{Offers}&rate=100")}");
        page.Text("#contrast").Should().StartWith("The kept answer is “Offer A is worth more by: $45.00”.");
    }

    [Theory]
    [InlineData("effective-rate?rate=6&compounding=monthly", "rate=6", "Rate per period (a year): 6%")]
    [InlineData("npv?flows=-100;120", "flows=-100;119", "Rate of return (IRR)20%19%+1 point")]
    [InlineData("npv?flows=-100%0A120", "flows=-100%0A119", "Flows that differ120119")]
    public async Task A_line_says_just_what_differs(string question, string kept, string line) =>
        (await Site.PageAsync($"/{question}&versus={Uri.EscapeDataString(kept)}")).Texts(".versus tr")
            .Should().Contain(row => row.EndsWith(line, StringComparison.Ordinal));

    [Fact]
    public async Task A_kept_line_in_months_is_drawn_in_this_chart_s_years()
    {
        var page = await Site.PageAsync($"{Question}&versus=pv%3D7%26rate%3D0%26term%3D36%26termUnit%3Dmonths");
        page.Attribute("#answer [data-chart]", "data-chart").Should().EndWith("[3,7]]}]}");
    }

    [Fact]
    public async Task Two_loans_are_weighed_over_their_horizon()
    {
        var kept = Uri.EscapeDataString("amount=1000&rate=12&term=5&balloon=1000&horizon=2");
        (await Site.PageAsync($"/loan?amount=1000&rate=6&term=5&balloon=1000&fees=50&horizon=2&versus={kept}"))
            .Text("#contrast").Should().StartWith("Cost over 2 years: $70.00 less");
    }
}
