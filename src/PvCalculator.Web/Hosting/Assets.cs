using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.StaticAssets.Infrastructure;

namespace PvCalculator.Web.Hosting;

/// <summary>The fingerprinted, immutable address of each file in wwwroot, looked up once at start-up.</summary>
public sealed class Assets
{
    private readonly SortedDictionary<string, string> routes = new(StringComparer.Ordinal);

    /// <summary>
    /// Sends the scripts' imports to those addresses. Its paths are relative, so one text, allowed by one hash in
    /// the content security policy, serves under any path prefix.
    /// </summary>
    public string ImportMap { get; private set; } = "";

    public string ImportMapHash { get; private set; } = "";

    /// <summary>The address of each of the site's own scripts, from the site's root.</summary>
    public IReadOnlyList<string> Modules { get; private set; } = [];

    /// <summary>The address of a file, from the site's root.</summary>
    public string this[string name] => routes[name];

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

        var modules = routes.Where(route => route.Key is ['j', 's', '/', .., '.', 'j', 's']).ToList();
        Modules = modules.ConvertAll(module => module.Value);
        ImportMap = JsonSerializer.Serialize(new { imports = modules.ToDictionary(module => "./" + module.Key, module => "." + module.Value) });
        ImportMapHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(ImportMap)));
        return this;
    }
}
