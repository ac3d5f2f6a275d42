using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace PvCalculator.Browser.Tests;

/// <summary>A real nginx on loopback, run on the configuration in docs/hosting.md with only its ports changed.</summary>
internal sealed class Nginx(Process process, DirectoryInfo folder, int port) : IDisposable
{
    public Uri Address { get; } = new($"http://127.0.0.1:{port}/calc/");

    public static async Task<Nginx> StartAsync(Uri first, Uri second)
    {
        int port;
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            port = ((IPEndPoint)free.LocalEndpoint).Port;
        }

        var documented = (await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "hosting.md"))).Split("```nginx")[1].Split("```")[0];
        var site = documented.Replace("127.0.0.1:5081", first.Authority).Replace("127.0.0.1:5082", second.Authority).Replace("listen 80;", $"listen 127.0.0.1:{port};");
        site.Should().Contain($"listen 127.0.0.1:{port};");

        var folder = Directory.CreateTempSubdirectory("pvcalc-nginx-");
        var scratch = string.Concat(((string[])["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]).Select(kind => $"{kind}_temp_path {folder}/{kind}; "));
        await File.WriteAllTextAsync($"{folder}/nginx.conf", $"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ {scratch} {site} }}");
        var nginx = new Nginx(Process.Start(Programs.Require("nginx"), ["-e", $"{folder}/errors", "-p", $"{folder}", "-c", $"{folder}/nginx.conf"]), folder, port);
        for (var tries = 0; tries < 200 && !File.Exists($"{folder}/pid"); tries++)
        {
            await Task.Delay(50);
        }

        return nginx;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Delete(recursive: true);
    }
}
