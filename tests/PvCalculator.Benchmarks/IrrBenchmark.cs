using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Microsoft.VisualBasic;
using PvCalculator.Core;

namespace PvCalculator.Benchmarks;

/// <summary>
/// All roots of a 30-flow project, against the one root that the framework's IRR finds.
/// Each side starts from its own input type.
/// </summary>
public class IrrBenchmark
{
    private double[] doubles = [];
    private CashFlowSeries series = null!;

    [Params("one outlay", "refit midway", "closing cost", "changing signs")]
    public string Project { get; set; } = "";

    public static Task RunAsync()
    {
        var config = ManualConfig.CreateEmpty()
            .AddJob(Job.ShortRun.WithIterationCount(8).WithToolchain(InProcessEmitToolchain.Instance))
            .AddLogger(NullLogger.Instance)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
        foreach (var pair in BenchmarkRunner.Run<IrrBenchmark>(config).Reports.Chunk(2))
        {
            var project = pair[0].BenchmarkCase.Parameters[nameof(Project)];
            var theirs = pair[0].ResultStatistics!.Median;
            var ours = pair[1].ResultStatistics!.Median;
            Console.WriteLine(
                $"{project}: Financial.IRR {theirs:F0} ns, all roots {ours:F0} ns, "
                + $"ratio {ours / theirs:F2} (target 2 or less)");
        }

        return Task.CompletedTask;
    }

    [GlobalSetup]
    public void MakeFlows()
    {
        var random = new Random(30);
        decimal[] income = [.. Enumerable.Range(1, 29).Select(_ => random.Next(800_000, 2_000_000) / 100m)];
        decimal[] flows = Project switch
        {
            "refit midway" => [-100_000, .. income[..14], -40_000, .. income[15..]],
            "closing cost" => [-100_000, .. income[..^1], -90_000],
            "changing signs" => [-30_000, .. income.Select(NegateEveryThirdAndTheLast)],
            _ => [-100_000, .. income],
        };
        doubles = Array.ConvertAll(flows, flow => (double)flow);
        series = CashFlowSeries.Regular(flows);
    }

    [Benchmark(Baseline = true)]
    public double OneRoot() => Financial.IRR(ref doubles);

    [Benchmark]
    public RatesOfReturn AllRoots() => series.FindRatesOfReturn();

    private static decimal NegateEveryThirdAndTheLast(decimal flow, int index) =>
        index % 3 == 2 || index > 25 ? -flow : flow;
}
