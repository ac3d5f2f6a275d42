namespace PvCalculator.Web.Tests.Calculators;

public class TimelineTests
{
    [Theory]
    [InlineData("amount1=1&at1=2026-01-01&amount2=1&at2=3", "at2", "cannot be mixed")]
    [InlineData("amount1=1&at1=3&valueAt=2026-01-01", "valueAt", "cannot be mixed")]
    [InlineData("amount1=1&amount2=1&at2=2026-01-01", "at1", "every payment needs one")]
    [InlineData("amount1=1&at1=2026-02-31", "at1", "February 2026 has 28 days")]
    [InlineData("amount1=1&at1=2030", "at1", "add the month and the day")]
    [InlineData("amount1=1&amount7=1&count7=forever&rise7=5", "count7", "no finite value")]
    [InlineData("amount1=1&at1=2026-01-01&count1=forever", "count1", "cannot have dates")]
    [InlineData("amount1=1&count1=forever&rise1=5&riseKind1=amount-each", "riseKind1", "only by a percentage")]
    [InlineData("amount1=1&solve=amount", "solve", "Type ?")]
    [InlineData("amount1=%3F", "amount1", "an amount to find")]
    [InlineData("amount1=1&count1=60000&amount2=1&count2=40001", "count2", "100,000 payments in all")]
    [InlineData("amount1=1&count1=2.5", "count1", "whole number")]
    [InlineData("at3=5", "amount3", "Enter the amount")]
    [InlineData("amount1=1&count1=3&solve=rate", "amount1", "flows one way")]
    [InlineData("amount1=1&solve=rate&newRate1=3&newRateAt1=1", "newRate1", "holds throughout")]
    [InlineData("amount1=1&at1=2&valueAt=1&compounding=simple", "valueAt", "last payment, in 2 years, or later")]
    [InlineData("amount1=1&newRate1=3&newRateAt1=1&newRate2=4&newRateAt2=12 months", "newRateAt2", "Two rates")]
    public async Task Bad_input_gets_its_cause_at_its_own_field(string rows, string field, string says) =>
        (await Site.ErrorAtAsync(field, $"/timeline?rate=5&{rows}")).Should().Contain(says);

    [Theory]
    [InlineData("at1=in 1.5 years&every1=Quarterly&count1=2 years", "at1=1.5&every1=quarter&count1=8")]
    [InlineData("at1=1y6m&every1=fortnight&count1=For ever", "at1=18%20months&every1=2%20weeks&count1=forever")]
    [InlineData("at1=5 Mar 2026&riseKind1=amount-each&amount2=&riseKind2=percent-yearly", "at1=2026-03-05")]
    public async Task A_row_is_read_as_people_type_it(string typed, string linked) =>
        ((string?)(await Site.JsonAsync($"/api/timeline?rate=5&amount1=1k&{typed}"))["link"])
            .Should().Be($"/timeline?amount1=1000&{linked}&rate=5");

    [Fact]
    public async Task A_gap_with_no_count_gets_a_note() =>
        (await Site.JsonAsync("/api/timeline?rate=5&amount1=100&every1=month")).Notes()
            .Should().Contain("counted once");

    [Theory]
    [InlineData("amount1=-1000&amount2=600", "You are owed $500.00 in 1 year")]
    [InlineData("amount1=1000&amount2=-1500", "$400.00 has been overpaid in 1 year")]
    public async Task An_account_says_who_owes(string rows, string says) =>
        (await Site.PageAsync($"/timeline?rate=10&compounding=simple&{rows}&at2=1")).Text("#sentence")
            .Should().StartWith(says);

    [Fact]
    public async Task A_list_takes_100_rows()
    {
        string Rows(int count) => string.Join('&', Enumerable.Range(1, count).Select(row => $"amount{row}=1"));
        (await Site.PageAsync($"/timeline?rate=5&{Rows(100)}")).Result("value").Should().Be("$100.00");
        (await Site.PageAsync($"/timeline?rate=5&{Rows(101)}", HttpStatusCode.BadRequest)).Text("#amount101-error")
            .Should().Contain("up to 100 rows");
    }

    [Fact]
    public async Task Two_rates_are_both_given_and_explained()
    {
        var page = await Site.PageAsync("/timeline?solve=rate&amount1=-1600&amount2=10000&at2=1&amount3=-10000&at3=2");
        page.Result("rates").Should().Be("25% and 400%");
        page.Text(".notes").Should().Contain("changes direction more than once");
    }

    [Fact]
    public async Task The_download_has_every_payment()
    {
        var csv =
            await Site.Client.GetStringAsync("/api/timeline/payments.csv?rate=0&amount1=2&every1=day&count1=100000");
        csv.Trim().Split('\n').Should().HaveCount(100_001).And.Subject.Last().Should().EndWith(",200000.00");
    }
}
