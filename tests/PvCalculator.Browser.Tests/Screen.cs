namespace PvCalculator.Browser.Tests;

/// <summary>The part of a display that a page gets, and its colour scheme.</summary>
public sealed record Screen(int Width, int Height, ColorScheme Scheme = ColorScheme.Light)
{
    public static Screen Laptop { get; } = new(1366, 680);

    public static Screen Phone { get; } = new(375, 640);

    public static Screen WideAndLight { get; } = new(1366, 700);

    public static Screen NarrowAndDark { get; } = new(320, 700, ColorScheme.Dark);

    public async Task ShowAsync(IPage page)
    {
        await page.EmulateMediaAsync(new() { ColorScheme = Scheme });
        await page.SetViewportSizeAsync(Width, Height);
    }
}
