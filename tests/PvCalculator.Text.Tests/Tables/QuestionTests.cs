using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

public class QuestionTests
{
    private const string DayOrMonth = "01/02/2021,-100\n03/04/2022,120";

    public static TheoryData<string, string, ReadingControl, string> Questions => new()
    {
        {
            "a short year that may come first",
            "24-01-15,-1000\n25-01-15,1200",
            ReadingControl.DateOrder,
            "start with its year"
        },
        {
            "revenue, costs and tax",
            "Year,Revenue,Costs,Tax\n0,0,1000,0\n1,1500,100,200",
            ReadingControl.AmountColumn,
            "“Tax”"
        },
        {
            "two loose headings",
            "Date,Charges,Payments\n2024-01-01,500,20\n2025-01-01,30,600",
            ReadingControl.AmountColumn,
            "“Charges”"
        },
        {
            "day or month first",
            "01/02/2021,-100\n03/04/2022,120",
            ReadingControl.DateOrder,
            "1 February 2021 or 2 January 2021"
        },
        {
            "two scenarios",
            "Date,Low,High\n2021-01-01,-100,-100\n2022-01-01,120,260",
            ReadingControl.AmountColumn,
            "“Low” or “High”"
        },
    };

    public static TheoryData<string, string, string, string> AmountColumns => new()
    {
        { "a heading in any case", "Low,High\n-100,-90\n120,260", "high", "0=-90 1=260" },
        {
            "a difference",
            "Year,Revenue,Costs,Tax\n0,0,1000,0\n1,1500,100,200",
            "Revenue - costs - 4",
            "0=-1000 1=1200"
        },
        { "a number", "-100\t-90\n120\t260", "1", "0=-100 1=120" },
    };

    [Theory]
    [MemberData(nameof(Questions))]
    public void A_question_names_the_control_to_answer_it(string what, string table, ReadingControl asks, string says)
    {
        var failure = Read(table).Failure!;
        failure.Asks.Should().Be(asks, what);
        failure.Message.Should().Contain(says);
    }

    [Theory]
    [InlineData(DateOrder.DayFirst, "2021-02-01=-100 2022-04-03=120")]
    [InlineData(DateOrder.MonthFirst, "2021-01-02=-100 2022-03-04=120")]
    public void The_date_order_settles_day_and_month(DateOrder order, string flows) =>
        Read(DayOrMonth, new Corrections { DateOrder = order }).Summary().Should().Be(flows);

    [Theory]
    [MemberData(nameof(AmountColumns))]
    public void The_amount_column_settles_the_amounts(string givenAs, string table, string column, string flows) =>
        Read(table, new Corrections { AmountColumn = column }).Summary().Should().Be(flows, givenAs);
}
