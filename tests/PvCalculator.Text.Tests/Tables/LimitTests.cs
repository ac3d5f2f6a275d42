using PvCalculator.Support;
using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

public class LimitTests
{
    private static readonly string[] Pieces =
    [
        "\n", "\n", "\n", ",", ",", ";", "\t", " ", "\"", "|",
        "-", "0", "1", "2", "-100", "1,000", "2.5", "2025", "1e27", "9e28",
        "2021-01-15", "13/01/21", "1/2/2021", "31 Feb 2020", "Q5 2020", "99999999", "Jan-21",
        "Date", "Year", "Amount", "Debit", "Credit", "Total", "Year 3", "DR",
        "é", "\0", "\uffff", "sep=", "[", "]", "---",
    ];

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
    public void Random_tables_and_damaged_files_give_only_flows_or_failures()
    {
        var outcomes = RandomFiles(new Random(12), count: 30_000).ToLookup(OutcomeOf, Encoding.UTF8.GetString);
        var unsound = outcomes.Where(files => files.Key is not ("flows" or "failure"));
        unsound.Select(files => $"{files.First()}: {files.Key}").Should().BeEmpty();
        outcomes["flows"].Count().Should().BeGreaterThan(1_000);
    }

    private static string OutcomeOf(byte[] file)
    {
        try
        {
            return Read(file) switch
            {
                { Flows: null, Failure: not null } => "failure",
                { Flows: { } flows, Failure: null } when MakeASeries(flows) => "flows",
                _ => "neither a series nor a failure",
            };
        }
        catch (Exception thrown)
        {
            return thrown.ToString();
        }
    }

    private static bool MakeASeries(FlowTable flows) =>
        flows.ToSeries(Frequency.Annually).Count == flows.Amounts.Length;

    private static string Lines(int count) => string.Join('\n', Enumerable.Repeat("5", count));

    // One in thirty is a workbook, and one in ten has a byte changed.
    private static IEnumerable<byte[]> RandomFiles(Random random, int count)
    {
        var workbook = Workbook.Of([
            Workbook.Row(Workbook.Words("Date"), Workbook.Words("Amount")),
            Workbook.Row(Workbook.Date(44211), Workbook.Number("-1000")),
            Workbook.Row(Workbook.Date(44624), Workbook.Number("1200")),
        ]);
        for (var run = 0; run < count; run++)
        {
            var file = run % 30 == 0
                ? [.. workbook]
                : Encoding.UTF8.GetBytes(string.Concat(random.GetItems(Pieces, random.Next(1, 24))));
            if (run % 10 == 0)
            {
                file[random.Next(file.Length)] = (byte)random.Next(256);
            }

            yield return file;
        }
    }
}
