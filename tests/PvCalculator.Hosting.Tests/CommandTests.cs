namespace PvCalculator.Hosting.Tests;

public class CommandTests
{
    [Theory]
    [InlineData("--help", 0, "*Usage: pvcalc*--urls*")]
    [InlineData("--version", 0, "?.*.*")]
    [InlineData("--trusted-proxies=everyone", 1, "pvcalc could not start: --trusted-proxies takes*")]
    [InlineData("--port=80", 2, "pvcalc has no option --port*")]
    [InlineData("--urls=nowhere", 1, "pvcalc could not start*")]
    public async Task It_answers_and_exits(string option, int exitCode, string output)
    {
        var result = await Programs.RunAsync("dotnet", ServerProcess.PathOf(), option);
        result.Output.Trim().Should().Match(output);
        result.ExitCode.Should().Be(exitCode);
    }

    [Fact]
    public async Task It_prints_its_address_and_nothing_else_and_says_when_the_port_is_taken()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        (await client.GetStringAsync("/healthz")).Should().Be("ok");
        (await client.GetStringAsync("/?fv=987654&rate=0&term=1")).Should().Contain("$987,654.00");

        var second = await Programs.RunAsync("dotnet", ServerProcess.PathOf(), "--urls", server.Address.AbsoluteUri);
        (second.ExitCode, second.Output.Trim()).Should().Be((1, "That port is already in use, so choose another, as in: pvcalc --urls http://localhost:5081"));
        server.Output.Should().Be($"PvCalculator is running at http://{server.Address.Authority} (Ctrl+C stops it).");
    }

    [Fact]
    public async Task Even_the_fullest_log_holds_no_figures()
    {
        using var server = await ServerProcess.StartAsync(["--Logging:LogLevel:Default=Trace"]);
        using var client = server.Client();
        await client.GetAsync("/?fv=987654&rate=0&term=1");
        await client.PostAsync("/api/npv?rate=987654", new StringContent("987654x"));
        await client.GetAsync("/missing?fv=987654");
        await Programs.RunAsync("kill", "-TERM", $"{server.Process.Id}");
        await server.Process.WaitForExitAsync();
        server.Output.Should().Contain("Application is shutting down").And.NotContain("987654");
    }

    [Theory]
    [InlineData("--urls=http://127.0.0.1:0", "", "/time")]
    [InlineData("--trusted-proxies=10.0.0.0/8", "", "/time")]
    [InlineData("--trusted-proxies=10.0.0.1, 127.0.0.0/8", "", "/forwarded/time")]
    [InlineData("--path-base=/calc", "/calc", "/calc/time")]
    public async Task Forwarded_headers_count_only_from_named_proxies(string option, string prefix, string link)
    {
        using var server = await ServerProcess.StartAsync([option]);
        using var client = server.Client();
        client.DefaultRequestHeaders.Add("X-Forwarded-Prefix", "/forwarded");
        (await client.GetStringAsync($"{prefix}/api/time?pv=1&fv=2&rate=5")).Should().Contain($"\"link\":\"{link}?");
    }
}
