using System.Text.RegularExpressions;

namespace PvCalculator.Browser.Tests;

/// <summary>From a visitor's own question to an answer that they can send.</summary>
[Collection(nameof(InBrowser))]
public class ShortFormTests(BrowserFixture site)
{
    [FactWith("chromium")]
    public async Task A_typed_word_leads_to_a_short_form_whose_example_gives_way()
    {
        await using var visit = await site.OpenAsync("/");
        await Screen.Phone.ShowAsync(visit.Page);
        await visit.Page.GetByText("Find your question").ClickAsync();
        await visit.Page.WaitForURLAsync("**/questions");
        await visit.Field("q").PressSequentiallyAsync("afford");
        await Expect(visit.Page.Locator("#found a")).ToHaveCountAsync(1);
        await visit.Page.Locator("#found a").ClickAsync();
        await visit.Page.WaitForURLAsync("**/loan/borrow");

        foreach (var (field, entry) in new[] { ("payment", "1200"), ("rate", "4.5"), ("years", "30") })
        {
            await Expect(visit.Page.Locator(".from-example")).ToBeVisibleAsync();
            await visit.Field(field).ClickAsync();
            await visit.Page.Keyboard.TypeAsync(entry);
        }

        await Expect(visit.Result("amount")).ToHaveTextAsync("$236,833.39");
        await Expect(visit.Page.Locator(".from-example")).ToBeHiddenAsync();
    }

    [FactWith("chromium")]
    public async Task A_one_off_payment_takes_the_place_of_the_example_s_monthly_extra()
    {
        await using var visit = await site.OpenAsync("/loan/overpay");

        await visit.Field("once").FillAsync("12000");

        await Expect(visit.Page.Locator("#answer-label")).ToHaveTextAsync("Interest you save (by $12,000 once)");
    }

    [FactWith("chromium")]
    public async Task A_way_of_repaying_brings_its_own_fields_and_takes_them_away_again()
    {
        await using var visit = await site.OpenAsync("/loan?amount=1200&rate=0&term=1");
        await visit.Page.GetByText("Balloons, and other ways").ClickAsync();

        await visit.Field("method").SelectOptionAsync("minimum");
        await Expect(visit.Field("term")).ToBeHiddenAsync();
        await visit.Page.GetByLabel("Of the balance").FillAsync("50");
        await visit.Page.GetByLabel("But at least").FillAsync("150");
        await Expect(visit.Result("payments")).ToHaveTextAsync("4");

        await visit.Field("method").SelectOptionAsync("level");
        await Expect(visit.Field("share")).ToBeHiddenAsync();
        await Expect(visit.Field("term")).ToBeVisibleAsync();
        await Expect(visit.Result("payment")).ToHaveTextAsync("$100.00");
    }

    [FactWith("chromium")]
    public async Task An_extra_that_is_picked_to_come_every_year_goes_on()
    {
        await using var visit = await site.OpenAsync("/loan?amount=9000&rate=5&term=5&extra1=50");

        await visit.Page.Locator("[data-field=extraEvery1] select").SelectOptionAsync("1 year");

        await Expect(visit.Page.Locator("#answer-label")).ToHaveTextAsync("Interest saved (by $50 more each year)");
    }

    [FactWith("chromium")]
    public async Task More_options_waits_for_the_last_key()
    {
        await using var visit = await site.OpenAsync("/loan/borrow");
        await visit.Page.EvaluateAsync("""
            const field = document.getElementById("payment");
            field.value = "777";
            field.dispatchEvent(new Event("input", { bubbles: true }));
            document.getElementById("in-full").click();
            """);

        await Expect(visit.Page).ToHaveURLAsync(new Regex(@"/loan\?solve=amount&payment=777&"));
    }

    [FactWith("chromium")]
    public async Task A_chosen_currency_comes_back_on_a_bare_visit_but_never_changes_a_link()
    {
        await using var visit = await site.OpenAsync("/");
        await visit.Field("fv").FillAsync("4321");
        await visit.Field("currency").SelectOptionAsync("GBP");
        await Expect(visit.Result("futureValue")).ToHaveTextAsync("£4,321.00");

        await visit.Page.GotoAsync(new Uri(site.Address, "/timeline/regular-saver").AbsoluteUri, new() { WaitUntil = WaitUntilState.Commit });
        await Expect(visit.Result("totalInterest")).ToHaveTextAsync("£113.75");
        await visit.Page.GotoAsync(new Uri(site.Address, "/?fv=5&rate=0&term=1").AbsoluteUri);
        await Expect(visit.Result("presentValue")).ToHaveTextAsync("$5.00");

        (await visit.Page.EvaluateAsync<string>("Object.values(localStorage).join() + document.cookie")).Should().Be("currency=GBP&locale=en-US");
    }

    [FactWith("chromium")]
    public async Task Pickers_fill_their_fields_and_a_dated_extra_counts_from_today()
    {
        await using var visit = await site.OpenAsNewVisitorAsync("/loan?amount=9000&rate=5&term=5&extra1=50");
        await visit.Page.Clock.SetFixedTimeAsync("2030-02-10T12:00:00");

        await visit.Page.Locator("[data-field=extraCount1] select").SelectOptionAsync(new SelectOptionValue { Label = "Until the loan ends" });
        await visit.Page.Locator("[data-field=extraAt1] [type=date]").FillAsync("2030-06-10");

        await Expect(visit.Page.Locator(".verdict")).ToContainTextAsync("$50 more each month from 10 June 2030");
        await Expect(visit.Field("start")).ToHaveValueAsync("2030-02-10");
        await Expect(visit.Field("start")).ToBeVisibleAsync();
    }

    [FactWith("chromium")]
    public async Task An_empty_date_is_the_visitor_s_own_today()
    {
        await using var visit = await site.OpenAsNewVisitorAsync("/timeline/late-interest");
        await visit.Page.Clock.SetFixedTimeAsync("2030-02-10T12:00:00");

        await visit.Field("owed").FillAsync("100");

        await Expect(visit.Page.Locator("#answer-label")).ToHaveTextAsync("Interest to 10 Feb 2030");
    }

    [FactWith("chromium")]
    public async Task Share_is_offered_only_where_the_browser_has_it()
    {
        await using var visit = await site.OpenAsNewVisitorAsync("/loan/borrow?payment=1200&rate=4.5&years=30");
        await Expect(visit.Page.Locator("[data-action=share]")).ToBeHiddenAsync();
        await visit.Page.AddInitScriptAsync("navigator.share = async (shared) => { document.body.dataset.shared = `${shared.text} ${shared.url}`; }");
        await visit.Page.ReloadAsync();

        await visit.ClickAsync("Share");

        await Expect(visit.Page.Locator("body")).ToHaveAttributeAsync("data-shared", new Regex(@"borrows \$236,833.39. http.*/loan/borrow\?payment=1200"));
    }

    [FactWith("chromium")]
    public async Task A_printed_loan_has_its_inputs_and_link_on_the_first_of_few_pages()
    {
        const int A4Width = 718, A4Height = 1_046;
        await using var visit = await site.OpenAsNewVisitorAsync("/loan", new() { ViewportSize = new() { Width = A4Width, Height = A4Height } });
        await visit.Page.GetByText("Extra payments, or an offset").ClickAsync();
        await visit.Field("extra1").FillAsync("1250");
        await Expect(visit.Page).ToHaveURLAsync(new Regex("extra1=1250"));

        var pdf = System.Text.Encoding.Latin1.GetString(await visit.Page.PdfAsync(new() { Format = "A4" }));
        await visit.Page.EmulateMediaAsync(new() { Media = Media.Print });

        Regex.Count(pdf, @"/Type\s*/Page\b").Should().BeInRange(1, 3);
        await Expect(visit.Page.Locator(".printed")).ToContainTextAsync(new Regex(@"\$300,000.*\$1,250 more each month.*http.*extra1=1250", RegexOptions.Singleline));
        await Expect(visit.Page.Locator(".printed")).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(visit.Page.Locator("#answer canvas")).ToBeInViewportAsync();
        await Expect(visit.Page.Locator("#guide")).ToBeHiddenAsync();
    }
}
