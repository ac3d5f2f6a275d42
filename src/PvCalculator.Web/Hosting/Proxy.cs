using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace PvCalculator.Web.Hosting;

/// <summary>Running behind a reverse proxy. Forwarded headers count only from the proxies that are named.</summary>
public static class Proxy
{
    public static string PathBase(IConfiguration settings) =>
        settings["path-base"]?.Trim('/') is { Length: > 0 } prefix ? "/" + prefix : "";

    public static void UseProxy(this WebApplication app)
    {
        var list = app.Configuration["trusted-proxies"] ?? "";
        var proxies = list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (proxies.Length > 0)
        {
            app.UseForwardedHeaders(TrustingOnly(proxies));
        }

        app.UsePathBase(PathBase(app.Configuration));
    }

    private static ForwardedHeadersOptions TrustingOnly(string[] proxies)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            options.KnownIPNetworks.Add(Network(proxy));
        }

        return options;
    }

    private static IPNetwork Network(string text)
    {
        if (IPAddress.TryParse(text, out var address))
        {
            return new(address, prefixLength: 8 * address.GetAddressBytes().Length);
        }

        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        throw new FormatException(
            $"--trusted-proxies takes addresses or networks such as 127.0.0.1 or 10.0.0.0/8, and \"{text}\" is neither.");
    }
}
