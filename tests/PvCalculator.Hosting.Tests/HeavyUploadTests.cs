using System.Net.Sockets;
using PvCalculator.Web.Hosting;

namespace PvCalculator.Hosting.Tests;

public class HeavyUploadTests
{
    [Fact]
    public async Task When_too_many_wait_the_next_is_turned_away_and_pages_go_on()
    {
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();

        // These announce a large body and never send it, so each holds its turn or its place in line.
        var senders = Enumerable.Range(0, UploadGate.LargeAtOnce + UploadGate.LargeWaiting + 1).Select(_ => new TcpClient(server.Address.Host, server.Address.Port)).ToList();
        senders.ForEach(sender => sender.GetStream().Write("POST /api/npv?rate=5 HTTP/1.1\r\nHost: test\r\nContent-Length: 5000000\r\n\r\n"u8));
        var firstReply = await await Task.WhenAny(senders.Select(async sender =>
        {
            var reply = new byte[4096];
            return Encoding.UTF8.GetString(reply, 0, await sender.GetStream().ReadAsync(reply));
        }));

        firstReply.Should().StartWith("HTTP/1.1 503").And.Contain("Retry-After: 5").And.Contain("application/problem+json");
        (await client.GetAsync("/npv")).StatusCode.Should().Be(HttpStatusCode.OK);
        (await client.PostAsync("/api/npv?rate=5", new StringContent("-1\n2"))).StatusCode.Should().Be(HttpStatusCode.OK);
        senders.ForEach(sender => sender.Dispose());
    }

    [Fact]
    public async Task The_heaviest_files_fit_a_512_megabyte_heap()
    {
        using var server = await ServerProcess.StartAsync(variable: ("DOTNET_GCHeapHardLimit", "20000000"));
        using var client = server.Client();
        static byte[] Lines(int count, Func<int, string> line) => Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(0, count).Select(line)));
        static string Flow(int day) => $"{new DateOnly(1900, 1, 1).AddDays(day):O},{(day * 7_919 % 2_001) - 1_000}";
        (byte[] File, HttpStatusCode Status)[] files =
        [
            (Lines(100_000, day => $"{Flow(day)},<{new string('&', 80)}>"), HttpStatusCode.OK),
            (Lines(100_000, day => Flow(day) + string.Concat(Enumerable.Repeat(",text", 17))), HttpStatusCode.OK),
            (Lines(100_000, _ => new string('&', 100) + "1"), HttpStatusCode.BadRequest),
            (Lines(5_000_000, _ => "1"), HttpStatusCode.BadRequest),
            (Lines(1, _ => string.Concat(Enumerable.Repeat("1,", 5_000_000))), HttpStatusCode.BadRequest),
            (Lines(1, _ => "\"" + new string('x', 10_000_000)), HttpStatusCode.BadRequest),
            (Workbook.Of(Enumerable.Range(0, 100_000).Select(day => Workbook.Row(Workbook.Date(day + 100), Workbook.Number($"{(day % 7) - 3}")))), HttpStatusCode.OK),
            (Workbook.Of(Enumerable.Repeat(Workbook.Row(Workbook.Number("1")), 20_000_000)), HttpStatusCode.BadRequest),
        ];

        foreach (var (file, status) in files)
        {
            var form = new MultipartFormDataContent { { new ByteArrayContent(file), "file", "flows" } };
            var replies = await Task.WhenAll(
                client.PostAsync("/npv?rate=5", form),
                client.PostAsync("/npv?rate=6", new MultipartFormDataContent { { new ByteArrayContent(file), "file", "flows" } }),
                client.PostAsync("/api/npv?rate=5&tables=true", new ByteArrayContent(file)),
                client.GetAsync("/"));
            replies.Select(reply => reply.StatusCode).Should().Equal([status, status, status, HttpStatusCode.OK], server.Output);
        }

        server.Output.Should().NotContain("Exception");
    }
}
