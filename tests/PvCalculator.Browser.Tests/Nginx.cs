using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace PvCalculator.Browser.Tests;

/// <summary>A real nginx on loopback, on the configuration in docs/hosting.md with its addresses changed.</summary>
internal sealed class Nginx(BackgroundProgram program, DirectoryInfo folder, int port) : IDisposable
{
    // nginx logs which event method it uses just after it has opened its ports.
    private const string ReadySign = "event method";

    public Uri Address { get; } = new($"http://127.0.0.1:{port}/calc/");

    public static async Task<Nginx> StartAsync(Uri first, Uri second)
    {
        var port = FreePort();
        var folder = Directory.CreateTempSubdirectory("pvcalc-nginx-");
        var file = Path.Combine(folder.FullName, "nginx.conf");
        await File.WriteAllTextAsync(file, Configuration(folder, DocumentedSite(port, first, second)));

        var start = new ProcessStartInfo(Programs.Require("nginx"), ["-e", "stderr", "-p", $"{folder}", "-c", file]);
        return new(await BackgroundProgram.StartAsync(start, ReadySign), folder, port);
    }

    public void Dispose()
    {
        program.Dispose();
        folder.Delete(recursive: true);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static string DocumentedSite(int port, Uri first, Uri second)
    {
        var page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "hosting.md"));
        var codeBlock = page.Split("```nginx")[1].Split("```")[0];
        var listenOnLoopback = $"listen 127.0.0.1:{port};";
        var site = codeBlock
            .Replace("127.0.0.1:5081", first.Authority)
            .Replace("127.0.0.1:5082", second.Authority)
            .Replace("calc.example.com", "127.0.0.1")
            .Replace("listen 80;", listenOnLoopback);
        site.Should().Contain(listenOnLoopback);

        // As on Debian, a default site takes every request that no other claims by name.
        return $"server {{ listen 127.0.0.1:{port} default_server; access_log off; return 404; }}\n{site}";
    }

    private static string Configuration(DirectoryInfo folder, string site) => $$"""
        daemon off;
        master_process off;
        error_log stderr notice;
        pid {{folder}}/pid;
        events {}
        http {
            client_body_temp_path {{folder}}/client_body;
            proxy_temp_path {{folder}}/proxy;
            fastcgi_temp_path {{folder}}/fastcgi;
            uwsgi_temp_path {{folder}}/uwsgi;
            scgi_temp_path {{folder}}/scgi;
            {{site}}
        }
        """;
}
