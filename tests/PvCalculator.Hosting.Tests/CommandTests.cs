using System.Diagnostics;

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
    [InlineData("--urls=http://127.0.0.1:0/calc", 1, "pvcalc could not start: *use --path-base /calc.")]
    [InlineData("--urls=http://127.0.0.1:99999", 1, "pvcalc could not start: 99999 is not a port*")]
    public async Task It_answers_and_exits(string option, int exitCode, string output)
    {
        var result = await RunAsync(option);
        result.Output.Trim().Should().Match(output);
        result.ExitCode.Should().Be(exitCode);
    }

    [Fact]
    public async Task Without_icu_it_stops_and_says_so()
    {
        var start = new ProcessStartInfo("dotnet", [ServerProcess.AssemblyPath, "--urls=http://127.0.0.1:0"]);
        start.Environment["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";
        var (exitCode, output) = await Programs.RunAsync(start);
        exitCode.Should().Be(1);
        output.Trim().Should().Match("pvcalc could not start: it needs the ICU library*");
    }

    [TheoryWith("kill")]
    [InlineData("--urls=https://127.0.0.1:0")]
    [InlineData("--https_ports=0")]
    public async Task Https_with_no_certificate_is_explained(string option)
    {
        // On Unix a developer's own certificate is in the home folder, and would be used.
        var home = Directory.CreateTempSubdirectory("pvcalc-home-");
        var start = new ProcessStartInfo("dotnet", [ServerProcess.AssemblyPath, option]);
        start.Environment["HOME"] = home.FullName;
        var (exitCode, output) = await Programs.RunAsync(start);
        home.Delete(recursive: true);
        exitCode.Should().Be(1);
        output.Trim().Should().Match("pvcalc could not start: https needs a certificate*");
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

    [Fact]
    public async Task Port_zero_on_localhost_picks_a_free_one()
    {
        using var server = await ServerProcess.StartAsync(["--urls=http://localhost:0"]);
        using var client = server.Client();
        (await client.GetStringAsync("/healthz")).Should().Be("ok");
    }

    [FactWith("kill")]
    public async Task Even_the_fullest_log_holds_no_figures()
    {
        using var server = await ServerProcess.StartAsync(
        [
            "--Logging:LogLevel:Default=Trace",
            "--Logging:Console:LogLevel:Default=Trace",
            "--Logging:Console:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics=Information",
        ]);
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
