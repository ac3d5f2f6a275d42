using System.Text.RegularExpressions;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Tests.Shared;

/// <summary>What must hold of every calculator's words, whatever it is asked.</summary>
public class SentenceTests
{
    private const double UsualFaceValue = 1_000;

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public void Each_sum_of_money_in_a_sentence_is_an_input_a_result_or_an_entry_of_a_table(string slug)
    {
        foreach (var answer in SeededQuestions.Of(Site.Page(slug)))
        {
            var words = answer.Report!.Explain();
            var text = $"{words.Sentence} {words.Verdict?.Text}";

            // A loan's payment without its extras is in no table.
            var said = Regex.Matches(Regex.Replace(text, @"payment from \S+", ""), @"\$([\d,]*\d(\.\d+)?)")
                .Select(sum => double.Parse(sum.Groups[1].Value, CultureInfo.InvariantCulture));

            said.Except(FiguresOf(answer)).Should().BeEmpty("{0} says “{1}”", answer.Path, text);
            text.Should().NotMatchRegex(@"\S  +\S|,,|,\.| ,|(?<![\d.,])1 (year|month|week|day|payment|time)s\b", answer.Path);
        }
    }

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void A_caption_counts_the_rows_that_its_table_has(string slug)
    {
        var calculator = Site.Page(slug);
        foreach (var answer in SeededQuestions.Of(calculator))
        {
            foreach (var table in calculator.FullCalculator.Names.Tables.Select(answer.Report!.Table).Where(table => table.View is null))
            {
                var (rows, said) = (table.Rows.Count(), Regex.Match(table.Caption ?? "", @"first 200 of ([\d,]+)"));
                said.Groups[1].Value.Should().Be(rows > 200 ? $"{rows:N0}" : "", "{0} of {1}", table.Title, answer.Path);
            }
        }
    }

    [Fact]
    public async Task An_account_counts_payments_at_one_moment_as_one_row() =>
        (await Site.PageAsync("/timeline?rate=5&compounding=simple&amount1=9&count1=150&amount2=-1&count2=150"))
            .Text("section:has(#title-payments) .caption").Should().NotContain("first 200");

    [Theory]
    [MemberData(nameof(Site.Pages), MemberType = typeof(Site))]
    public void An_entry_that_a_refusal_advises_is_taken_in_its_place(string slug)
    {
        var calculator = Site.Page(slug);
        var refusals =
            from field in SeededQuestions.InputsOf(calculator).Except([FlowFields.Flows])
            from slip in new[] { "lots", "for life", "until 90" }
            let entries = Entries.Parse(calculator.Example).With(field.Name, slip)
            let advised = AdvisedEntries(calculator.Answer(entries).ErrorAt(field.Name) ?? "", slip)
            where advised.Count > 0
            select (field.Name, entries, advised);

        foreach (var (name, entries, advised) in refusals.Should().NotBeEmpty().And.Subject)
        {
            advised.Select(entry => calculator.Answer(entries.With(name, entry)).ErrorAt(name))
                .Should().Contain(refusal => refusal == null, "{0} was advised {1}", name, string.Join(" or ", advised));
        }
    }

    [Theory]
    [InlineData("compare?rate=5&age=65&offer1=a&amount1=1&offer2=b&amount2=1&count2=for life", "count2", "Enter “until 90”, and")]
    [InlineData("compare?rate=5&age=88&offer1=a&amount1=1&offer2=b&amount2=1&count2=Lifetime", "count2", "“until 98”")]
    [InlineData("compare?rate=5&offer1=a&amount1=1&offer2=b&amount2=1&count2=until I die", "count2", "“until 90” and your age now")]
    [InlineData("timeline?rate=5&amount1=1&count1=for life", "count1", "such as 25 years")]
    [InlineData("timeline?rate=5&amount1=1&count1=until 90", "count1", "does not know your age")]
    [InlineData("annuity?solve=pv&payment=1&rate=5&term=life", "term", "until you are 90")]
    public async Task A_pension_for_life_is_sent_to_an_age_and_never_to_forever(string address, string field, string says) =>
        (await Site.ErrorAtAsync(field, $"/{address}")).Should().Contain(says).And.NotContain("forever");

    private static IEnumerable<double> FiguresOf(Answer answer) => answer.Report!.Exhibits
        .Select(exhibit => exhibit.Item).OfType<Table>()
        .SelectMany(table => table.Rows.SelectMany(row => row.Cells))
        .Concat(answer.Report!.Results.Select(result => result.Item.Value))
        .Select(value => value.IsMoney ? value.AsNumber : null)
        .Concat(answer.Findings.Parameters.Select(input => (double?)input.Value))
        .Append(answer.Page.Slug == "bond" && answer.NumberIn("face") is null ? UsualFaceValue : null)
        .OfType<double>()
        .Select(Math.Abs);

    /// <summary>What follows "such as", and what stands in quotation marks apart from the slip itself.</summary>
    private static List<string> AdvisedEntries(string refusal, string slip) =>
    [
        .. Regex.Matches(refusal, @"such as (.+?)(?:,| or |\.$|\. )|“(.+?)”")
            .Select(advice => advice.Groups[1].Value + advice.Groups[2].Value)
            .Where(entry => entry != slip),
    ];
}
