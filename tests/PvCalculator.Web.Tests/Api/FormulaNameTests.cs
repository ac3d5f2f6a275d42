using PvCalculator.Text;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Tests.Api;

/// <summary>A misspelt name would only turn its cell "Fixed", so every name in a workbook's formulas is checked.</summary>
public class FormulaNameTests
{
    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void Every_name_in_a_formula_stands_for_something(string slug) =>
        SeededQuestions.Of(Site.Page(slug))
            .SelectMany(answer => new WorkbookLayout(answer, answer.Report!).UnknownNames)
            .Distinct()
            .Should().BeEmpty();

    [Fact]
    public void The_check_finds_a_misspelt_result_reference_and_column()
    {
        var answer = Site.Page("present-value").Answer(Entries.Parse("fv=100&rate=5&term=2"));
        var report = answer.Report!;
        var misspelt = new Report
        {
            Results = report.Results,
            Formulas = new Misspelt(answer.Format),
            Explain = report.Explain,
            Exhibits = report.Exhibits,
            Exhibit = report.Exhibit,
        };

        new WorkbookLayout(answer, misspelt).UnknownNames
            .Should().BeEquivalentTo("presentValu", "growthFacter", "schedule.balanse");
    }

    private sealed class Misspelt(Format format) : Formulas(format)
    {
        public override IEnumerable<SheetPart> Parts() =>
            [Gives("presentValu", "1"), Gives("discount", "[:growthFacter]"), Fills("schedule.balanse", "1")];
    }
}
