using static PvCalculator.Text.Tests.Tables.Reader;

namespace PvCalculator.Text.Tests.Tables;

public class TableShapeTests
{
    [Fact]
    public void Export_details_above_the_header_are_set_aside()
    {
        var table = TableOf("Account,12345\nFrom,2021-01-01\nDate,Amount\n2021-01-15,-1000");
        table.PassedOver.Select(row => row.Line).Should().Equal(1, 2);
        table.Header!.Cells.Should().Equal("Date", "Amount");
        table.Rows.Should().ContainSingle();
    }

    [Fact]
    public void A_table_that_runs_across_is_turned_and_keeps_its_places()
    {
        var table = TableOf("Year;2025;2026\nFlow;-100;120");
        table.Header!.Cells.Should().Equal("Year", "Flow");
        table.Rows.Select(row => row.PlaceAndText)
            .Should().Equal("line 2, entry 2 (“2025, -100”)", "line 2, entry 3 (“2026, 120”)");
    }
}
