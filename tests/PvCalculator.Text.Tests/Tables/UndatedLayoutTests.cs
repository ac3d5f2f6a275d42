namespace PvCalculator.Text.Tests.Tables;

public class UndatedLayoutTests
{
    public static TheoryData<string, string> ThreeFlows => new()
    {
        { "plain numbers", "-1000\n300\n1200.5" },
        { "thousands commas and Windows line ends", "-1,000\r\n300\r\n1,200.50\r\n\r\n" },
        { "decimal commas and old Mac line ends", "-1.000\r300\r1.200,50" },
        { "brackets and spaces in numbers", "(1 000)\n300\n1 200,5" },
        { "one column under a heading", "Cash flow\n-1000\n300\n1200.5" },
        { "a row with commas", "-1000,300,1200.5" },
        { "a row with commas inside and between", "-1,000, 300, 1,200.50" },
        { "a row with semicolons", "-1000;300;1200,5" },
        { "a row with spaces", "-1000 300 1200.5" },
        { "a list in square brackets", "[-1000, 300, 1200.5]" },
        { "a row after its label", "Cash flow\t-1000\t300\t1200.5" },
        { "periods and commas", "0,-1000\n1,300\n2,1200.5" },
        { "periods and spaces", "0 -1000\n1 300\n2 1200.5" },
        { "year labels with colons", "Year 0: -1,000\nYear 1: 300\nYear 2: 1,200.50" },
        { "periods after the amounts", "Amount;Period\n-1000;0\n300;1\n1200,5;2" },
        {
            "a model with years across",
            "Year,0,1,2\nRevenue,0,400,1300.5\nCosts,1000,100,100\nNet cash flow,-1000,300,1200.5"
        },
        { "items and a total", "Item,Amount\nBuy,-1000\nRent,300\nSell,1200.5\nTotal,500.5" },
        { "a Markdown table", "| Year | Amount |\n|---|---|\n| 0 | -1000 |\n| 1 | 300 |\n| 2 | 1200.5 |" },
        { "a cumulative column", "Period,Cash flow,Cumulative\n0,-1000,-1000\n1,300,-700\n2,1200.5,500.5" },
        { "double spacing", "-1000\n\n300\n\n1200.5" },
        { "numbered labels and tabs", "Phase 1\t-1000\nPhase 2\t300\nPhase 3\t1200.5" },
        { "numbered labels under a header", "Item,Amount\nPhase 1,-1000\nPhase 2,300\nPhase 3,1200.5" },
        { "a net position beside the flow", "Year,Cash flow,Net position\n0,-1000,-1000\n1,300,-700\n2,1200.5,500.5" },
        {
            "inflow, outflow and closing cash",
            "Year,Inflow,Outflow,Closing cash\n0,0,1000,-1000\n1,300,0,-700\n2,1200.5,0,500.5"
        },
        { "costs and benefits", "Year,Costs,Benefits\n0,1000,0\n1,50,350\n2,0,1200.5" },
    };

    public static TheoryData<string, string> Gaps => new()
    {
        { "an empty line", "-1000\n\n1200.5" },
        { "a dash", "-1000\n-\n1200.5" },
        { "an empty entry in a row", "-1000,,1200.5" },
        { "an empty cell beside a label", "Buy,-1000\nWait,\nSell,1200.5" },
    };

    public static TheoryData<string, string> CalendarYears => new()
    {
        { "years under a header", "Year,Cash flow\n2025,-1000\n2028,1200.5" },
        { "years with no header", "2025\t-1000\n2028\t1200.5" },
        { "years across, with a total", "Year\t2025\t2028\tTotal\nFlow\t-1000\t1200.5\t200.5" },
        { "a dash with no year", "Year,Flow\n,-\n2025,-1000\n2028,1200.5" },
    };

    public static TheoryData<string, string, string> Lookalikes => new()
    {
        { "labels that end in digits, with tabs", "Payment 1\t250\nPayment 2\t250", "0=250 1=250" },
        { "labels that end in digits, under a header", "Item,Amount\nPayment 1,250\nPayment 2,250", "0=250 1=250" },
        { "actual and estimated years", "Year,CF\n2024A,-1000\n2027E,600", "2024=-1000 2027=600" },
        { "a count from 0 that could be thousands", "0,100\n1,200\n2,300", "0=100 1=200 2=300" },
        { "decimal commas that could be separators", "-100,50\n60,25", "0=-100.5 1=60.25" },
    };

    [Theory]
    [MemberData(nameof(ThreeFlows))]
    public void Flows_a_period_apart_are_read_in_any_layout(string layout, string table) =>
        Layout.ShouldGive("0=-1000 1=300 2=1200.5", table, layout);

    [Theory]
    [MemberData(nameof(Gaps))]
    public void A_missing_amount_holds_its_period(string layout, string table) =>
        Layout.ShouldGive("0=-1000 1=0 2=1200.5", table, layout);

    [Theory]
    [MemberData(nameof(CalendarYears))]
    public void Years_place_the_flows(string layout, string table) =>
        Layout.ShouldGive("2025=-1000 2028=1200.5", table, layout);

    [Theory]
    [MemberData(nameof(Lookalikes))]
    public void Digits_in_a_label_are_told_from_amounts(string layout, string table, string flows) =>
        Layout.ShouldGive(flows, table, layout);

    [Fact]
    public void A_comma_at_the_very_end_takes_no_digit_with_it() =>
        Reader.Read("\"Buy\", -1,000\n\"Sell\", 1200,").Summary().Should().Be("0=-1000 1=1200");

    [Fact]
    public void An_empty_cell_and_a_comma_at_the_very_end_are_read() =>
        Reader.Read("\"Buy\", -1,000\n\"Sell\", 1200, ,").Summary().Should().Be("0=-1000 1=1200");
}
