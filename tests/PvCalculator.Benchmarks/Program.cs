using PvCalculator.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var benchmarks = new Dictionary<string, Func<Task>>
{
    ["irr"] = IrrBenchmark.RunAsync,
    ["flows"] = FlowsBenchmark.RunAsync,
    ["payments"] = PaymentsBenchmark.RunAsync,
    ["page"] = LoadBenchmark.ThroughputAsync,
    ["memory"] = LoadBenchmark.MemoryAsync,
    ["odd"] = OddBenchmark.RunAsync,
    ["browser"] = BrowserBenchmark.RunAsync,
    ["typing"] = TypingBenchmark.RunAsync,
    ["keys"] = KeysBenchmark.RunAsync,
};

if (args.Except(benchmarks.Keys).Any())
{
    Console.WriteLine($"Name any of {string.Join(", ", benchmarks.Keys)}, or none to run them all.");
    return 1;
}

foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    Console.WriteLine($"== {name}");
    await benchmarks[name]();
}

return 0;
