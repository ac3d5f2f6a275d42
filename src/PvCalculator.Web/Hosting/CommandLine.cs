using System.Net.Sockets;
using System.Reflection;
using Microsoft.AspNetCore.Connections;

namespace PvCalculator.Web.Hosting;

/// <summary>The pvcalc command.</summary>
public static class CommandLine
{
    private const string Help = """
        pvcalc serves PvCalculator, a time-value-of-money calculator, to your browser.

        Usage: pvcalc [options]

          --urls <addresses>        Where to listen, separated by ";". The default is http://localhost:5080.
          --path-base <prefix>      Serve under a path such as /calc.
          --trusted-proxies <list>  Addresses or networks, separated by ",", whose X-Forwarded-* headers count.
          --version                 Print the version.
          --help, -h                Print this text.
        """;

    // The last five are the framework's own.
    private static readonly HashSet<string> Options = new(StringComparer.OrdinalIgnoreCase)
    {
        "--urls", "--path-base", "--trusted-proxies", "--environment", "--contentRoot", "--applicationName", "--http_ports", "--AllowedHosts",
    };

    public static string Version { get; } = typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static async Task<int> RunAsync(string[] args)
    {
        if (args.Any(arg => arg is "--help" or "-h" or "-?" or "--version"))
        {
            Console.WriteLine(args.Contains("--version") ? Version : Help);
            return 0;
        }

        // The framework would take a mistyped option as a setting and say nothing.
        if (args.Where(arg => arg.StartsWith("--", StringComparison.Ordinal)).Select(arg => arg.Split('=')[0]).FirstOrDefault(option => !option.Contains(':') && !Options.Contains(option)) is { } unknown)
        {
            await Console.Error.WriteLineAsync($"pvcalc has no option {unknown}. See pvcalc --help.");
            return 2;
        }

        try
        {
            await using var app = Site.Build(args);
            await app.StartAsync();
            foreach (var url in app.Urls)
            {
                Console.WriteLine($"PvCalculator is running at {url}{Proxy.PathBase(app.Configuration)} (Ctrl+C stops it).");
            }

            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception failure) when (failure is IOException or SocketException or FormatException)
        {
            await Console.Error.WriteLineAsync(failure.InnerException is AddressInUseException
                ? "That port is already in use, so choose another, as in: pvcalc --urls http://localhost:5081"
                : $"pvcalc could not start: {failure.Message}");
            return 1;
        }
    }
}
