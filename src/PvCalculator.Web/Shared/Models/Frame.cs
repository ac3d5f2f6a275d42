namespace PvCalculator.Web.Shared;

/// <summary>What the head and the navigation depend on.</summary>
/// <param name="Root">The site's root, which is not empty behind a proxy's path prefix.</param>
/// <param name="Page">Null on a page that has no form.</param>
/// <param name="Settings">The query that carries the currency and the locale.</param>
public sealed record Frame(string Root, PageDefinition? Page, string? Settings)
{
    public string CacheKey => $"{Root}/{Page?.Slug}{Settings}";
}
