using AngleSharp.Html.Parser;

namespace PvCalculator.Web.Tests.Api;

/// <summary>Odd values in every input of every page and API give an answer or a reason, and never become markup.</summary>
public class OddInputTests
{
    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public async Task Each_gets_an_answer_or_a_reason(string slug)
    {
        var (calculator, answered) = (Site.Calculator(slug), 0);
        foreach (var address in OddQuestions.OneValueAtATime(calculator))
        {
            await AskAsync(address);
        }

        foreach (var address in OddQuestions.LimitsEverywhere(calculator))
        {
            answered += await AskAsync(address) ? 1 : 0;
        }

        answered.Should().BeGreaterThan(50);
    }

    private static async Task<bool> AskAsync(string address)
    {
        // This catches a request that runs away; the "odd" benchmark times these same ones.
        using var runaway = new CancellationTokenSource(TimeSpan.FromSeconds(20));
        var (page, api) = (await Site.Client.GetAsync($"/{address}", runaway.Token), await Site.Client.GetAsync($"/api/{address}", runaway.Token));
        new[] { page.StatusCode, api.StatusCode }.Should().BeSubsetOf([HttpStatusCode.OK, HttpStatusCode.BadRequest], address);

        var json = JsonNode.Parse(await api.Content.ReadAsStringAsync())!;
        (api.IsSuccessStatusCode ? json["results"] : json["errors"])!.AsObject().Should().NotBeEmpty(address);

        var html = await page.Content.ReadAsStringAsync();
        if (address.Contains("injected", StringComparison.Ordinal))
        {
            new HtmlParser().ParseDocument(html).QuerySelectorAll("x-injected, [x-injected]").Should().BeEmpty(address);
        }

        if (page.IsSuccessStatusCode && !address.Contains("NaN", StringComparison.Ordinal) && !address.Contains("Infinity", StringComparison.Ordinal))
        {
            html.Should().NotContainAny(["NaN", "Infinity", "-$0.00<"], address);
        }

        return api.IsSuccessStatusCode;
    }
}
