using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Tests.Api;

/// <summary>The largest questions that the "odd" benchmark times must reach the limits, on every calculator.</summary>
public class LargestQuestionTests
{
    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void Every_list_is_filled_by_one_of_them(string slug)
    {
        var asked = QuestionsOf(slug).ConvertAll(question => Entries.Parse(question.Query));
        asked.Should().NotBeEmpty();
        foreach (var list in Site.Page(slug).RowLists)
        {
            asked.Max(entries => list.Filled(entries).Count).Should().Be(RowList.MostRows, list.Noun);
        }
    }

    // One that was refused for a slip in its inputs would time nothing.
    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void Each_is_answered_or_refused_for_a_search_that_cannot_be_finished(string slug)
    {
        foreach (var question in QuestionsOf(slug).Sample(oneIn: 3))
        {
            var refusals = Site.Page(slug).Answer(Entries.Parse(question.Query)).Refusals;
            refusals.Where(refusal => !refusal.Message.Contains("cancel too closely")).Should().BeEmpty(question.Name);
        }
    }

    [Fact]
    public async Task A_search_that_cannot_be_finished_does_not_claim_that_no_rate_fits()
    {
        // Each row is worth 1 ÷ (rate − rise), so together they pass through 1,000 at a rate near 4.2%.
        var rows = Enumerable.Range(1, 40)
            .Select(row => $"&amount{row}=1&at{row}=1&count{row}=forever&rise{row}={row}e-2");
        var address = $"/api/timeline?solve=rate&amount99=-1000{string.Concat(rows)}";
        var reply = await Site.JsonAsync(address, HttpStatusCode.BadRequest);
        ((string?)reply["detail"]).Should().Contain("cancel too closely to rule one out");
    }

    private static List<LargestQuestion> QuestionsOf(string slug) =>
        [.. LargestQuestions.All.Where(question => question.Slug == slug)];
}
