using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Tests.Calculators;

/// <summary>A question with no answer says why, and doing as it advises gives one. An answer that may surprise has a note.</summary>
public class AdviceTests
{
    [Theory]
    [InlineData("annuity?solve=term&pv=100&rate=0", "balance stays at $100", "payment=10")]
    [InlineData("annuity?solve=term&kind=savings&pv=100&fv=50&payment=5&rate=1", "away from $50", "fv=500")]
    [InlineData("annuity?solve=term&pv=120000&payment=1&rate=0", "would have to be $10.", "payment=10")]
    [InlineData("annuity?solve=term&pv=200000&payment=900&rate=6", "Enter a payment above $1,000", "payment=1000.01")]
    [InlineData("annuity?solve=payment&pv=100&rate=1&term=0", "Enter a term above 0", "term=1")]
    [InlineData("annuity?solve=rate&term=1", "cancel at every rate", "pv=100&payment=10")]
    [InlineData("annuity?solve=rate&pv=100&payment=100&term=1&timing=begin", "Enter a smaller payment", "payment=10")]
    [InlineData("annuity?solve=rate&kind=savings&fv=100&payment=100&term=1", "Enter a smaller deposit", "payment=5")]
    [InlineData("annuity?solve=rate&pv=100&payment=-10&term=1", "a negative one flows the other way", "payment=10")]
    [InlineData("annuity?solve=pv&payment=1&rate=1&term=900&growth=900", "Enter a rise nearer zero", "growth=1")]
    [InlineData("annuity?solve=fv&kind=savings&payment=1&rate=50&term=900", "thousand trillion", "rate=1")]
    [InlineData("annuity?solve=fv&kind=savings&pv=1&rate=1&term=900&inflation=-90", "inflation nearer zero", "inflation=-1")]
    [InlineData("loan?amount=100&rate=5&term=0", "Enter a term above 0", "term=1")]
    [InlineData("loan?amount=100&rate=5&term=30&start=9990-01-01", "past the year 9999", "term=5")]
    [InlineData("loan?amount=100&rate=5&term=1&interestOnly=12", "clear this and enter", "interestOnly=&balloon=100")]
    [InlineData("loan?amount=100&rate=-1190&term=1&start=2025-01-01&dayCount=act/360", "nearer zero", "rate=-1")]
    [InlineData("loan?solve=term&amount=100000&rate=6&payment=500&start=2025-01-01&dayCount=act/360", "A payment of $606 would", "payment=606")]
    [InlineData("present-value?fv=1&rate=9000&term=900", "Shorten the term", "term=9")]
    [InlineData("future-value?pv=1&rate=-50&term=3&compounding=simple", "use up the whole sum", "term=1")]
    [InlineData("future-value?pv=1e15&rate=5&term=3", "Try a smaller amount", "pv=1")]
    [InlineData("interest-rate?pv=0&fv=5&term=3", "Nothing grows from zero", "pv=1")]
    [InlineData("interest-rate?pv=5&fv=0&term=3", "only at a rate of -100%", "fv=1")]
    [InlineData("timeline?rate=5", "at least one payment", "amount1=4000")]
    [InlineData("timeline?rate=5&amount1=1&at1=9990-01-01&count1=20", "past the year 9999", "count1=2")]
    [InlineData("timeline?rate=5&amount1=1&count1=900&rise1=900", "Enter a smaller one", "rise1=1")]
    [InlineData("timeline?solve=amount&rate=5&amount1=%3F&amount2=-%3F", "worth nothing together", "at2=1")]
    [InlineData("timeline?solve=rate&amount1=1&amount2=-1", "every rate balances them", "at2=1")]
    [InlineData("timeline?solve=rate&amount1=2&amount2=-1&at2=1&amount3=2&at3=2", "No rate balances", "amount2=-5")]
    [InlineData("timeline?solve=rate&compounding=simple&amount1=-1&amount2=2&at2=1", "To find an amount or a rate, compound", "compounding=annually")]
    [InlineData("timeline?rate=5&compounding=simple&amount1=1&count1=forever", "needs a last payment", "count1=5")]
    [InlineData("compare?rate=5&offer1=a&amount1=1&offer2=b&amount2=1&count2=for life", "“until 90” and your age now", "count2=until 90&age=65")]
    [InlineData("compare?rate=5&age=91&offer1=a&amount1=1&offer2=b&amount2=1&count2=until 90", "Enter a later age", "count2=until 99")]
    public async Task A_refusal_s_advice_leads_to_an_answer(string address, string says, string advice)
    {
        (await Site.PageAsync($"/{address}", HttpStatusCode.BadRequest)).Text("#errors").Should().Contain(says);

        var (slug, query) = (address.Split('?')[0], address[address.IndexOf('?')..]);
        var mended = new Entries(QueryHelpers.ParseQuery(query).Concat(QueryHelpers.ParseQuery(advice)));
        Site.Page(slug).Answer(mended).Refusals.Should().BeEmpty();
    }

    [Theory]
    [InlineData("annuity?solve=pv&kind=savings&payment=100&fv=50&rate=0&term=1", "deposits pass the goal by themselves")]
    [InlineData("annuity?solve=payment&kind=savings&pv=100&fv=40&rate=0&term=1", "you could take this much out")]
    [InlineData("annuity?solve=payment&pv=40&fv=100&rate=0&term=1", "money is drawn, not paid")]
    [InlineData("annuity?solve=fv&pv=100&payment=100&rate=0&term=1", "Find the term to see when it is cleared")]
    [InlineData("npv?flows=0%0A0", "zero at every rate")]
    [InlineData("npv?flows=-1%0A-1", "only ever goes out")]
    [InlineData("npv?flows=2%0A-1%0A2", "positive at every rate")]
    [InlineData("npv?flows=-2%0A1%0A-2", "negative at every rate")]
    [InlineData("npv?flows=2025-01-01,-1%0A2025-01-02,1000", "too large to write")]
    [InlineData("npv?flows=2025-01-01,-1000%0A2025-01-02,1", "above a total loss by too little to show")]
    [InlineData("returns?flows=2025-01-01,-100&value=110&valueDate=2025-01-01", "all happened on one day")]
    [InlineData("returns?flows=2025-01-01,-1&value=1000&valueDate=2025-01-02", "too large to write")]
    [InlineData("returns?flows=2021-01-01,-2%0A2022-01-01,1%0A2023-01-01,-2&value=0", "No one yearly rate fits")]
    [InlineData("timeline?solve=amount&rate=0&amount1=5&amount2=%3F", "must flow the other way")]
    [InlineData("compare?rate=5&goal=pay&offer1=a&amount1=-1&offer2=b&amount2=-2", "typed as positive amounts")]
    public async Task What_may_surprise_gets_a_note(string address, string says) =>
        (await Site.JsonAsync($"/api/{address}")).Notes().Should().Contain(says);
}
