namespace PvCalculator.Support;

/// <summary>Skips, and says why, where a program is missing. Under CI=true the test runs and fails instead.</summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(params string[] programs) => Skip = SkipReason(programs);

    internal static string? SkipReason(string[] programs) =>
        Array.Find(programs, program => Programs.Find(program) is null) is { } missing && Environment.GetEnvironmentVariable("CI") != "true" ? Programs.Missing(missing) : null;
}

/// <inheritdoc cref="FactWithAttribute"/>
public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(params string[] programs) => Skip = FactWithAttribute.SkipReason(programs);
}
