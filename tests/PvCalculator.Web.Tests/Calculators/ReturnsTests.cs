namespace PvCalculator.Web.Tests.Calculators;

public class ReturnsTests
{
    private const string OneDeposit = "flows=2021-01-01,-1000";

    // At 10%: 1,000 grows to 1,100, of which 100 is paid out; the rest grows to 1,100 again.
    private const string Export = """
        Date,Account,Type,Details,Amount
        2021-01-01,GB-4471-9,Buy,Harbour fund,1000
        2022-01-01,GB-4471-9,Dividend,Harbour fund,100
        2023-01-01,GB-4471-9,Current value,Harbour fund,1100
        """;

    [Fact]
    public async Task It_says_what_was_earned()
    {
        var page = await Site.PageAsync($"/returns?{OneDeposit}&value=1210&valueDate=2023-01-01");
        page.Text("#sentence").Should().StartWith("You earned 10% a year over 2 years.");
        page.Result("gain").Should().Be("$210.00");
        page.Text("#formula").Should().Be("=XIRR({-1000,1210},{44197,44927},0.1)");
    }

    [Fact]
    public async Task Under_a_year_the_gain_leads()
    {
        var page = await Site.PageAsync($"/returns?{OneDeposit}&value=1050&valueDate=2021-04-01");
        page.Text(".figure").Should().Be("$50.00");
        page.Text(".notes").Should().Contain("extrapolation");
    }

    [Theory]
    [InlineData("2022-01-01,2300%0A2023-01-01,-1320", true)]
    [InlineData("2022-01-01,1100%0A2022-03-01,-3", false)]
    public async Task A_second_rate_is_pointed_out_only_where_it_could_be_the_return(string later, bool isNoted) =>
        (await Site.JsonAsync($"/api/returns?value=0&{OneDeposit}%0A{later}")).Notes()
            .Contains("2 rates fit").Should().Be(isNoted);

    [Fact]
    public async Task A_total_loss_has_no_rate_and_asks_whether_anything_is_held()
    {
        var reply = await Site.JsonAsync($"/api/returns?{OneDeposit}&value=0");
        reply["results"]!["yearlyReturn"].Should().BeNull();
        reply.Notes().Should().Contain("If you hold any of it");
    }

    [Theory]
    [InlineData(OneDeposit, "value")]
    [InlineData(OneDeposit + "&value=-5&valueDate=2022-01-01", "value")]
    [InlineData(OneDeposit + "&value=5", "valueDate")]
    [InlineData(OneDeposit + "&value=5&valueDate=2020-12-31", "valueDate")]
    [InlineData("flows=2021-01-01,1000&value=0", "amountColumn flows")]
    [InlineData("flows=-1000%0A1100&value=0", "flows")]
    public async Task What_it_lacks_is_asked_for(string query, string fields) =>
        (await Site.JsonAsync($"/api/returns?{query}", HttpStatusCode.BadRequest))["errors"].Keys()
            .Should().Equal(fields.Split(' '));

    [Fact]
    public async Task The_link_has_the_flows_and_the_value_and_nothing_else_of_the_file()
    {
        var reply = await PostAsync("/api/returns", Export).AsJsonAsync();
        var link = (string)reply["link"]!;
        link.Should().NotContainAny("4471", "Harbour");
        (await Site.PageAsync(link)).Result("yearlyReturn").Should().Be("10%");
    }

    [Theory]
    [InlineData("")]
    [InlineData("out=Dividend")]
    public async Task A_download_reads_back_to_the_same_answer(string correction)
    {
        var first = await PostAsync($"/api/returns?{correction}", Export).AsJsonAsync();
        var csv = await PostAsync($"/api/returns/flows.csv?{correction}", Export).AsTextAsync();
        (await PostAsync("/api/returns", csv).AsJsonAsync()).Results().Should().Be(first.Results());
    }

    private static Task<HttpResponseMessage> PostAsync(string address, string file) =>
        Site.Client.PostAsync(address, new StringContent(file));

    [Theory]
    [InlineData("2022-01-01,2300%0A2023-01-01,-1320", "You lost $20.00 in 2 years.", "opposite of your loss")]
    [InlineData("2020-01-02,1100", "You gained $100.00 in 1 year.", "opposite of your gain")]
    [InlineData("2022-01-01,900", "You lost 10% a year over 1 year.", "no note")]
    [InlineData("2021-01-31,1000", "You broke even in 30 days.", "extrapolation")]
    public async Task The_sentence_never_disagrees_with_the_gain(string other, string sentence, string note)
    {
        var page = await Site.PageAsync($"/returns?value=0&{OneDeposit}%0A{other}");
        page.Text("#sentence").Should().StartWith(sentence);
        page.Texts(".notes li").DefaultIfEmpty("no note").Should().ContainMatch($"*{note}*");
    }

    [Fact]
    public async Task Typed_rows_need_no_table_and_no_minus()
    {
        var page = await Site.PageAsync(
            "/returns?amount1=1000&date1=2021-01-01&amount4=100&date4=1 Jan 2022&way4=taken&value=1100&valueDate=2023-01-01");

        page.Result("yearlyReturn").Should().Be("10%");
        page.Attribute("#answer", "data-link").Should().Contain("amount4=100&date4=2022-01-01&way4=taken");
    }

    [Theory]
    [InlineData("amount1=5&value=9", "date1", "Enter the date")]
    [InlineData("amount1=-5&date1=2021-01-01&value=9", "amount1", "Leave out the minus")]
    [InlineData("amount1=5&date1=2021-01-01&way1=taken&value=9", "amount1", "that you paid in")]
    [InlineData("amount1=5&date1=2021-01-01", "value", "worth now")]
    public async Task A_fault_in_the_rows_is_refused_at_its_field(string query, string field, string says) =>
        (await Site.ErrorAtAsync(field, $"/returns?{query}")).Should().Contain(says);

    [Fact]
    public async Task A_table_takes_the_place_of_the_rows_and_of_the_example_s_value()
    {
        var page = await Site.PageAsync($"/returns?{Site.Page("returns").Example}&flows=2021-01-01,-100", HttpStatusCode.BadRequest);

        page.Text("#value-error").Should().Contain("worth now");
        page.QuerySelector("[hidden] #amount1").Should().NotBeNull();
    }

    [Fact]
    public async Task With_a_withdrawal_but_no_deposit_an_opening_of_nothing_counts_the_trades()
    {
        const string Flows = "Date,Type,Amount%0A2020-01-01,Buy,1000%0A2021-01-01,Sell,300%0A2021-06-01,Withdrawal,300";

        var results = (await Site.JsonAsync($"/api/returns?value=1500&valueDate=2023-01-01&opening=0&flows={Flows}"))["results"]!;

        ((decimal)results["paidIn"]!, (decimal)results["takenOut"]!).Should().Be((1_000m, 300m));
    }
}
