namespace PvCalculator.Support;

/// <summary>Skips, and says why, where a program is missing. Under CI=true the test runs and fails instead.</summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(string program) => Skip = SkipReason(program);

    internal static string? SkipReason(string program) =>
        Programs.Find(program) is null && Environment.GetEnvironmentVariable("CI") != "true" ? Programs.Missing(program) : null;
}

/// <inheritdoc cref="FactWithAttribute"/>
public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(string program) => Skip = FactWithAttribute.SkipReason(program);
}
