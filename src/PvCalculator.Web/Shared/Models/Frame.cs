namespace PvCalculator.Web.Shared;

/// <summary>What the head and the navigation depend on.</summary>
/// <param name="Root">The site's root, which is not empty behind a proxy's path prefix.</param>
/// <param name="Calculator">Null on a page that is no calculator.</param>
/// <param name="Settings">The query that carries the currency and the locale.</param>
public sealed record Frame(string Root, Calculator? Calculator, string? Settings)
{
    public string CacheKey => $"{Root}/{Calculator?.Slug}{Settings}";
}
