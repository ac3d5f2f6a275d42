using System.Reflection;
using NetArchTest.Rules;
using PvCalculator.Core;
using PvCalculator.Text;

namespace PvCalculator.Web.Tests;

/// <summary>Each layer uses only those below it. The compiled code is checked, so Razor views count too.</summary>
public class LayerTests
{
    private static readonly Assembly Web = typeof(Catalog).Assembly;

    private static readonly Dictionary<string, int> Levels = new()
    {
        ["PvCalculator.Web.Hosting"] = 5,
        ["PvCalculator.Web.Calculators"] = 4,
        ["PvCalculator.Web.Shared"] = 3,
        ["PvCalculator.Web.Api"] = 3,
        ["PvCalculator.Web.Reports"] = 2,
        ["PvCalculator.Web.Forms"] = 1,
    };

    public static TheoryData<string> LayersUnderTheTop => [.. Levels.Keys.Skip(1)];

    [Theory]
    [MemberData(nameof(LayersUnderTheTop))]
    public void A_layer_uses_none_above_or_beside_it(string layer)
    {
        var barred = Levels.Keys.Where(other => other != layer && Levels[other] >= Levels[layer]);
        TypesUsing(layer, [.. barred]).Should().BeEmpty();
    }

    [Fact]
    public void The_check_sees_what_code_and_views_use() =>
        TypesUsing("PvCalculator.Web.Shared", "PvCalculator.Web.Reports")
            .Should().Contain("ReportView").And.Contain(name => name.EndsWith("_Masthead", StringComparison.Ordinal));

    [Fact]
    public void Every_type_is_on_a_layer()
    {
        var spaces = Web.GetTypes().Select(type => type.Namespace).OfType<string>().Distinct();
        spaces.Where(space => space.StartsWith("PvCalculator", StringComparison.Ordinal))
            .Should().OnlyContain(space => Levels.Keys.Any(layer => space.StartsWith(layer, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_text_library_knows_nothing_of_the_web() =>
        ReferencesOf(typeof(Format)).Should().NotContainMatch("Microsoft.AspNetCore*").And.NotContain("PvCalculator.Web");

    [Fact]
    public void Core_uses_the_base_library_alone() =>
        ReferencesOf(typeof(LumpSum)).Should().AllSatisfy(name => name.Should().StartWith("System"));

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void A_calculator_has_a_folder_named_as_its_address(string slug)
    {
        var folder = string.Concat(slug.Split('-').Select(Phrases.Capitalize));
        Site.Page(slug).GetType().Name.Should().Be($"{folder}Calculator");
        Web.GetTypes().Where(type => type.Namespace == $"PvCalculator.Web.Calculators.Pages.{folder}")
            .Select(type => type.Name)
            .Should().Contain([$"Calculators_{folder}_Page", $"Calculators_{folder}__Guide"]);
    }

    [Fact]
    public void The_site_reaches_only_those_internals_of_Core_that_are_meant_for_it()
    {
        var resolver = new Mono.Cecil.DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(Web.Location, new() { AssemblyResolver = resolver });

        module.GetMemberReferences().OfType<Mono.Cecil.MethodReference>()
            .Where(method => method.DeclaringType.Scope.Name == "PvCalculator.Core")
            .Select(method => method.Resolve())
            .Where(method => !method.IsPublic || method.DeclaringType.IsNotPublic)
            .Select(method => method.Name)
            .Should().BeEquivalentTo("AcceleratedParts", "PaymentsWithin");
    }

    private static IEnumerable<string> TypesUsing(string layer, params string[] others) =>
        Types.InAssembly(Web).That().ResideInNamespace(layer).And().HaveDependencyOnAny(others)
            .GetTypes().Select(type => type.Name);

    private static IEnumerable<string> ReferencesOf(Type type) =>
        type.Assembly.GetReferencedAssemblies().Select(reference => reference.Name!);

    [Theory]
    [InlineData(typeof(Format))]
    [InlineData(typeof(Catalog))]
    public void The_site_asks_a_rate_for_its_convention_and_never_for_the_older_frequency(Type anyTypeOfIt)
    {
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(anyTypeOfIt.Assembly.Location);

        module.GetMemberReferences()
            .Where(member => member.DeclaringType.Name == nameof(InterestRate))
            .Select(member => member.Name)
            .Should().Contain("get_Convention").And.NotContain("get_Compounding");
    }
}
