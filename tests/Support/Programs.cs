using System.Diagnostics;

namespace PvCalculator.Support;

/// <summary>Finds and runs the programs that some tests and benchmarks need.</summary>
public static class Programs
{
    private static readonly TimeSpan LongestRun = TimeSpan.FromMinutes(5);

    /// <summary>Tries the setting PVCALC_&lt;NAME&gt;, then the PATH.</summary>
    public static string? Find(string name) => Chosen(name) ?? FindInstalled(name);

    /// <summary>The path in the setting PVCALC_&lt;NAME&gt;, if there is one.</summary>
    public static string? Chosen(string name) => Environment.GetEnvironmentVariable(SettingFor(name));

    public static string Require(string name) => Find(name) ?? throw new InvalidOperationException(Missing(name));

    public static string Missing(string name) =>
        $"{name} is not installed. Put it on the PATH, or set {SettingFor(name)} to its path.";

    public static Task<(int ExitCode, string Output)> RunAsync(string program, params string[] arguments) =>
        RunAsync(new ProcessStartInfo(program, arguments));

    public static async Task<(int ExitCode, string Output)> RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        using var deadline = new CancellationTokenSource(LongestRun);
        using var stop = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        var printed = string.Concat(await Task.WhenAll(output, errors));
        await process.WaitForExitAsync();
        return (process.ExitCode, printed);
    }

    /// <summary>Runs a program that has to succeed, and gives what it printed.</summary>
    public static async Task<string> OutputOfAsync(string program, params string[] arguments)
    {
        var (exitCode, output) = await RunAsync(program, arguments);
        return exitCode == 0 ? output : throw new InvalidOperationException($"{program} failed: {output}");
    }

    private static string SettingFor(string name) => $"PVCALC_{name.ToUpperInvariant().Replace('-', '_')}";

    private static string? FindInstalled(string name)
    {
        var extension = OperatingSystem.IsWindows() ? ".exe" : "";
        var paths =
            from file in FileNamesOf(name)
            from folder in Folders()
            select Path.Combine(folder, file + extension);
        return paths.FirstOrDefault(File.Exists);
    }

    private static string[] FileNamesOf(string name) => name switch
    {
        "chromium" => [name, "chromium-browser", "google-chrome", "chrome", "chromium-headless-shell"],
        _ => [name],
    };

    // Debian keeps nginx, and Windows keeps Chrome and LibreOffice, off an ordinary user's PATH.
    private static string[] Folders()
    {
        var onPath = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!OperatingSystem.IsWindows())
        {
            return [.. onPath, "/usr/sbin"];
        }

        var programFiles = Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles);
        return [.. onPath, $@"{programFiles}\Google\Chrome\Application", $@"{programFiles}\LibreOffice\program"];
    }
}
