using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.StaticAssets.Infrastructure;

namespace PvCalculator.Web.Hosting;

/// <summary>
/// The import map that sends each script's imports to their fingerprinted, immutable addresses. Its paths are
/// relative, so one text, allowed by one hash in the content security policy, serves under any path prefix.
/// </summary>
public sealed class ModuleMap
{
    public string Json { get; private set; } = "";

    public string Hash { get; private set; } = "";

    /// <summary>The fingerprinted path of each module, from the site's root.</summary>
    public IReadOnlyList<string> Paths { get; private set; } = [];

    public ModuleMap Load(IEndpointRouteBuilder endpoints)
    {
        var imports = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var asset in StaticAssetsEndpointDataSourceHelper.ResolveStaticAssetDescriptors(endpoints, null))
        {
            if (asset.Properties.FirstOrDefault(property => property.Name == "label")?.Value is ['j', 's', '/', .., '.', 'j', 's'] name)
            {
                imports[$"./{name}"] = $"./{asset.Route}";
            }
        }

        Json = JsonSerializer.Serialize(new { imports });
        Hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Json)));
        Paths = [.. imports.Values.Select(path => path[1..])];
        return this;
    }
}
