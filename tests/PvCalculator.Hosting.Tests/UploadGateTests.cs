using System.Net.Sockets;
using PvCalculator.Web.Hosting;

namespace PvCalculator.Hosting.Tests;

public class UploadGateTests
{
    [Fact]
    public async Task When_too_many_wait_the_next_is_turned_away_and_pages_go_on()
    {
        const int OneTooMany = UploadGate.LargeAtOnce + UploadGate.LargeWaiting + 1;
        using var server = await ServerProcess.StartAsync();
        using var client = server.Client();

        var senders = Enumerable.Range(0, OneTooMany).Select(_ => StartStalledUpload(server.Address)).ToList();
        var firstReply = await Task.WhenAny(senders.Select(ReadReplyAsync)).Unwrap();
        firstReply.Should().StartWith("HTTP/1.1 503").And.ContainAll("Retry-After: 5", "application/problem+json");

        var page = await client.GetAsync("/npv");
        page.StatusCode.Should().Be(HttpStatusCode.OK);
        var smallUpload = await client.PostAsync("/api/npv?rate=5", new StringContent("-1\n2"));
        smallUpload.StatusCode.Should().Be(HttpStatusCode.OK);
        senders.ForEach(sender => sender.Dispose());
    }

    // It announces a large body and never sends it, so it holds its turn or its place in line.
    private static TcpClient StartStalledUpload(Uri address)
    {
        var sender = new TcpClient(address.Host, address.Port);
        sender.GetStream().Write("POST /api/npv?rate=5 HTTP/1.1\r\nHost: test\r\nContent-Length: 5000000\r\n\r\n"u8);
        return sender;
    }

    private static async Task<string> ReadReplyAsync(TcpClient sender)
    {
        var reply = new byte[4096];
        var length = await sender.GetStream().ReadAsync(reply);
        return Encoding.UTF8.GetString(reply, 0, length);
    }
}
