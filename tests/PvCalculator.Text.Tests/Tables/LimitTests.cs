using PvCalculator.Support;
using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

public class LimitTests
{
    [Fact]
    public void The_most_flows_are_read() => Read(Lines(100_000)).Flows!.Amounts.Should().HaveCount(100_000);

    [Fact]
    public void One_flow_more_is_refused() => Read(Lines(100_001)).Failure!.Message.Should().Contain("100,000");

    [Fact]
    public void A_workbook_that_unpacks_too_large_is_refused()
    {
        var seventyMegabytes = Enumerable.Repeat(new string(' ', 1_000_000), 70);
        Read(Workbook.Of(seventyMegabytes)).Failure!.Message.Should().Contain("unpacks");
    }

    [Fact]
    public void Reading_stops_when_the_visitor_has_left()
    {
        var read = () => FlowReader.ReadText("-1\n2", Options() with { Cancellation = new(canceled: true) });
        read.Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Repeats_count_towards_the_most_flows() =>
        Read("-5\n1.5 x 60000\n2.5 x 60000").Failure!.Message.Should().Contain("100,000");

    private static string Lines(int count) => string.Join('\n', Enumerable.Repeat("5", count));
}
