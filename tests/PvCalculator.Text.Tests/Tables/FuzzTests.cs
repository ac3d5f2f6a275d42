using PvCalculator.Support;
using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

/// <summary>Whatever is sent, the reader gives flows or a failure. Every draw is seeded.</summary>
public class FuzzTests
{
    private const string Flows = "flows";
    private const string Failure = "failure";

    private static readonly string[] Pieces =
    [
        "\n", "\n", "\n", ",", ",", ";", "\t", " ", "\"", "|",
        "-", "0", "1", "2", "-100", "1,000", "2.5", "2025", "1e27", "9e28",
        "2021-01-15", "13/01/21", "1/2/2021", "31 Feb 2020", "Q5 2020", "99999999", "Jan-21",
        "Date", "Year", "Amount", "Debit", "Credit", "Total", "Year 3", "DR",
        "é", "\0", "\uffff", "sep=", "[", "]", "---",
        " x 3", "=\"", "\u2028", "<tr>", "<td colspan=9>", " as of ", "Q1", "#",
    ];

    private static readonly string[] Figures = ["0", "1", "3", "-40", "250", "1,200.50", "", "1e15", "-1e15", "1e-28", "5 x 2"];

    // A heading, or a choice of them, and the cells that may stand under it.
    private static readonly (string[] Headings, string[] Cells)[] Columns =
    [
        (["Date", "SettleDate"], ["2021-01-15", "2022-03-14", "2023-07-20", "9999-12-31"]),
        (["Date", "Time", ""], ["20210115", "01/02/21", "24-01-15", "Oct 24", "Q1 2025", "", "Current value"]),
        (["Year", "Period", "Days from start"], ["0", "1", "2", "2024", "2025", "365000", "-3"]),
        (["Month", "Quarter", "Day"], ["1", "2", "12", "31", "Jan", "Q2", ""]),
        (["Type", "Action", "Details"], ["Buy", "Sell", "Deposit", "Withdrawal", "Fee", "Journal", "Current value", "Opening value", ""]),
        (["Amount", "Total", "Contribution", "Net income", "Free cash flow"], Figures),
        (["Amount", "Cash flow"], ["-900", "300", "450"]),
        (["Quantity", "Times", "Debit", "Salvage value", "Balance"], Figures),
        (["Price", "Fees", "Credit", "Market value", "Initial investment"], Figures),
        (["Currency", "Status", "Ticker"], ["EUR", "USD", "Filled", "Cancelled", ""]),
    ];

    [Fact]
    public void Random_text_and_damaged_files_give_only_flows_or_failures() =>
        ShouldBeSound(RandomFiles(new Random(12), count: 20_000).Select(file => (file, OutcomeOf(() => Read(file)))));

    [Theory]
    [InlineData(Purpose.CashFlows)]
    [InlineData(Purpose.Investment)]
    public void Random_exports_do_too_and_so_does_each_choice_that_their_review_offers(Purpose purpose)
    {
        var random = new Random(21);
        var outcomes = new List<(byte[], string)>();
        for (var run = 0; run < 3_000; run++)
        {
            var (table, options) = (RandomExport(random), Options() with { Purpose = purpose });
            FlowReading? first = null;
            outcomes.Add((table, OutcomeOf(() => first = FlowReader.ReadFile(table, options))));
            if (first?.Review is { } review)
            {
                var corrected = options with { Corrections = RandomCorrections(review, random) };
                outcomes.Add((table, OutcomeOf(() => FlowReader.ReadFile(table, corrected))));
            }
        }

        ShouldBeSound(outcomes);
    }

    private static void ShouldBeSound(IEnumerable<(byte[] File, string Outcome)> runs)
    {
        var outcomes = runs.ToLookup(run => run.Outcome, run => Encoding.UTF8.GetString(run.File));
        var unsound = outcomes.Where(files => files.Key is not (Flows or Failure));
        string.Join("\n\n", unsound.Take(3).Select(files => $"{files.First()}\n{files.Key}")).Should().BeEmpty();
        outcomes[Flows].Count().Should().BeGreaterThan(400);
    }

    private static string OutcomeOf(Func<FlowReading> read)
    {
        try
        {
            return read() switch
            {
                { Flows: null, Failure.Fault: TableFault.NoSuchColumn } refused =>
                    $"offered in vain: {refused.Failure.Message}",
                { Flows: null, Failure: not null } => Failure,
                { Flows: { } flows, Failure: null } when flows.ToSeries(
                    Frequency.Weekly).Count == flows.Amounts.Length => Flows,
                _ => "neither a series nor a failure",
            };
        }
        catch (Exception thrown)
        {
            return thrown.ToString();
        }
    }

    // One in thirty is an xlsx workbook, one in two hundred an xls, and one in ten has a byte changed.
    private static IEnumerable<byte[]> RandomFiles(Random random, int count)
    {
        var oldWorkbook = OldWorkbook();
        var workbook = Workbook.Of([
            Workbook.Row(Workbook.Words("Date"), Workbook.Words("Amount")),
            Workbook.Row(Workbook.Date(44211), Workbook.Number("-1000")),
            Workbook.Row(Workbook.Date(44624), Workbook.Number("1200")),
        ]);
        for (var run = 0; run < count; run++)
        {
            byte[] file = (run % 30, run % 200) switch
            {
                (0, _) => [.. workbook],
                (_, 0) => [.. oldWorkbook],
                _ => Encoding.UTF8.GetBytes(string.Concat(random.GetItems(Pieces, random.Next(1, 24)))),
            };
            if (run % 10 == 0)
            {
                file[random.Next(file.Length)] = (byte)random.Next(256);
            }

            yield return file;
        }
    }

    // One in six runs across the page.
    private static byte[] RandomExport(Random random)
    {
        var rowCount = random.Next(2, 7);
        string[][] columns =
        [
            .. from column in Columns
               where column == Columns[0] ? random.Next(4) > 0 : random.Next(3) == 0
               select (string[])[One(column.Headings, random), .. random.GetItems(column.Cells, rowCount)],
        ];
        var rows = random.Next(6) == 0
            ? columns
            : Enumerable.Range(0, rowCount + 1).Select(row => Array.ConvertAll(columns, column => column[row]));
        return Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(cells => string.Join('\t', cells))));
    }

    private static Corrections RandomCorrections(TableReview review, Random random)
    {
        string? Choose(ReadingControl control) =>
            review.Controls.TryGetValue(control, out var offered) && random.Next(2) == 0
            ? One([.. offered.All], random).Text
            : null;
        return new()
        {
            TimeColumn = Choose(ReadingControl.TimeColumn),
            AmountColumn = Choose(ReadingControl.AmountColumn),
            TypeColumn = Choose(ReadingControl.TypeColumn),
            Only = Choose(ReadingControl.Only),
            DateOrder = One(Enum.GetValues<DateOrder>(), random),
            Types = [.. review.Types.Select(type => (type.Name, One(Enum.GetValues<Direction>()[1..], random)))],
        };
    }

    private static T One<T>(T[] items, Random random) => items[random.Next(items.Length)];
}
