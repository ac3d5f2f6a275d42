using Microsoft.Playwright;

namespace PvCalculator.Support;

public static class Chromium
{
    /// <summary>A name for this machine that the browser treats as plain, insecure HTTP.</summary>
    public const string PlainHost = "calculator.test";

    public static Task<IBrowser> LaunchAsync(IPlaywright playwright) => playwright.Chromium.LaunchAsync(new()
    {
        ExecutablePath = Programs.Require("chromium"),
        Args = ["--disable-quic", "--no-proxy-server", $"--host-resolver-rules=MAP {PlainHost} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
}
