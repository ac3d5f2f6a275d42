using PvCalculator.Web.Input;
using PvCalculator.Web.Input.Tables;
using static PvCalculator.Support.Workbook;

namespace PvCalculator.Web.Tests.Input;

public class FlowReaderTests
{
    private const string Undated = "0=-1000 1=300 2=1200.5";
    private const string Gapped = "0=-1000 1=0 2=1200.5";
    private const string Dated = "2021-01-15=-1000 2022-03-04=1200.5";

    [Theory]
    [InlineData(Undated, "-1000\n300\n1200.5", "-1,000\r\n300\r\n1,200.50\r\n\r\n", "-1.000\r300\r1.200,50", "(1 000)\n300\n1 200,5", "Cash flow\n-1000\n300\n1200.5")]
    [InlineData(Undated, "-1000,300,1200.5", "-1,000, 300, 1,200.50", "-1000;300;1200,5", "-1000 300 1200.5", "[-1000, 300, 1200.5]", "Cash flow\t-1000\t300\t1200.5")]
    [InlineData(Undated, "0,-1000\n1,300\n2,1200.5", "0 -1000\n1 300\n2 1200.5", "Year 0: -1,000\nYear 1: 300\nYear 2: 1,200.50", "Amount;Period\n-1000;0\n300;1\n1200,5;2")]
    [InlineData(Undated, "Year,0,1,2\nRevenue,0,400,1300.5\nCosts,1000,100,100\nNet cash flow,-1000,300,1200.5", "Item,Amount\nBuy,-1000\nRent,300\nSell,1200.5\nTotal,500.5")]
    [InlineData(Undated, "| Year | Amount |\n|---|---|\n| 0 | -1000 |\n| 1 | 300 |\n| 2 | 1200.5 |", "Period,Cash flow,Cumulative\n0,-1000,-1000\n1,300,-700\n2,1200.5,500.5", "-1000\n\n300\n\n1200.5")]
    [InlineData(Gapped, "-1000\n\n1200.5", "-1000\n-\n1200.5", "-1000,,1200.5", "Buy,-1000\nWait,\nSell,1200.5")]
    [InlineData(Undated, "Phase 1\t-1000\nPhase 2\t300\nPhase 3\t1200.5", "Item,Amount\nPhase 1,-1000\nPhase 2,300\nPhase 3,1200.5", "Year,Cash flow,Net position\n0,-1000,-1000\n1,300,-700\n2,1200.5,500.5")]
    [InlineData(Undated, "Year,Inflow,Outflow,Closing cash\n0,0,1000,-1000\n1,300,0,-700\n2,1200.5,0,500.5", "Year,Costs,Benefits\n0,1000,0\n1,50,350\n2,0,1200.5")]
    [InlineData("0=250 1=250", "Payment 1\t250\nPayment 2\t250", "Item,Amount\nPayment 1,250\nPayment 2,250")]
    [InlineData("2024=-1000 2027=600", "Year,CF\n2024A,-1000\n2027E,600")]
    [InlineData("2024-12-01=-1000 2025-01-01=600", "Month,CF\n202412,-1000\n202501,600", "Dec-24,-1000\nJan-25,600", "December 2024;-1000\n2025-01;600")]
    [InlineData(Dated, "Date,Text,Amount\n2021-01-15,Buy,-1000\n2022-03-04,Rent,1200.5\n2022-03-04,Total,200.5", "Date,Amount,Debit/Credit\n2021-01-15,1000,DBIT\n2022-03-04,1200.5,CRDT", "2021-01-15;1000;-\n2022-03-04;1200.5;+")]
    [InlineData(Dated, "# Exported: 2024-07-07\nDate,Text,Amount\n15 Jan 2021,Buy,-1000\n4 Mar 2022,Rent,1200.5")]
    [InlineData("2021-01-15=-50 2022-03-04=60", "Date,Description,Amount\n2021-01-15,101,-50\n2022-03-04,Sale,60")]
    [InlineData("0=100 1=200 2=300", "0,100\n1,200\n2,300")]
    [InlineData("0=-100.5 1=60.25", "-100,50\n60,25")]
    [InlineData("2025=-1000 2028=1200.5", "Year,Cash flow\n2025,-1000\n2028,1200.5", "2025\t-1000\n2028\t1200.5", "Year\t2025\t2028\tTotal\nFlow\t-1000\t1200.5\t200.5", "Year,Flow\n,-\n2025,-1000\n2028,1200.5")]
    [InlineData(Dated, "2021-01-15,-1000\n2022-03-04,1200.5", "-1000\t2021/01/15\n1200.5\t2022/3/4", "2021-01-15 -1,000\n2022-03-04 1,200.50", "2021-01-15,2022-03-04\n-1000,1200.5")]
    [InlineData(Dated, "15.01.2021;-1.000 €\n04.03.2022;1.200,50 €", "1/15/21,-1000\n3/4/22,1200.5", "\"Jan 15, 2021\",-1000\n\"March 4th, 2022\",1200.5", "15 janv. 2021;-1000\n4 März 2022;1200,5")]
    [InlineData(Dated, "2021-01-15T23:30:00Z,-1000\n2022-03-04 3:15 PM,1200.5", "20210115,-1000\n20220304,1200.5", "Date,Amount\n44211,-1000\n44624,1200.5", "2021年1月15日,-1000\n2022年3月4日,1200.5")]
    [InlineData(Dated, "Date,Text,Debit,Credit,Balance\n2021-01-15,a,\"1,000\",,-1000\n2022-03-04,b,,1200.5,200.5", "DATE;MONEY IN;MONEY OUT\n2021-01-15;;-1000\n2022-03-04;1200.5;")]
    [InlineData(Dated, "Date,Amount,Type\n2021-01-15,1000,Debit\n2022-03-04,1200.5,Credit", "2021-01-15,1000 DR\n2022-03-04,1200.5 CR", "1,2021-01-15,-1000\n2,2022-03-04,1200.5")]
    [InlineData(Dated, "sep=;\nDate;Amount\n2021-01-15;-1000\n;\n2022-03-04;1200.5", "Account,12345\nFrom,2021-01-01\n\nDate,Amount\n2021-01-15,-1000\n2022-03-04,1200.5\nTotal,200.5")]
    [InlineData(Dated, "Date,Amount,Note\n2021-01-15,-1000,5\" pipe\n2022-03-04,1200.5,\"two\nlines\"", "2021-01-15,-1000,Total refit\n2022-03-04,1200.5,Sale")]
    public void Tables_of_many_shapes_give_the_same_flows(string expected, params string[] texts)
    {
        foreach (var text in texts)
        {
            var (flows, inputs) = Read(Encoding.UTF8.GetBytes(text));
            flows.Should().Be(expected, "{0} {1}", text, string.Concat(inputs.Errors.Values));

            // A box that was rewritten reads back under any number format.
            Read(Encoding.UTF8.GetBytes(inputs.Shown("flows")), ("locale", inputs.Shown("flows") == text ? "en-US" : "de-DE")).Flows.Should().Be(expected, "the box must read back");
        }
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Any_usual_encoding_is_read(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Read([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("Datum;Betrag\r\n15.01.2021;-1.000 €\r\n04.03.2022;1.200,50 €")]).Flows.Should().Be(Dated);
    }

    [Theory]
    [InlineData("-100\n6O\n60", "flows", "Line 2: “6O”")]
    [InlineData("-1O0\n60\n60", "flows", "Line 1: “-1O0”")]
    [InlineData("NaN\n60\n60", "flows", "Line 1")]
    [InlineData("-100\n60\nlater", "flows", "Line 3: “later”")]
    [InlineData("Date,Amount\n\n2021-02-30,-100\n2022-01-01,120", "flows", "Line 3 (“2021-02-30, -100”)")]
    [InlineData("Date,Amount\n2021-01-01,-100\n,120", "flows", "no date")]
    [InlineData("13/01/2021,-100\n01/14/2022,120", "flows", "Line 2")]
    [InlineData("Date,Amount\n2021-01-15,-12,500.50\n2022-01-15,14,000.00", "flows", "split an amount")]
    [InlineData("Date,Amount,Note\n2021-01-15,-100,\"open\n2022-01-15,140,y", "flows", "quotation mark")]
    [InlineData("1.5\n2,5\n1.000", "flows", "Line 3")]
    [InlineData("2025;-100\n202;50\n2027;80\n2028;9", "flows", "Line 2")]
    [InlineData("-50,000,12,000", "flows", "line of its own")]
    [InlineData("-1e16\n5", "flows", "too large")]
    [InlineData("Year,Amount,Note\n0,-10,000,\n1,6,500,", "flows", "split an amount")]
    [InlineData("Date,Debit,Credit\n2024-01-13,1,000\n2025-01-13,,900", "flows", "split an amount")]
    [InlineData("Date,CF\n15 Jan,-1000\n20 Feb,600", "flows", "“15 Jan” is not a date")]
    [InlineData("Month\tAmount\nJan 24\t-500\nFeb 24\t300", "flows", "“Jan 24” is not a date")]
    [InlineData("Day,Amount\n0,-1000\n30,1200", "flows", "Give the date")]
    [InlineData("24-01-15,-1000\n25-01-15,1200", "dateOrder", "start with its year")]
    [InlineData("Year,Revenue,Costs,Tax\n0,0,1000,0\n1,1500,100,200", "amountColumn", "“Tax”")]
    [InlineData("Date,Charges,Payments\n2024-01-01,500,20\n2025-01-01,30,600", "amountColumn", "“Charges”")]
    [InlineData("%PDF-1.7", "flows", "not a table")]
    [InlineData("PK\u0003\u0004 no zip", "flows", "damaged")]
    [InlineData("01/02/2021,-100\n03/04/2022,120", "dateOrder", "1 February 2021 or 2 January 2021")]
    [InlineData("Date,Low,High\n2021-01-01,-100,-100\n2022-01-01,120,260", "amountColumn", "“Low” or “High”")]
    public void What_cannot_be_read_is_refused_by_its_line(string text, string field, string says) =>
        Read(Encoding.UTF8.GetBytes(text)).Inputs.Errors.GetValueOrDefault(field).Should().Contain(says);

    [Fact]
    public void Questions_are_settled_by_their_inputs()
    {
        var dates = "01/02/2021,-100\n03/04/2022,120"u8.ToArray();
        Read(dates, ("dateOrder", "DMY")).Flows.Should().Be("2021-02-01=-100 2022-04-03=120");
        Read(dates, ("dateOrder", "mdy")).Flows.Should().Be("2021-01-02=-100 2022-03-04=120");
        Read("Low,High\n-100,-90\n120,260"u8.ToArray(), ("amountColumn", "high")).Flows.Should().Be("0=-90 1=260");
        Read("Year,Revenue,Costs,Tax\n0,0,1000,0\n1,1500,100,200"u8.ToArray(), ("amountColumn", "Revenue - costs - 4")).Flows.Should().Be("0=-1000 1=1200");
        Read("-100\t-90\n120\t260"u8.ToArray(), ("amountColumn", "1")).Flows.Should().Be("0=-100 1=120");
    }

    [Theory]
    [InlineData("My project\n\nDate,Amount\n2021-01-15,-1000\n2022-03-04,1200\nTotal,200", "Line 1 (“My project”) and line 6 (“Total, 200”)")]
    [InlineData("-100\n\n60", "Line 2 has no amount")]
    [InlineData("1,-100\n2,120", "Period 1 is the first")]
    [InlineData("-1.000\n2.500", "decimal point")]
    [InlineData("Date,Text,Amount\n2024-01-01,Opening balance,5000\n2024-06-01,Rent,-500", "is a balance")]
    [InlineData("Month,CF\nJanuary,-1000\nApril,1200", "taken in order, a year apart")]
    [InlineData("Payment 1,250\nPayment 2,250", "split at their spaces")]
    [InlineData("-1,000,300,400", "read as one amount")]
    [InlineData("$-100\n€120", "different currency")]
    [InlineData("-100\n70\n80\n50", "equals the sum")]
    public void A_reading_that_may_surprise_has_a_note(string text, string says) =>
        Read(Encoding.UTF8.GetBytes(text)).Inputs.Notes.Should().Contain(note => note.Contains(says));

    [Fact]
    public void A_file_that_rests_on_the_number_format_can_be_read_again_under_another()
    {
        var box = Read("Date;Amount\n13.02.2024;-1.000\n13.03.2025;1.200"u8.ToArray()).Inputs.Shown("flows");
        Read(Encoding.UTF8.GetBytes(box), ("locale", "de-DE")).Flows.Should().Be("2024-02-13=-1000 2025-03-13=1200");
    }

    [Fact]
    public void A_workbook_is_read_from_its_first_sheet_with_numbers()
    {
        var (flows, inputs) = Read(Of([Row(Words("About"))], [Row(Words("Date"), Words("Amount")), Row(Date(44211), Number("-1000")), Row(Date(44624), Number("1200.5000000000002"))]));
        flows.Should().Be(Dated);
        inputs.Notes.Should().Contain(note => note.Contains("Sheet2"));
        Read(Of([Row(Number("-1.125")), Row(Number("2"))]), ("locale", "de-DE")).Flows.Should().Be("0=-1.125 1=2");
    }

    [Theory]
    [InlineData("<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "Line 2: “#DIV/0!”")]
    [InlineData("<c><f>A1*2</f></c>", "Line 2: “#UNCALCULATED”")]
    public void A_faulty_workbook_cell_is_not_taken_for_an_empty_one(string cell, string says) =>
        Read(Of([Row(Number("-100")), Row(cell), Row(Number("120"))])).Inputs.Errors["flows"].Should().Contain(says);

    [Fact]
    public void Limits_hold()
    {
        static byte[] Lines(int count) => Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Repeat("5", count)));
        Read(Lines(100_000)).Inputs.IsRefused.Should().BeFalse();
        Read(Lines(100_001)).Inputs.Errors["flows"].Should().Contain("100,000");
        Read(Of(Enumerable.Repeat(new string(' ', 1_000_000), 70))).Inputs.Errors["flows"].Should().Contain("unpacks");
    }

    [Fact]
    public void Reading_stops_when_the_visitor_has_left() =>
        FluentActions.Invoking(() => FlowReader.Read(new([new("flows", "-1\n2")]) { Cancellation = new(canceled: true) })).Should().Throw<OperationCanceledException>();

    [Fact]
    public void Random_tables_and_damaged_files_give_only_flows_or_refusals()
    {
        var random = new Random(12);
        string[] pieces =
        [
            "\n", "\n", "\n", ",", ",", ";", "\t", " ", "\"", "|", "-", "0", "1", "2", "-100", "1,000", "2.5", "2025", "1e27", "9e28", "2021-01-15", "13/01/21", "1/2/2021", "31 Feb 2020", "Q5 2020",
            "99999999", "Jan-21", "Date", "Year", "Amount", "Debit", "Credit", "Total", "Year 3", "DR", "é", "\0", "\uffff", "sep=", "[", "]", "---",
        ];
        var workbook = Of([Row(Words("Date"), Words("Amount")), Row(Date(44211), Number("-1000")), Row(Date(44624), Number("1200"))]);
        var answered = 0;
        for (var run = 0; run < 30_000; run++)
        {
            var file = run % 30 > 0 ? Encoding.UTF8.GetBytes(string.Concat(random.GetItems(pieces, random.Next(1, 24)))) : [.. workbook];
            if (run % 10 == 0)
            {
                file[random.Next(file.Length)] = (byte)random.Next(256);
            }

            var inputs = new Inputs([new("rate", "10")]) { Upload = file };
            var answer = FluentActions.Invoking(() => new Answer(Site.Calculator("npv"), inputs)).Should().NotThrow(Encoding.UTF8.GetString(file)).Subject;
            (answer.Report is null).Should().Be(inputs.IsRefused);
            answered += inputs.IsRefused ? 0 : 1;
        }

        answered.Should().BeGreaterThan(1_000);
    }

    private static (string? Flows, Inputs Inputs) Read(byte[] file, params (string Name, string Value)[] entries)
    {
        var inputs = new Inputs(entries.Select(entry => KeyValuePair.Create(entry.Name, new Microsoft.Extensions.Primitives.StringValues(entry.Value)))) { Upload = file };
        var flows = FlowReader.Read(inputs);
        return (flows is null ? null : string.Join(' ', flows.Amounts.Select((amount, at) => $"{flows.TimeOf(at)}={amount.ToString("0.###", CultureInfo.InvariantCulture)}")), inputs);
    }
}
