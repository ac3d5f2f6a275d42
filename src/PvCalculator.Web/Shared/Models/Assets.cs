using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.StaticAssets.Infrastructure;

namespace PvCalculator.Web.Shared;

/// <summary>The fingerprinted, immutable address of each static file, looked up once at start-up.</summary>
public sealed class Assets
{
    /// <summary>Only the pages that take a table load this one.</summary>
    public const string TablesScript = "js/tables.js";

    /// <summary>Only the list of questions loads this one.</summary>
    public const string FinderScript = "js/finder.js";

    private readonly SortedDictionary<string, string> routes = new(StringComparer.Ordinal);

    /// <summary>
    /// These send the scripts' imports to those addresses: one for a page at the site's root, and one for a page a
    /// folder down. Their paths are relative, so two hashes in the content security policy serve under any path prefix.
    /// </summary>
    public IReadOnlyList<string> ImportMaps { get; private set; } = [];

    public IEnumerable<string> ImportMapHashes =>
        ImportMaps.Select(map => Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(map))));

    /// <summary>The address of each script that every calculator needs, from the site's root.</summary>
    public IReadOnlyList<string> Modules { get; private set; } = [];

    /// <summary>The address of a file, from the site's root.</summary>
    public string this[string name] => routes[name];

    /// <summary>The addresses of the styles that a page's calculator shares, and of any that are its own.</summary>
    public IEnumerable<string> StylesOf(PageDefinition page) =>
        from name in page.FullCalculator.SharedStyles.Append(page.Slug)
        join route in routes on $"{name}.css" equals Path.GetFileName(route.Key)
        select route.Value;

    /// <summary>Finds only assets that have been mapped already.</summary>
    public Assets Load(IEndpointRouteBuilder endpoints)
    {
        foreach (var asset in StaticAssetsEndpointDataSourceHelper.ResolveStaticAssetDescriptors(endpoints, null))
        {
            if (asset.Properties.FirstOrDefault(property => property.Name == "label")?.Value is { } name)
            {
                routes[name] = "/" + asset.Route;
            }
        }

        var modules = routes.Where(route => IsModule(route.Key)).ToList();
        string MapFrom(string root) => JsonSerializer.Serialize(
            new { imports = modules.ToDictionary(module => $"{root}/{module.Key}", module => root + module.Value) });

        Modules = [.. modules.Where(module => module.Key is not (TablesScript or FinderScript)).Select(module => module.Value)];
        ImportMaps = [MapFrom("."), MapFrom("..")];
        return this;
    }

    private static bool IsModule(string name) =>
        name.StartsWith("js/", StringComparison.Ordinal) && name.EndsWith(".js", StringComparison.Ordinal);
}
