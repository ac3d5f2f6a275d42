namespace PvCalculator.Web.Tests.Shared;

/// <summary>How an answer is shown and shared.</summary>
public class AnswerTests
{
    [Fact]
    public async Task A_links_title_and_description_carry_its_answer()
    {
        var page = await Site.PageAsync("/present-value?fv=12100&rate=10&term=2");
        page.Title.Should().Be("Present value: $10,000.00 · PvCalculator");
        page.Attribute("[property='og:description']", "content")
            .Should().Be("$12,100 in 2 years is worth $10,000.00 today at 10% a year.");
        (await Site.PageAsync("/")).Title.Should().Be("Present value calculator · PvCalculator");
    }

    [Theory]
    [InlineData("annually", "discount discountFactor growthFactor")]
    [InlineData("monthly", "discount effectiveAnnualRate periodicRate periods discountFactor growthFactor")]
    public async Task Only_results_that_add_something_stand_outside_the_fold(string compounding, string shown)
    {
        var page = await Site.PageAsync($"/?fv=10000&rate=8&term=5&compounding={compounding}");
        page.Attributes(".summary > .facts [data-result]", "data-result").Should().Equal(shown.Split(' '));
    }

    [Fact]
    public async Task The_fold_names_what_people_look_for() =>
        (await Site.PageAsync("/")).Text(".more summary").Should().Be("More: effective yearly rate, rate per period, periods");

    [Theory]
    [InlineData("npv?flows=-100;120&rate=5", "good")]
    [InlineData("npv?flows=-100;102&rate=5", "bad")]
    [InlineData("inflation?amount=1&inflation=5&term=1&rate=2", "bad")]
    [InlineData("present-value?fv=100&rate=5&term=1&offer=99", "neutral")]
    public async Task A_verdict_has_a_tone(string address, string tone) =>
        (await Site.PageAsync($"/{address}")).Attribute("#answer", "data-tone").Should().Be(tone);

    [Theory]
    [InlineData("?fv=10000&rate=8,5&term=5&locale=de-DE", "=PV(0,085;5;0;-10000)")]
    [InlineData("?fv=10000&rate=8.5&term=5&locale=de-CH", "=PV(0.085;5;0;-10000)")]
    [InlineData("npv?flows=0;-1,5%0A2;3&rate=5&locale=de-DE", "=SUMPRODUCT({-1,5;3};(1+0,05)^(-{0;2}))")]
    public async Task The_page_spells_the_formula_as_the_locale_does(string address, string formula)
    {
        var page = await Site.PageAsync($"/{address}");
        page.Text("#formula").Should().Be(formula);
        page.Text(".working .caption:not([hidden])").Should().StartWith("Function names are English.");
    }

    [Fact]
    public async Task The_json_formula_is_the_same_in_every_locale()
    {
        var reply = await Site.JsonAsync("/api/present-value?fv=10000&rate=8,5&term=5&locale=de-DE");
        ((string?)reply["formula"]).Should().Be("=PV(0.085,5,0,-10000)");
    }

    [Fact]
    public async Task A_script_gets_only_what_can_change_with_the_answer_first()
    {
        var reply = await Site.Client.GetStringAsync("/present-value?fv=12100&rate=10&term=2&handler=Live");
        reply.Should().Match("*id=\"fields\"*$10,000.00*<!--the rest-->*id=\"details\"*")
            .And.NotContainAny("id=\"guide\"", "id=\"masthead\"", "id=\"currency\"", "<script");
    }

    [Theory]
    [InlineData("", "decimal")]
    [InlineData("&keyboard=full", null)]
    public async Task Numbers_bring_up_the_keypad_unless_the_full_keyboard_is_asked_for(string query, string? mode)
    {
        var page = await Site.PageAsync($"/?fv=1&rate=1&term=1{query}");
        page.Attributes("#fv, #rate, #term", "inputmode").Should().Equal(mode, mode, mode);
    }
}
