using System.Xml.Linq;
using PvCalculator.Web.Shared;

namespace PvCalculator.Web.Hosting;

/// <summary>The sitemap and robots.txt. Their addresses follow the request, and so are right behind a trusted proxy.</summary>
public static class SearchEngines
{
    private static readonly XNamespace Sitemaps = "http://www.sitemaps.org/schemas/sitemap/0.9";
    private static readonly string[] Methods = ["GET", "HEAD"];

    public static void MapSearchEngineFiles(this IEndpointRouteBuilder app, Menu menu)
    {
        app.MapMethods("/sitemap.xml", Methods, (HttpRequest request) => Results.Text(Sitemap(request, menu), "application/xml; charset=utf-8"))
            .ExcludeFromDescription();
        app.MapMethods("/robots.txt", Methods, (HttpRequest request) => Robots(request)).ExcludeFromDescription();
    }

    private static string Sitemap(HttpRequest request, Menu menu)
    {
        var paths = menu.Pages.Select(menu.CanonicalPath).Append(FinderPage.Path);
        var entries = paths.Select(path => new XElement(Sitemaps + "url", new XElement(Sitemaps + "loc", request.SiteAddress() + path)));
        return $"{new XDeclaration("1.0", "UTF-8", null)}\n{new XElement(Sitemaps + "urlset", entries)}\n";
    }

    // Pages with figures are not barred here, since a crawler has to fetch one to see that it says "noindex".
    private static string Robots(HttpRequest request) => $"""
        User-agent: *
        Disallow: {request.PathBase.ToUriComponent()}/api/

        Sitemap: {request.SiteAddress()}/sitemap.xml

        """;
}
