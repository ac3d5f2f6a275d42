using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PvCalculator.Core.Tests.Package;

/// <summary>Each sample in docs/library.md is compiled as a program of its own, and must print what its comments say.</summary>
public class LibraryPageTests
{
    // What a new console project brings in. Console stands in for the real one, which all tests share.
    private const string Prelude = """
        global using System;
        global using System.Linq;
        public static class Console
        {
            public static readonly System.Collections.Generic.List<string> Lines = [];
            public static void WriteLine(object? line) => Lines.Add($"{line}");
        }
        """;

    private static readonly string[] Samples =
    [
        .. Regex.Matches(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "library.md")), "(?s)```csharp(.*?)```")
            .Select(block => block.Groups[1].Value),
    ];

    public static TheoryData<int> Places => [.. Enumerable.Range(0, Samples.Length)];

    [Theory]
    [MemberData(nameof(Places))]
    public void A_sample_prints_what_it_says(int place)
    {
        var said = Regex.Matches(Samples[place], @"Console\.WriteLine\(.*\);\s*// (.*)").Select(line => line.Groups[1].Value);

        Run(Samples[place]).Should().NotBeEmpty().And.Equal(said);
    }

    private static List<string> Run(string sample)
    {
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var program = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(Prelude), CSharpSyntaxTree.ParseText(sample)],
            assemblies.Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        program.Emit(image).Diagnostics.Should().NotContain(fault => fault.Severity >= DiagnosticSeverity.Warning);

        var built = Assembly.Load(image.ToArray());
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            built.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
            return (List<string>)built.GetType("Console")!.GetField("Lines")!.GetValue(null)!;
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
