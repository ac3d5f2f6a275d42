using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Tests.Forms;

/// <summary>What the form makes of the table reader's results. The reader itself is tested with its library.</summary>
public class FlowFieldTests
{
    private const string DoubtfulDates = "01/02/2021,-100\n03/04/2022,120";
    private const string TwoAmounts = "Date,Low,High\n2021-01-01,-100,-100\n2022-01-01,120,260";

    [Theory]
    [InlineData("-100\n6O\n60", "flows")]
    [InlineData(DoubtfulDates, "dateOrder")]
    [InlineData(TwoAmounts, "amountColumn flows")]
    public void A_failure_is_refused_on_the_input_that_would_mend_it(string file, string inputs) =>
        Upload(file).Refusals.Select(refusal => refusal.Field).Should().Equal(inputs.Split(' '));

    [Theory]
    [InlineData(DoubtfulDates, "dateOrder=DMY", "2021-02-01\t-100")]
    [InlineData(DoubtfulDates, "dateOrder=mdy", "2021-01-02\t-100")]
    [InlineData(TwoAmounts, "amountColumn=high", "2022-01-01\t260")]
    public void That_input_settles_it(string file, string query, string flowInLink)
    {
        var answer = Upload(file, query);
        Uri.UnescapeDataString(answer.Query!).Should().Contain(flowInLink);
        answer.Shown("flows").Should().Be(file, "the choice can be changed again");
    }

    [Fact]
    public void A_file_that_rests_on_the_number_format_keeps_its_own_text()
    {
        const string File = "Date;Amount\n13.02.2024;-1.000\n13.03.2025;1.200";
        Upload(File).Shown("flows").Should().Be(File);
    }

    [Fact]
    public void Reading_stops_when_the_visitor_has_left()
    {
        var left = new Web.Forms.Entries([new("flows", "-1\n2")]) { Cancellation = new(canceled: true) };
        Site.Page("npv").Invoking(npv => npv.Answer(left)).Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Random_tables_give_only_a_report_or_refusals()
    {
        string[] separators = ["\n", "\n", "\n", ",", ",", ";", "\t", " ", "\"", "|"];
        string[] numbers = ["-", "0", "1", "2", "-100", "1,000", "2.5", "2025", "1e27", "9e28", "99999999"];
        string[] times = ["2021-01-15", "13/01/21", "1/2/2021", "Jan-21", "Year 3"];
        string[] words = ["Date", "Year", "Amount", "Debit", "Credit", "Total", "DR"];
        string[] pieces = [.. separators, .. numbers, .. times, .. words];
        var random = new Random(12);
        var answered = 0;
        for (var run = 0; run < 3_000; run++)
        {
            var file = string.Concat(random.GetItems(pieces, random.Next(1, 24)));
            var answer = FluentActions.Invoking(() => Upload(file)).Should().NotThrow(file).Subject;
            (answer.Report is null).Should().Be(answer.Refusals.Any(), file);
            answered += answer.Report is null ? 0 : 1;
        }

        answered.Should().BeGreaterThan(200);
    }

    private static Answer Upload(string file, string query = "") =>
        Site.Page("npv").Answer(new(QueryHelpers.ParseQuery($"rate=10&{query}"))
        {
            Upload = Encoding.UTF8.GetBytes(file),
        });
}
