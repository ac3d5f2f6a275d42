using System.ComponentModel;
using System.Reflection;
using System.Xml.Linq;

namespace PvCalculator.Core.Tests.Package;

/// <summary>What an editor shows of the package: the members that it offers, and their documentation.</summary>
public class DocumentationTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Assembly Core = typeof(Loan).Assembly;

    private static readonly Dictionary<string, XElement> Docs = XDocument.Load(Path.ChangeExtension(Core.Location, ".xml"))
        .Descendants("member")
        .ToDictionary(member => member.Attribute("name")!.Value);

    private static IEnumerable<MemberInfo> Members =>
        Core.GetExportedTypes().SelectMany(type => type.GetMembers(Declared).Prepend(type));

    [Fact]
    public void Each_member_says_what_it_throws()
    {
        var thrown = (
            from member in Members
            where member.DeclaringType is { IsGenericType: false } && DocOf(member) is not null
            from exception in Callable(member).SelectMany(ApiProbe.ThrownBy).Distinct()
            select (Member: member, Exception: exception)).ToList();
        var unsaid = thrown.Where(one => !SaidToThrow(DocOf(one.Member)!).Any(one.Exception.IsAssignableTo));

        thrown.DistinctBy(one => one.Member).Should().HaveCountGreaterThan(80, "the probe must reach the guards");
        string.Join('\n', unsaid.Select(one => $"{IdOf(one.Member)} {one.Exception.Name}")).Should().BeEmpty();
    }

    [Fact]
    public void A_hidden_member_points_to_what_to_use_instead() =>
        Members.Where(IsHidden).Should().NotBeEmpty().And.AllSatisfy(member =>
            DocOf(member)!.Descendants("see").Should().NotBeEmpty("{0} is hidden", member));

    [Fact]
    public void An_older_spelling_is_hidden_wherever_the_newer_one_can_take_its_place()
    {
        var twins =
            from method in Members.OfType<MethodInfo>()
            where method.GetParameters().Any(one => one is { Name: "compounding", IsOptional: false } && one.ParameterType == typeof(Frequency))
            where !IsHidden(method.DeclaringType!)
            select method;
        MemberInfo[] spellings =
        [
            typeof(InterestRate).GetProperty(nameof(InterestRate.Compounding))!,
            typeof(Frequencies).GetField(nameof(Frequencies.Simple))!,
            typeof(Frequency).GetField(nameof(Frequency.Continuously))!,
        ];

        twins.Concat(spellings).Should().HaveCountGreaterThan(spellings.Length).And.OnlyContain(member => IsHidden(member));
    }

    [Fact]
    public void Nothing_is_obsolete_since_that_would_break_a_caller_who_treats_warnings_as_errors() =>
        Members.Should().NotContain(member => member.IsDefined(typeof(ObsoleteAttribute)));

    private static bool IsHidden(MemberInfo member) =>
        member.GetCustomAttribute<EditorBrowsableAttribute>()?.State == EditorBrowsableState.Never;

    private static MethodBase[] Callable(MemberInfo member) => member switch
    {
        PropertyInfo property => property.GetAccessors(),
        MethodBase { ContainsGenericParameters: false } method => [method],
        _ => [],
    };

    private static IEnumerable<Type> SaidToThrow(XElement doc) => doc.Elements("exception")
        .Select(tag => Type.GetType(tag.Attribute("cref")!.Value["T:".Length..], throwOnError: true)!)
        .Concat(doc.Elements("inheritdoc").SelectMany(tag => SaidToThrow(Docs[tag.Attribute("cref")!.Value])));

    /// <summary>Null for what the compiler made, such as an accessor or a record's Equals.</summary>
    private static XElement? DocOf(MemberInfo member) => Docs.GetValueOrDefault(IdOf(member));

    private static string IdOf(MemberInfo member)
    {
        static string Name(Type type) => type.IsGenericType
            ? $"{type.Namespace}.{type.Name.Split('`')[0]}{{{string.Join(',', type.GetGenericArguments().Select(Name))}}}"
            : $"{type.FullName}";

        var parameters = (member as MethodBase)?.GetParameters() is [_, ..] some
            ? $"({string.Join(',', some.Select(parameter => Name(parameter.ParameterType)))})"
            : "";
        var converts = member is MethodInfo { Name: "op_Implicit" } conversion ? $"~{Name(conversion.ReturnType)}" : "";
        var name = $"{member.DeclaringType?.FullName}.{member.Name.Replace('.', '#')}";
        return member switch
        {
            Type type => $"T:{type.FullName}",
            PropertyInfo => $"P:{name}",
            FieldInfo => $"F:{name}",
            _ => $"M:{name}{parameters}{converts}",
        };
    }
}
