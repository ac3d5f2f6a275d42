namespace PvCalculator.Browser.Tests;

/// <summary>Keeps a page's requests for some address from the server until the test lets them go.</summary>
internal sealed class HeldRequest
{
    private readonly TaskCompletionSource made = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource released = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public static async Task<HeldRequest> HoldAsync(IPage page, string partOfAddress)
    {
        var request = new HeldRequest();
        await page.RouteAsync(address => address.Contains(partOfAddress), request.PassOnceReleasedAsync);
        return request;
    }

    public Task WaitUntilMadeAsync() =>
        made.Task.WaitAsync(TimeSpan.FromMilliseconds(BrowserFixture.PatienceMilliseconds));

    public void Release() => released.SetResult();

    private async Task PassOnceReleasedAsync(IRoute route)
    {
        made.TrySetResult();
        await released.Task;
        await route.ContinueAsync();
    }
}
