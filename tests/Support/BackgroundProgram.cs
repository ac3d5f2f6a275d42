using System.Collections.Concurrent;
using System.Diagnostics;

namespace PvCalculator.Support;

/// <summary>A program that runs until it is disposed, and says in a line of output when it is ready.</summary>
public sealed class BackgroundProgram : IDisposable
{
    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(60);

    private readonly ConcurrentQueue<string> lines = new();
    private readonly TaskCompletionSource ready = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly string readySign;

    private BackgroundProgram(ProcessStartInfo start, string readySign)
    {
        this.readySign = readySign;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        Process = Process.Start(start)!;
        Process.OutputDataReceived += TakeLine;
        Process.ErrorDataReceived += TakeLine;
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public string Output => string.Join('\n', lines);

    /// <summary>Starts a program, and waits until it prints a line that holds the sign.</summary>
    public static async Task<BackgroundProgram> StartAsync(ProcessStartInfo start, string readySign)
    {
        var program = new BackgroundProgram(start, readySign);
        using var deadline = new CancellationTokenSource(LongestStart);
        await Task.WhenAny(program.ready.Task, program.Process.WaitForExitAsync(deadline.Token));
        if (program.ready.Task.IsCompleted)
        {
            return program;
        }

        program.Dispose();
        throw new InvalidOperationException($"{start.FileName} did not start: {program.Output}");
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }

    private void TakeLine(object sender, DataReceivedEventArgs received)
    {
        if (received.Data is not { } line)
        {
            return;
        }

        lines.Enqueue(line);
        if (line.Contains(readySign, StringComparison.Ordinal))
        {
            ready.TrySetResult();
        }
    }
}
