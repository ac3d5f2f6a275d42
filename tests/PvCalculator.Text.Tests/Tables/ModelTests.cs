using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

/// <summary>Financial models and textbook tables.</summary>
public class ModelTests
{
    private const string TerminalValue = "Year,Free cash flow,Terminal value\n1,100,\n2,110,\n3,120,1500";

    public static TheoryData<string, string, string> Models => new()
    {
        {
            "net income beside the column that adds it up",
            "Year,Net income,Depreciation,Capex,FCF\n0,0,0,-900,-900\n1,300,100,-50,350\n2,420,100,-20,500",
            "0=-900 1=350 2=500"
        },
        {
            "an outlay in its own column",
            "Year,Initial investment,Cash inflow\n0,900,\n1,,500\n2,,600",
            "0=-900 1=500 2=600"
        },
        {
            "a salvage value in its own column",
            "Year,Cash flow,Salvage value\n0,-900,\n1,500,\n2,,100",
            "0=-900 1=500 2=100"
        },
        { "an outlay above the table", "Initial investment,900\n\nYear,Cash flow\n1,500\n2,600", "0=-900 1=500 2=600" },
        { "how many years each lasts", "Amount,Number of years\n-900,1\n300,2\n50,1", "0=-900 1=300 2=300 3=50" },
        { "a count of something else", "Cash flow,Head count\n-900,2\n500,4", "0=-900 1=500" },
        { "fees that were earned", "Year,Type,Amount\n0,Sales,900\n1,Consulting fees,400", "0=900 1=400" },
        { "a forecast's pending rows", "Year,Amount,Status\n0,-900,Paid\n1,500,Pending", "0=-900 1=500" },
        { "a column of repeats", "Amount,Times\n-900,1\n300,3", "0=-900 1=300 2=300 3=300" },
        { "repeats after an x", "-2500\n1,000 x 3", "0=-2500 1=1000 2=1000 3=1000" },
        { "year and month apart", "Year,Month,Amount\n2024,11,-900\n2025,2,950", "2024-11-01=-900 2025-02-01=950" },
        { "months with short years", "Month\tAmount\nDec 24\t-500\nJan 25\t300", "2024-12-01=-500 2025-01-01=300" },
        { "days from the start", "Days from start,Amount\n0,-1000\n45,1200", "0=-1000 45=1200" },
        { "quarters across", "Item,Q4 2024,Q1 2025\nNet cash flow,-900,950", "2024-10-01=-900 2025-01-01=950" },
        {
            "years across, beside a units column",
            "Item,Units,2025,2026,2027\nSales,EUR,0,700,800\nCosts,EUR,900,200,200\nNet cash flow,EUR,-900,500,600",
            "2025=-900 2026=500 2027=600"
        },
        {
            "a header that comes again",
            "Date,Amount\n2021-01-15,-1000\n\nDate,Amount\n2022-03-14,1200",
            "2021-01-15=-1000 2022-03-14=1200"
        },
        { "dates that apply as of another", "Date,Amount\n01/18/2021 as of 01/15/2021,-9\n03/14/2022,12", "2021-01-15=-9 2022-03-14=12" },
    };

    [Theory]
    [MemberData(nameof(Models))]
    public void A_model_gives_its_bottom_line(string what, string table, string expected) =>
        Read(table).Summary().Should().Be(expected, what);

    [Theory]
    [InlineData(TerminalValue)]
    [InlineData("Year,Inflow,Outflow,Tax\n0,0,900,0\n1,700,200,100")]
    [InlineData("Year,Cash flow,Working capital\n0,-900,-200\n1,400,\n2,500,\n3,600,200")]
    [InlineData("Year,Initial investment,Cash flow\n0,900,50\n1,,400\n2,,500")]
    public void A_column_that_may_be_counted_already_is_asked_about(string table) =>
        Read(table).Failure!.Asks.Should().Be(ReadingControl.AmountColumn);

    [Fact]
    public void An_outlay_that_cannot_be_read_is_not_passed_over() =>
        Read("Year,Initial investment,Cash flow\n0,#REF!,\n1,,500\n2,,600").Summary().Should().Contain("“#REF!” is not an amount");

    [Fact]
    public void The_choices_for_that_question_are_ready() =>
        Read(TerminalValue).Review!.Controls[ReadingControl.AmountColumn].All
            .Select(choice => Read(TerminalValue, new Corrections { AmountColumn = choice.Text }).Summary())
            .Should().Contain(["1=100 2=110 3=120", "1=100 2=110 3=1620"]);

    [Theory]
    [InlineData("Inflow + Salvage - Outflow", "0=-900 1=560")]
    [InlineData("2 * 4", "0=0 1=30000")]
    public void Amounts_can_be_a_sum_or_a_product(string sum, string expected) =>
        Read("Year,Inflow,Outflow,Salvage\n0,0,900,0\n1,600,90,50", new Corrections { AmountColumn = sum })
            .Summary().Should().Be(expected);

    [Fact]
    public void Short_dates_can_start_with_their_year() =>
        Read("24-01-15,-1000\n25-02-16,1200", new Corrections { DateOrder = DateOrder.YearFirst })
            .Summary().Should().Be("2024-01-15=-1000 2025-02-16=1200");

    [Fact]
    public void Months_with_no_year_make_the_flows_monthly()
    {
        var flows = Read("Month,CF\nNovember,-1000\nFebruary,1200").Flows!;
        flows.NamedFrequency.Should().Be(Frequency.Monthly);
        flows.ToSeries(Frequency.Monthly).Years.Should().Be(0.25);
    }

    [Fact]
    public void Only_a_comma_can_have_split_an_amount() =>
        Read("Date;Amount;Ref\n2021-01-15;-1;250\n2022-03-14;2;500").Summary().Should().Be("2021-01-15=-1 2022-03-14=2");

    [Fact]
    public void A_file_with_an_unclosed_quotation_mark_still_fills_the_box()
    {
        const string File = "Date,Note,Amount\n2021-01-15,\"Roof,-1000\n2022-03-14,Rent,1200";
        var reading = Read(File);
        reading.Flows.Should().BeNull();
        reading.FileText!().Should().Be(File);
    }
}
