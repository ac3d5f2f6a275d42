using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Tests.Hosting;

/// <summary>Work stops when its visitor has left, and that is no error.</summary>
public sealed class VisitorLeavesTests : IDisposable
{
    private readonly CancellationTokenSource visit = new();

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void Nothing_is_solved(string slug)
    {
        visit.Cancel();
        ShouldStop(() => ExampleReport(slug));
    }

    [Theory]
    [MemberData(nameof(Site.Slugs), MemberType = typeof(Site))]
    public void No_further_part_of_a_report_is_made(string slug)
    {
        var report = ExampleReport(slug);
        visit.Cancel();
        ShouldStop(report.Explain);
        ShouldStop(report.Exhibits.First);
        Site.Calculator(slug).Names.Tables.ForEach(table => ShouldStop(() => report.Table(table)));
    }

    [Fact]
    public void A_timelines_payments_stop_partway()
    {
        var entries = Entries.Parse(Site.Page("timeline").Example, visit.Token);
        var question = TimelineQuestion.Read(new(entries, Settings.Read(entries).Value.Format)).Value;
        using var payments = question.ToTimeline(decimals: 2).Value(question.Rate!.Value.Value).Value.Entries.GetEnumerator();
        payments.MoveNext();
        visit.Cancel();
        ShouldStop(() => payments.MoveNext());
    }

    [Fact]
    public void A_comparison_gives_the_token_to_its_decision()
    {
        var entries = Entries.Parse(Site.Page("compare").Example, visit.Token);
        var question = CompareQuestion.Read(new(entries, Settings.Read(entries).Value.Format)).Value;
        question.ToDecision(decimals: 2).Cancellation.Should().Be(visit.Token);
    }

    [Fact]
    public async Task No_reply_is_made_and_nothing_is_logged()
    {
        var log = new WarningLog();
        await using var site = Site.Factory.WithWebHostBuilder(host => host.ConfigureServices(services => services
            .AddSingleton<IStartupFilter, VisitorHasLeft>()
            .AddSingleton<ILoggerProvider>(log)));
        using var client = site.CreateClient();
        log.Lines.Clear();
        foreach (var address in Catalog.All.SelectMany(AddressesOf))
        {
            using var reply = await client.GetAsync(address);
            ((int)reply.StatusCode).Should().Be(StatusCodes.Status499ClientClosedRequest, address);
        }

        log.Lines.Should().BeEmpty();
    }

    public void Dispose() => visit.Dispose();

    private static IEnumerable<string> AddressesOf(PageDefinition calculator)
    {
        var downloads = calculator.FullCalculator.Names.Tables.Select(table => $"/{table}.csv").Append(".xlsx");
        var paths = downloads.Append("").Select(ending => $"/api/{calculator.Slug}{ending}");
        return paths.Append($"/{calculator.Slug}").Select(path => $"{path}?{calculator.Example}");
    }

    private static void ShouldStop<T>(Func<T> work) => work.Should().Throw<OperationCanceledException>();

    private Report ExampleReport(string slug)
    {
        var calculator = Site.Page(slug);
        return calculator.Answer(Entries.Parse(calculator.Example, visit.Token)).Report!;
    }

    private sealed class VisitorHasLeft : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
        {
            app.Use((context, rest) =>
            {
                context.RequestAborted = new(canceled: true);
                return rest(context);
            });
            next(app);
        };
    }

    private sealed class WarningLog : ILoggerProvider, ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter) => Lines.Enqueue(formatter(state, exception));

        public void Dispose()
        {
        }
    }
}
