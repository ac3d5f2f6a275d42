namespace PvCalculator.Hosting.Tests;

public class FirstUploadTests
{
    [Fact]
    public async Task A_workbook_is_read_though_no_text_file_has_come_before_it()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();
        var file = Workbook.Of([Workbook.Row(Workbook.Number("-100")), Workbook.Row(Workbook.Number("120"))]);
        using var reply = await client.PostAsync("/api/npv?rate=10", new ByteArrayContent(file));
        (await reply.Content.ReadAsStringAsync()).Should().Contain("\"npv\":9.09");
    }
}
