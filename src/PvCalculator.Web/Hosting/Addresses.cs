using System.Net;

namespace PvCalculator.Web.Hosting;

/// <summary>Where the site listens.</summary>
public static class Addresses
{
    private const string Default = "http://localhost:5080";

    /// <exception cref="FormatException">An address is one that the server could not listen at.</exception>
    public static void UseAddresses(this WebApplicationBuilder builder)
    {
        var settings = builder.Configuration;
        if (settings["urls"] is { Length: > 0 } urls)
        {
            var each = urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            settings["urls"] = string.Join(';', each.Select(Checked));
        }
        else if (string.IsNullOrEmpty(settings["http_ports"] + settings["https_ports"]))
        {
            settings["urls"] = Default;
        }
    }

    private static string Checked(string url)
    {
        var address = BindingAddress.Parse(url);
        if (address.PathBase.Length > 0)
        {
            throw new FormatException($"--urls takes no path. To serve under one, use --path-base {address.PathBase}.");
        }

        if (address.Port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new FormatException($"{address.Port} is not a port. Use one from 0 to {IPEndPoint.MaxPort}.");
        }

        // "localhost" is two addresses, which cannot both be promised the same free port.
        var wantsFreeLocalPort = address.Port == 0 && address.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase);
        return wantsFreeLocalPort ? $"{address.Scheme}://127.0.0.1:0" : url;
    }
}
