using AngleSharp.Html.Parser;

namespace PvCalculator.Web.Tests.Api;

/// <summary>Odd values in every input of every page and API give an answer or a reason, and never become markup.</summary>
public class OddInputTests
{
    private const int OneDownloadIn = 3;

    // This catches a request that runs away; the "odd" benchmark times these same ones.
    private static readonly TimeSpan Runaway = TimeSpan.FromSeconds(20);

    private static readonly string[] NonNumbers = ["NaN", "Infinity"];

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public async Task One_odd_value_gets_an_answer_or_a_reason(string slug)
    {
        var addresses = OddQuestions.OneValueAtATime(Site.Page(slug)).Sample(oneIn: 10);
        await Parallel.ForEachAsync(addresses, async (address, _) => await AskAsync(address, IsSampled(address)));
    }

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public async Task Limits_in_every_field_get_an_answer_or_a_reason(string slug)
    {
        var answered = 0;
        var addresses = OddQuestions.LimitsEverywhere(Site.Page(slug)).Sample(oneIn: 5).ToList();
        await Parallel.ForEachAsync(addresses, async (address, _) =>
            Interlocked.Add(ref answered, await AskAsync(address, IsSampled(address)) ? 1 : 0));
        answered.Should().BeGreaterThan(addresses.Count / 14, "a sweep of refusals alone would show little");
    }

    // Downloads are slow to make, so the same few addresses in each run get them.
    private static bool IsSampled(string address) => address.Sum(character => character) % OneDownloadIn == 0;

    /// <returns>Whether there was an answer.</returns>
    private static async Task<bool> AskAsync(string address, bool checksDownloads)
    {
        using var runaway = new CancellationTokenSource(Runaway);
        using var page = await Site.Client.GetAsync($"/{address}", runaway.Token);
        page.StatusCode.Should().BeOneOf([HttpStatusCode.OK, HttpStatusCode.BadRequest], address);

        var html = await page.Content.ReadAsStringAsync();
        if (address.Contains("injected", StringComparison.Ordinal))
        {
            new HtmlParser().ParseDocument(html).QuerySelectorAll("x-injected, [x-injected]").Should().BeEmpty(address);
        }

        if (page.IsSuccessStatusCode && !NonNumbers.Any(address.Contains))
        {
            NonNumbers.Append("-$0.00<").Where(html.Contains).Should().BeEmpty(address);
        }

        // An everyday question has no API.
        return Site.Page(address.Split('?')[0]) is Web.Reports.Calculator
            ? await AskApiAsync(address, checksDownloads, runaway.Token)
            : page.IsSuccessStatusCode;
    }

    private static async Task<bool> AskApiAsync(string address, bool checksDownloads, CancellationToken runaway)
    {
        using var api = await Site.Client.GetAsync($"/api/{address}", runaway);
        api.StatusCode.Should().BeOneOf([HttpStatusCode.OK, HttpStatusCode.BadRequest], address);
        var json = JsonNode.Parse(await api.Content.ReadAsStringAsync(runaway))!;
        json[api.IsSuccessStatusCode ? "results" : "errors"].Keys().Should().NotBeEmpty(address);
        if (api.IsSuccessStatusCode && checksDownloads)
        {
            await DownloadAsync(address, runaway);
        }

        return api.IsSuccessStatusCode;
    }

    // A fault partway through a download cuts it short, which reading it to its end shows.
    private static async Task DownloadAsync(string address, CancellationToken runaway)
    {
        var tables = Site.Calculator(address.Split('?')[0]).Names.Tables;
        foreach (var ending in tables.Select(table => $"/{table}.csv").Append(".xlsx"))
        {
            var download = $"/api/{address.Replace("?", $"{ending}?")}";
            await Site.Client.Awaiting(client => client.GetByteArrayAsync(download, runaway))
                .Should().NotThrowAsync(download);
        }
    }
}
