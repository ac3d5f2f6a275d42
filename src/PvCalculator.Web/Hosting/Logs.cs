namespace PvCalculator.Web.Hosting;

/// <summary>Keeps people's figures out of the logs, whatever levels the settings ask for.</summary>
public static class Logs
{
    public static void KeepFiguresOut(this ILoggingBuilder logging)
    {
        logging.SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None)
            .AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);

        // Only the one rule that fits best is applied, and a setting can add a better one, so each rule gets the guard.
        logging.Services.PostConfigure<LoggerFilterOptions>(options =>
        {
            options.Rules.Insert(0, new(providerName: null, categoryName: null, options.MinLevel, filter: null));
            for (var at = 0; at < options.Rules.Count; at++)
            {
                options.Rules[at] = Guarded(options.Rules[at]);
            }
        });
    }

    private static LoggerFilterRule Guarded(LoggerFilterRule rule) => new(
        rule.ProviderName,
        rule.CategoryName,
        rule.LogLevel,
        (provider, category, level) =>
            !MayQuoteRequest(category, level) && (rule.Filter?.Invoke(provider, category, level) ?? true));

    private static bool MayQuoteRequest(string? category, LogLevel level) =>
        level < LogLevel.Warning && category?.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal) == true;
}
