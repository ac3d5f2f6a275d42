namespace PvCalculator.Web.Tests.Shared;

public class ReviewTests
{
    [Theory]
    [InlineData("/npv", false)]
    [InlineData("/returns", false)]
    [InlineData("/npv?flows=-100%0A120", false)]
    [InlineData("/npv?flows=2021-01-01,-100%0A2022-01-01,120", true)]
    public async Task Only_a_table_of_the_visitors_own_is_reviewed(string address, bool isReviewed) =>
        (await Site.PageAsync(address)).QuerySelectorAll("#review:not([hidden])").Should()
            .HaveCount(isReviewed ? 1 : 0);

    [Fact]
    public async Task Corrections_in_a_link_are_shown_as_chosen()
    {
        var page = await Site.PageAsync(
            "/npv?flows=Date,Kind,Low,High%0A2021-01-01,Roof,5,9%0A2022-01-01,Rent,6,12&amountColumn=high&typeColumn=Kind&out=ROOF&in=rent");
        page.ValueOf("#amountColumn").Should().Be("High");
        page.ValueOf("#type-Roof").Should().Be("Out:Roof");
        page.Texts("#review th.used").Should().Equal("When Date", "Type Kind", "Amount High");
    }

    [Theory]
    [InlineData("Year,Revenue,Opex%0A0,5,1%0A1,7,1", "$12.00")]
    [InlineData("Year,Revenue,Net cash flow%0A0,5,1%0A1,7,1", "$2.00")]
    public async Task A_choice_holds_only_for_a_table_with_the_same_headings(string next, string npv)
    {
        var first = await Site.PageAsync("/npv?flows=Year,Revenue,Opex%0A0,0,9%0A1,8,3&amountColumn=Revenue");
        var page = await Site.PageAsync($"/npv?rate=0&flows={next}&amountColumn=Revenue&madeFor={first.ValueOf("#madeFor")}");
        page.Result("npv").Should().Be(npv);
    }

    [Fact]
    public async Task Headings_and_types_stay_text()
    {
        var table = Uri.EscapeDataString("Date\tType\t<b class=x>\n2021-01-01\tBuy <i id=x>\t9\n2022-01-01\tSell '\"><u id=x>\t12");
        var page = await Site.PageAsync($"/returns?value=0&flows={table}");
        page.QuerySelector("#x, .x").Should().BeNull();
        page.Text("#review").Should().Contain("<b class=x>");
    }
}
