using Microsoft.Playwright;

namespace PvCalculator.Support;

public static class Chromium
{
    /// <summary>A name for this machine that the browser treats as plain, insecure HTTP.</summary>
    public const string PlainHost = "calculator.test";

    private const string LoopbackOnly = $"MAP {PlainHost} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

    /// <summary>A script for the bytes that the page and all it has loaded took on the wire.</summary>
    public const string TransferredBytes =
        "performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)";

    /// <summary>Launches the whole browser, as visitors have it.</summary>
    public static Task<IBrowser> LaunchAsync(IPlaywright playwright) =>
        LaunchAsync(playwright, Programs.Require("chromium"));

    /// <summary>
    /// Launches the headless shell where it is installed and no browser is chosen. It is the same engine with no
    /// window around it, and opens a page for a third of the work.
    /// </summary>
    public static Task<IBrowser> LaunchLightestAsync(IPlaywright playwright)
    {
        var preferred = Programs.Chosen("chromium") ?? Programs.Find("chromium-headless-shell");
        return LaunchAsync(playwright, preferred ?? Programs.Require("chromium"));
    }

    private static Task<IBrowser> LaunchAsync(IPlaywright playwright, string path) =>
        playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = path,
            Args = ["--disable-quic", "--no-proxy-server", $"--host-resolver-rules={LoopbackOnly}"],
        });
}
