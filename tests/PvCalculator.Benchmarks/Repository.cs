using System.Reflection;

namespace PvCalculator.Benchmarks;

/// <summary>The checkout that the benchmarks were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = Assembly.GetExecutingAssembly()
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == "RepoRoot")
        .Value!;

    public static string Script(string name) => Path.Combine(Root, "tests", "PvCalculator.Benchmarks", name);
}
