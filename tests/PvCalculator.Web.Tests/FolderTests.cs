using PvCalculator.Core;
using PvCalculator.Text;

namespace PvCalculator.Web.Tests;

/// <summary>The folders of a project use each other one way only.</summary>
public class FolderTests
{
    [Theory]
    [InlineData("PvCalculator.Core", typeof(LumpSum))]
    [InlineData("PvCalculator.Text", typeof(Format))]
    [InlineData("PvCalculator.Web", typeof(Catalog))]
    public void No_folder_uses_one_that_leads_back_to_it(string project, Type anyTypeOfIt)
    {
        var circular = InCircles(new SourceFolders(project, anyTypeOfIt).Uses)
            .GroupBy(use => $"{use.FromFolder} -> {use.ToFolder}", use => $"{use.FromType} uses {use.ToType}")
            .Select(uses => $"{uses.Key} ({uses.Count()}): {string.Join(", ", uses.Take(9))}");
        string.Join('\n', circular).Should().BeEmpty();
    }

    [Fact]
    public void The_check_sees_the_folders_of_one_namespace_and_what_views_use()
    {
        new SourceFolders("PvCalculator.Core", typeof(Loan)).Uses
            .Should().Contain(new TypeUse("LoanPosting", "Loans", "ScheduleBook", "Schedules"));
        new SourceFolders("PvCalculator.Web", typeof(Catalog)).Uses
            .Should().Contain(use => use.FromType == "Calculators_Loan_Page" && use.ToFolder == "Shared/Controls");
    }

    [Fact]
    public void The_check_finds_a_circle_through_a_third_folder()
    {
        static TypeUse Use(string from, string to) => new("", from, "", to);
        TypeUse[] circle = [Use("A", "B"), Use("B", "C"), Use("C", "A")];
        InCircles([.. circle, Use("A", "D")]).Should().Equal(circle);
    }

    private static IEnumerable<TypeUse> InCircles(IReadOnlyList<TypeUse> uses)
    {
        var usedBy = uses.ToLookup(use => use.FromFolder, use => use.ToFolder);
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && usedBy[from].Any(next => Leads(next, to, seen)));
        return uses.Where(use => Leads(use.ToFolder, use.FromFolder, []));
    }

    [Fact]
    public void The_sample_on_the_architecture_page_is_code_that_compiles()
    {
        static string[] Lines(string path) =>
            [.. File.ReadLines(Path.Combine(SourceFolders.RepositoryRoot(), path)).Select(line => line.Trim())];

        var sample = Lines("docs/architecture.md").SkipWhile(line => line != "```csharp").Skip(1).TakeWhile(line => line != "```");

        sample.Should().NotBeEmpty().And.BeSubsetOf(Lines("src/PvCalculator.Web/Calculators/FutureValue/FutureValueQuestion.cs"));
    }
}
