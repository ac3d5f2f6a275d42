using AngleSharp.Html.Dom;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Tests.Shared;

/// <summary>The form that a link opens asks what the link asked.</summary>
public class RoundTripTests
{
    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public async Task Each_seeded_question_and_the_links_beside_its_answer_come_back_the_same(string slug)
    {
        var related = new HashSet<string>();
        foreach (var answer in SeededQuestions.Of(Site.Page(slug)).Sample(oneIn: 8))
        {
            var page = await ShouldComeBackAsync(answer.Path!);
            related.UnionWith(LinksWithFigures(page, ".working, #answer, #fields"));
        }

        // Links that differ only in their figures are made by the same code.
        foreach (var link in related.DistinctBy(link => string.Concat(link.Where(char.IsLetter))).Sample(oneIn: 4))
        {
            await ShouldComeBackAsync(link);
        }
    }

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public async Task Each_worked_example_comes_back_the_same_in_another_number_format(string slug)
    {
        var page = await ShouldComeBackAsync($"/{slug}?currency=EUR&locale=de-DE");
        var examples = LinksWithFigures(page, "#guide").ToList();
        examples.Should().NotBeEmpty();
        foreach (var link in examples.Sample(oneIn: 3))
        {
            await ShouldComeBackAsync(link);
        }
    }

    [Theory]
    [InlineData("timeline", "")]
    [InlineData("compare", "&offer{0}={1}")]
    public async Task A_full_list_is_posted_since_its_form_outgrows_an_address(string slug, string offer)
    {
        var rows = Enumerable.Range(1, RowList.MostRows).Select(row => string.Format(
            CultureInfo.InvariantCulture, "amount{0}=10&at{0}={0}&every{0}=month&count{0}=2&rise{0}=1" + offer, row, "ab"[row % 2]));
        var page = await Site.PageAsync($"/{slug}?rate=5&{string.Join('&', rows)}");
        page.Attribute("#calculator", "method").Should().Be("post");

        using var form = new FormUrlEncodedContent([.. EntriesOf(page), new(RowEdit.Remove, "amount100")]);
        (await Site.Client.PostAsync($"/{slug}", form).AsPageAsync()).Texts("[name^=amount]").Should().HaveCount(99);

        using var whole = new FormUrlEncodedContent(EntriesOf(page));
        var reply = await Site.Client.PostAsync($"/api/{slug}", whole).AsJsonAsync();
        reply.Results().Should().Be((await Site.JsonAsync($"/api{page.Attribute("#answer", "data-link")}")).Results());
    }

    [Theory]
    [InlineData("text/plain")]
    [InlineData("application/x-www-form-urlencoded; charset=utf-7")]
    public async Task A_body_that_cannot_be_read_as_a_form_is_refused(string type)
    {
        using var body = new StringContent("amount=1", System.Net.Http.Headers.MediaTypeHeaderValue.Parse(type));
        await Site.Client.PostAsync("/api/loan", body).AsJsonAsync(HttpStatusCode.BadRequest);
    }

    [Fact]
    public async Task A_negative_amount_that_was_found_is_not_carried_into_the_next_question()
    {
        var page = await Site.PageAsync("/annuity?solve=fv&pv=1000&payment=100&rate=0&term=1");
        (page.Result("futureValue"), page.ValueOf("#fv")).Should().Be(("-$200.00", ""));
    }

    private static async Task<IHtmlDocument> ShouldComeBackAsync(string link)
    {
        var opened = await Site.PageAsync(link);
        using var query = new FormUrlEncodedContent(EntriesOf(opened));
        var sent = await Site.PageAsync($"{opened.Attribute("#calculator", "action")}?{await query.ReadAsStringAsync()}");

        const string Said = "[data-result], #sentence, .verdict, #contrast";
        sent.Texts(Said).Should().Equal(opened.Texts(Said), "the form of {0} was sent as it stood", link);
        return opened;
    }

    private static IEnumerable<KeyValuePair<string, string>> EntriesOf(IHtmlDocument page) => page
        .QuerySelectorAll(":is(#calculator [name], [form=calculator][name]):not(button, [type=file])")
        .Select(control => KeyValuePair.Create(control.GetAttribute("name")!, control.Entry() ?? ""));

    private static IEnumerable<string> LinksWithFigures(IHtmlDocument page, string within) =>
        page.Attributes($":is({within}) a[href*='?']:not([href^='/api/'])", "href");
}
