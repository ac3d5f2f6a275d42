using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PvCalculator.Support;

/// <summary>A built site running as a process of its own, on a free loopback port.</summary>
public sealed partial class ServerProcess : IDisposable
{
    private const string AssemblyFile = "PvCalculator.Web.dll";

    private readonly BackgroundProgram program;

    private ServerProcess(BackgroundProgram program)
    {
        this.program = program;
        Address = new(AnnouncedAddress().Match(program.Output).Groups[1].Value);
    }

    /// <summary>The site as it was built beside the running tests.</summary>
    public static string AssemblyPath { get; } = Path.Combine(AppContext.BaseDirectory, AssemblyFile);

    public Process Process => program.Process;

    public Uri Address { get; }

    public string Output => program.Output;

    /// <param name="arguments">Options for pvcalc.</param>
    /// <param name="variable">An environment variable to set.</param>
    /// <param name="folder">Where another build of the site is, to run that one.</param>
    public static async Task<ServerProcess> StartAsync(
        string[]? arguments = null,
        (string Name, string Value)? variable = null,
        string? folder = null)
    {
        var assembly = folder is null ? AssemblyPath : Path.Combine(folder, AssemblyFile);
        var start = new ProcessStartInfo("dotnet", [assembly, "--urls", "http://127.0.0.1:0", .. arguments ?? []])
        {
            WorkingDirectory = Path.GetTempPath(),
        };
        if (variable is var (name, value))
        {
            start.Environment[name] = value;
        }

        return new(await BackgroundProgram.StartAsync(start, readySign: "PvCalculator is running at"));
    }

    public HttpClient Client() => new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = Address,
        Timeout = TimeSpan.FromMinutes(3),
    };

    /// <summary>Asks the server to stop, as a service manager does, and waits until it has. This needs kill.</summary>
    public async Task ShutDownAsync()
    {
        await Programs.OutputOfAsync(Programs.Require("kill"), "-TERM", $"{Process.Id}");
        await Process.WaitForExitAsync();
    }

    public void Dispose() => program.Dispose();

    [GeneratedRegex(@"running at (http://127\.0\.0\.1:\d+)")]
    private static partial Regex AnnouncedAddress();
}
