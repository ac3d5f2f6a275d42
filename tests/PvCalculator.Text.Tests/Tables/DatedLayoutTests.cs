namespace PvCalculator.Text.Tests.Tables;

public class DatedLayoutTests
{
    public static TheoryData<string, string> TwoFlows => new()
    {
        { "a dated total", "Date,Text,Amount\n2021-01-15,Buy,-1000\n2022-03-04,Rent,1200.5\n2022-03-04,Total,200.5" },
        {
            "ISO 20022 debit and credit marks",
            "Date,Amount,Debit/Credit\n2021-01-15,1000,DBIT\n2022-03-04,1200.5,CRDT"
        },
        { "signs in a column of their own", "2021-01-15;1000;-\n2022-03-04;1200.5;+" },
        {
            "a comment with a date",
            "# Exported: 2024-07-07\nDate,Text,Amount\n15 Jan 2021,Buy,-1000\n4 Mar 2022,Rent,1200.5"
        },
        { "ISO dates", "2021-01-15,-1000\n2022-03-04,1200.5" },
        { "dates after the amounts", "-1000\t2021/01/15\n1200.5\t2022/3/4" },
        { "dates and spaces", "2021-01-15 -1,000\n2022-03-04 1,200.50" },
        { "dates across", "2021-01-15,2022-03-04\n-1000,1200.5" },
        { "German dates and amounts", "15.01.2021;-1.000 €\n04.03.2022;1.200,50 €" },
        { "American short dates", "1/15/21,-1000\n3/4/22,1200.5" },
        { "English month names", "\"Jan 15, 2021\",-1000\n\"March 4th, 2022\",1200.5" },
        { "French and German month names", "15 janv. 2021;-1000\n4 März 2022;1200,5" },
        { "times of day", "2021-01-15T23:30:00Z,-1000\n2022-03-04 3:15 PM,1200.5" },
        { "eight digits", "20210115,-1000\n20220304,1200.5" },
        { "spreadsheet day numbers", "Date,Amount\n44211,-1000\n44624,1200.5" },
        { "Japanese dates", "2021年1月15日,-1000\n2022年3月4日,1200.5" },
        {
            "debit, credit and balance",
            "Date,Text,Debit,Credit,Balance\n2021-01-15,a,\"1,000\",,-1000\n2022-03-04,b,,1200.5,200.5"
        },
        { "money out that has a minus already", "DATE;MONEY IN;MONEY OUT\n2021-01-15;;-1000\n2022-03-04;1200.5;" },
        { "a type column", "Date,Amount,Type\n2021-01-15,1000,Debit\n2022-03-04,1200.5,Credit" },
        { "DR and CR after the amounts", "2021-01-15,1000 DR\n2022-03-04,1200.5 CR" },
        { "numbered rows", "1,2021-01-15,-1000\n2,2022-03-04,1200.5" },
        { "a declared separator", "sep=;\nDate;Amount\n2021-01-15;-1000\n;\n2022-03-04;1200.5" },
        {
            "export details above the header",
            "Account,12345\nFrom,2021-01-01\n\nDate,Amount\n2021-01-15,-1000\n2022-03-04,1200.5\nTotal,200.5"
        },
        {
            "quotation marks and a line break in notes",
            "Date,Amount,Note\n2021-01-15,-1000,5\" pipe\n2022-03-04,1200.5,\"two\nlines\""
        },
        { "a description that starts with Total", "2021-01-15,-1000,Total refit\n2022-03-04,1200.5,Sale" },
    };

    public static TheoryData<string, string, string> Lookalikes => new()
    {
        { "months as six digits", "Month,CF\n202412,-1000\n202501,600", "2024-12-01=-1000 2025-01-01=600" },
        { "months as a spreadsheet writes them", "Dec-24,-1000\nJan-25,600", "2024-12-01=-1000 2025-01-01=600" },
        { "months in words and in ISO form", "December 2024;-1000\n2025-01;600", "2024-12-01=-1000 2025-01-01=600" },
        {
            "a description that is a number",
            "Date,Description,Amount\n2021-01-15,101,-50\n2022-03-04,Sale,60",
            "2021-01-15=-50 2022-03-04=60"
        },
    };

    [Theory]
    [MemberData(nameof(TwoFlows))]
    public void Dated_flows_are_read_in_any_layout(string layout, string table) =>
        Layout.ShouldGive("2021-01-15=-1000 2022-03-04=1200.5", table, layout);

    [Theory]
    [MemberData(nameof(Lookalikes))]
    public void Months_and_descriptions_are_told_from_amounts(string layout, string table, string flows) =>
        Layout.ShouldGive(flows, table, layout);
}
