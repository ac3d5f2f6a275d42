using System.Diagnostics;

namespace PvCalculator.Support;

/// <summary>Finds and runs the programs that some tests and benchmarks need.</summary>
public static class Programs
{
    /// <summary>Tries the setting PVCALC_&lt;NAME&gt;, then the PATH.</summary>
    public static string? Find(string name)
    {
        string[] names = name == "chromium" ? [name, "chromium-browser", "google-chrome"] : [name];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/sbin");
        return Environment.GetEnvironmentVariable($"PVCALC_{name.ToUpperInvariant()}")
            ?? folders.SelectMany(folder => names.Select(file => Path.Combine(folder, OperatingSystem.IsWindows() ? file + ".exe" : file))).FirstOrDefault(File.Exists);
    }

    public static string Require(string name) => Find(name) ?? throw new InvalidOperationException(Missing(name));

    public static string Missing(string name) => $"{name} is not installed. Put it on the PATH, or set PVCALC_{name.ToUpperInvariant()} to its path.";

    public static async Task<(int ExitCode, string Output)> RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using var stop = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(output));
    }
}
