using System.Net.Sockets;
using System.Security.Cryptography;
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

    private const string NoIcu = "pvcalc could not start: it needs the ICU library for number formats. "
        + "Install ICU (libicu), and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT.";

    private static readonly string[] OwnOptions = ["--urls", "--path-base", "--trusted-proxies"];

    private static readonly string[] FrameworkOptions =
        ["--environment", "--contentRoot", "--applicationName", "--http_ports", "--https_ports", "--AllowedHosts"];

    public static async Task<int> RunAsync(string[] args)
    {
        if (args.Any(arg => arg is "--help" or "-h" or "-?" or "--version"))
        {
            Console.WriteLine(args.Contains("--version") ? Site.Version : Help);
            return 0;
        }

        if (UnknownOption(args) is { } unknown)
        {
            await Console.Error.WriteLineAsync($"pvcalc has no option {unknown}. See pvcalc --help.");
            return 2;
        }

        if (!CultureNames.AreAvailable)
        {
            await Console.Error.WriteLineAsync(NoIcu);
            return 1;
        }

        try
        {
            await ServeAsync(args);
            return 0;
        }
        catch (Exception failure) when (IsAboutSettings(failure))
        {
            await Console.Error.WriteLineAsync(Explain(failure));
            return 1;
        }
    }

    private static bool IsAboutSettings(Exception failure) =>
        failure is IOException or SocketException or FormatException or InvalidOperationException or CryptographicException;

    private static string Explain(Exception failure) => failure switch
    {
        { InnerException: AddressInUseException } =>
            "That port is already in use, so choose another, as in: pvcalc --urls http://localhost:5081",
        InvalidOperationException when failure.Message.Contains("No server certificate") =>
            "pvcalc could not start: https needs a certificate. Name one with --Kestrel:Certificates:Default:Path, "
            + "or listen on http and leave TLS to a proxy.",
        _ => $"pvcalc could not start: {failure.Message}",
    };

    // The framework would take a mistyped option as a setting and say nothing. One with a colon is meant as a setting.
    private static string? UnknownOption(string[] args) => args
        .Where(arg => arg.StartsWith("--", StringComparison.Ordinal))
        .Select(arg => arg.Split('=')[0])
        .Where(option => !option.Contains(':'))
        .Except([.. OwnOptions, .. FrameworkOptions], StringComparer.OrdinalIgnoreCase)
        .FirstOrDefault();

    private static async Task ServeAsync(string[] args)
    {
        await using var app = Site.Build(args);
        await app.StartAsync();
        foreach (var url in app.Urls)
        {
            Console.WriteLine($"PvCalculator is running at {url}{Proxy.PathBase(app.Configuration)} (Ctrl+C stops it).");
        }

        await app.WaitForShutdownAsync();
    }
}
