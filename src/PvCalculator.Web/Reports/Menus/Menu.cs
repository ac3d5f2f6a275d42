namespace PvCalculator.Web.Reports;

/// <summary>The site's pages, for the layers that list them without knowing any by name.</summary>
public sealed record Menu(params IReadOnlyList<MenuGroup> Groups)
{
    public IReadOnlyList<PageDefinition> Pages { get; } = [.. Groups.SelectMany(group => group.Pages)];

    public IReadOnlyList<Calculator> Calculators { get; } = [.. Groups.SelectMany(group => group.Calculators)];

    public IReadOnlyList<ShortForm> ShortForms { get; } = [.. Groups.SelectMany(group => group.ShortForms)];

    /// <summary>The page at the site's root.</summary>
    public PageDefinition Home => Pages[0];

    /// <summary>The addresses of the short forms that the home page offers.</summary>
    public IReadOnlyList<string> MostAsked { get; init; } = [];

    public string CanonicalPath(PageDefinition page) => page == Home ? "/" : $"/{page.Slug}";

    /// <summary>Where else a visitor may have meant to go: the most asked, or the calculator's short forms.</summary>
    public IEnumerable<ShortForm> Near(PageDefinition page) => page == Home
        ? MostAsked.Select(slug => ShortForms.Single(other => other.Slug == slug))
        : ShortForms.Where(other => other != page && other.FullCalculator.Slug == page.FullCalculator.Slug);
}

/// <summary>Pages for people who want the same kind of thing.</summary>
public sealed record MenuGroup(string Name, params IReadOnlyList<PageDefinition> Pages)
{
    public IEnumerable<Calculator> Calculators => Pages.OfType<Calculator>();

    public IEnumerable<ShortForm> ShortForms => Pages.OfType<ShortForm>();
}
