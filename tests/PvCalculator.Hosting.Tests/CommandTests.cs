namespace PvCalculator.Hosting.Tests;

[Collection(nameof(OnOneServer))]
public class CommandTests(ServerFixture site)
{
    [Theory]
    [InlineData("--help", 0, "*Usage: pvcalc*--urls*")]
    [InlineData("--version", 0, "?.*.*")]
    [InlineData("--trusted-proxies=everyone", 1, "pvcalc could not start: --trusted-proxies takes*")]
    [InlineData("--port=80", 2, "pvcalc has no option --port*")]
    [InlineData("--urls=nowhere", 1, "pvcalc could not start*")]
    public async Task It_answers_and_exits(string option, int exitCode, string output)
    {
        var result = await RunAsync(option);
        result.Output.Trim().Should().Match(output);
        result.ExitCode.Should().Be(exitCode);
    }

    [Fact]
    public async Task It_says_when_the_port_is_taken()
    {
        var (exitCode, output) = await RunAsync("--urls", site.Server.Address.AbsoluteUri);
        exitCode.Should().Be(1);
        output.Trim().Should().Be(
            "That port is already in use, so choose another, as in: pvcalc --urls http://localhost:5081");
    }

    [Fact]
    public async Task It_prints_its_address_and_nothing_else_as_it_serves()
    {
        (await site.Client.GetStringAsync("/healthz")).Should().Be("ok");
        (await site.Client.GetStringAsync("/?fv=987654&rate=0&term=1")).Should().Contain("$987,654.00");

        var address = $"http://{site.Server.Address.Authority}";
        site.Server.Output.Should().Be($"PvCalculator is running at {address} (Ctrl+C stops it).");
    }

    [FactWith("kill")]
    public async Task Even_the_fullest_log_holds_no_figures()
    {
        using var server = await ServerProcess.StartAsync(["--Logging:LogLevel:Default=Trace"]);
        using var client = server.Client();
        await client.GetAsync("/?fv=987654&rate=0&term=1");
        await client.PostAsync("/api/npv?rate=987654", new StringContent("987654x"));
        await client.GetAsync("/missing?fv=987654");
        await server.ShutDownAsync();
        server.Output.Should().Contain("Application is shutting down").And.NotContain("987654");
    }

    private static Task<(int ExitCode, string Output)> RunAsync(params string[] options) =>
        Programs.RunAsync("dotnet", [ServerProcess.AssemblyPath, .. options]);
}
