using System.Threading.RateLimiting;

namespace PvCalculator.Web.Hosting;

/// <summary>
/// Makes posted cash flows and workbooks take turns, which bounds their memory and leaves the processor to ordinary
/// pages. Small posts and workbooks asked for by link each have a line, so that they never wait behind a large post.
/// </summary>
public sealed class UploadGate : IDisposable
{
    public const int LargeAtOnce = 2;
    public const int LargeWaiting = 6;

    private const int SmallBytes = 32 * 1024;

    // A sender too slow to finish in this time would keep others from their turn.
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMinutes(2);

    private readonly ConcurrencyLimiter large = new(new() { PermitLimit = LargeAtOnce, QueueLimit = LargeWaiting });
    private readonly ConcurrencyLimiter small = new(new() { PermitLimit = 2, QueueLimit = 64 });
    private readonly ConcurrencyLimiter downloads = new(new() { PermitLimit = LargeAtOnce, QueueLimit = 64 });

    public async Task PassAsync(HttpContext context, RequestDelegate next)
    {
        var line = !HttpMethods.IsPost(context.Request.Method) ? downloads
            : context.Request.ContentLength <= SmallBytes ? small
            : large;
        using var turn = await line.AcquireAsync(1, context.RequestAborted);
        if (!turn.IsAcquired)
        {
            context.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
            context.Response.Headers.RetryAfter = "5";
            return;
        }

        using var clock = new CancellationTokenSource(LongestTurn);
        using var cutOff = clock.Token.Register(context.Abort);
        await next(context);
    }

    public void Dispose()
    {
        large.Dispose();
        small.Dispose();
        downloads.Dispose();
    }
}

public static class UploadGateExtensions
{
    public static void UseUploadGate(this WebApplication app)
    {
        var gate = app.Services.GetRequiredService<UploadGate>();
        app.Use((context, next) => TakesTurns(context) ? gate.PassAsync(context, next) : next(context));
    }

    private static bool TakesTurns(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<TakesTurnsAttribute>() is { } turns
        && (turns.Always || HttpMethods.IsPost(context.Request.Method));
}
