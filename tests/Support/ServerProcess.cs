using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PvCalculator.Support;

/// <summary>A built site running as a process of its own, on a free loopback port.</summary>
public sealed partial class ServerProcess : IDisposable
{
    private readonly ConcurrentQueue<string> lines = new();

    private ServerProcess(Process process) => Process = process;

    public Process Process { get; }

    public Uri Address { get; private set; } = null!;

    public string Output => string.Join('\n', lines);

    public static string PathOf(string assembly = "PvCalculator.Web") => Path.Combine(AppContext.BaseDirectory, assembly + ".dll");

    public static async Task<ServerProcess> StartAsync(string[]? arguments = null, (string Name, string Value)? variable = null, string assembly = "PvCalculator.Web")
    {
        var start = new ProcessStartInfo("dotnet", [PathOf(assembly), "--urls", "http://127.0.0.1:0", .. arguments ?? []])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        };
        if (variable is var (name, value))
        {
            start.Environment[name] = value;
        }

        var server = new ServerProcess(Process.Start(start)!);
        var started = new TaskCompletionSource<Uri>();
        void Take(object sender, DataReceivedEventArgs line)
        {
            if (line.Data is not null)
            {
                server.lines.Enqueue(line.Data);
                _ = LoopbackAddress().Match(line.Data) is { Success: true } match && started.TrySetResult(new(match.Value));
            }
        }

        server.Process.OutputDataReceived += Take;
        server.Process.ErrorDataReceived += Take;
        server.Process.BeginOutputReadLine();
        server.Process.BeginErrorReadLine();
        try
        {
            server.Address = await started.Task.WaitAsync(TimeSpan.FromSeconds(60));
            return server;
        }
        catch (TimeoutException)
        {
            server.Dispose();
            throw new InvalidOperationException($"The server did not start: {server.Output}");
        }
    }

    public HttpClient Client() => new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address, Timeout = TimeSpan.FromMinutes(3) };

    public void Stop()
    {
        Process.Kill();
        Process.WaitForExit();
    }

    public void Dispose()
    {
        Stop();
        Process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex LoopbackAddress();
}
