using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;

namespace PvCalculator.Web.Tests;

/// <summary>The site in the test host, set up as it is in production. It keeps no state, so all tests share one.</summary>
internal static class Site
{
    public static WebApplicationFactory<Program> Factory { get; } = new WebApplicationFactory<Program>().WithWebHostBuilder(host => host.UseEnvironment("Production"));

    public static HttpClient Client { get; } = Factory.CreateClient(new() { AllowAutoRedirect = false });

    public static TheoryData<string> Slugs => [.. Catalog.All.Select(calculator => calculator.Slug)];

    public static Calculator Calculator(string slug) => Catalog.All.Single(calculator => calculator.Slug == slug);

    public static async Task<IHtmlDocument> PageAsync(string address, HttpStatusCode status = HttpStatusCode.OK) => await (await Client.GetAsync(address)).AsPageAsync(status);

    public static async Task<JsonNode> JsonAsync(string address, HttpStatusCode status = HttpStatusCode.OK) => await (await Client.GetAsync(address)).AsJsonAsync(status);

    public static Task<HttpResponseMessage> UploadAsync(byte[] file, string query = "") => Client.PostAsync($"/api/npv?rate=10&{query}", new ByteArrayContent(file));

    public static Task<HttpResponseMessage> UploadAsync(string text, string query = "") => UploadAsync(Encoding.UTF8.GetBytes(text), query);

    public static async Task<IHtmlDocument> AsPageAsync(this HttpResponseMessage response, HttpStatusCode status = HttpStatusCode.OK) =>
        new HtmlParser().ParseDocument(await response.BodyAsync(status));

    public static async Task<JsonNode> AsJsonAsync(this HttpResponseMessage response, HttpStatusCode status = HttpStatusCode.OK) => JsonNode.Parse(await response.BodyAsync(status))!;

    public static string Text(this IHtmlDocument page, string selector) => page.QuerySelector(selector)!.TextContent.Replace('\u00a0', ' ').Trim();

    public static string Result(this IHtmlDocument page, string name) => page.Text($"[data-result={name}]");

    public static string Notes(this JsonNode reply) => string.Join(' ', reply["notes"]!.AsArray().Select(note => (string?)note));

    private static async Task<string> BodyAsync(this HttpResponseMessage response, HttpStatusCode status)
    {
        var body = await response.Content.ReadAsStringAsync();
        response.StatusCode.Should().Be(status, "{0} gave {1}", response.RequestMessage?.RequestUri, body[..Math.Min(body.Length, 400)]);
        return body;
    }
}
