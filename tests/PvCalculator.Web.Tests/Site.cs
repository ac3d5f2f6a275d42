using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Tests;

/// <summary>The site in the test host, set up as it is in production. It keeps no state, so all tests share one.</summary>
internal static class Site
{
    public static WebApplicationFactory<Program> Factory { get; } =
        new WebApplicationFactory<Program>().WithWebHostBuilder(host => host.UseEnvironment("Production"));

    public static HttpClient Client { get; } = Factory.CreateClient(new() { AllowAutoRedirect = false });

    public static TheoryData<string> Slugs => [.. Catalog.All.Select(calculator => calculator.Slug)];

    /// <summary>The calculators and the everyday questions.</summary>
    public static TheoryData<string> Pages => [.. Catalog.Menu.Pages.Select(page => page.Slug)];

    public static TheoryData<string> Questions => [.. Catalog.Menu.ShortForms.Select(page => page.Slug)];

    public static PageDefinition Page(string slug) => Catalog.Menu.Pages.Single(page => page.Slug == slug);

    public static Calculator Calculator(string slug) => Catalog.All.Single(calculator => calculator.Slug == slug);

    public static Task<IHtmlDocument> PageAsync(string address, HttpStatusCode status = HttpStatusCode.OK) =>
        Client.GetAsync(address).AsPageAsync(status);

    /// <summary>The message that a refused page shows at one of its controls.</summary>
    public static async Task<string> ErrorAtAsync(string field, string address)
    {
        var page = await PageAsync(address, HttpStatusCode.BadRequest);
        return page.Text($"[data-field]:has(#{field}[aria-invalid]) > .error");
    }

    public static Task<JsonNode> JsonAsync(string address, HttpStatusCode status = HttpStatusCode.OK) =>
        Client.GetAsync(address).AsJsonAsync(status);

    public static Task<HttpResponseMessage> UploadAsync(byte[] file, string query = "") =>
        Client.PostAsync($"/api/npv?rate=10&{query}", new ByteArrayContent(file));

    public static Task<HttpResponseMessage> UploadAsync(string text, string query = "") =>
        UploadAsync(Encoding.UTF8.GetBytes(text), query);

    public static async Task<IHtmlDocument> AsPageAsync(
        this Task<HttpResponseMessage> reply, HttpStatusCode status = HttpStatusCode.OK) =>
        new HtmlParser().ParseDocument(await reply.AsTextAsync(status));

    public static async Task<JsonNode> AsJsonAsync(
        this Task<HttpResponseMessage> reply, HttpStatusCode status = HttpStatusCode.OK) =>
        JsonNode.Parse(await reply.AsTextAsync(status))!;

    public static async Task<string> AsTextAsync(
        this Task<HttpResponseMessage> reply, HttpStatusCode status = HttpStatusCode.OK)
    {
        var response = await reply;
        var body = await response.Content.ReadAsStringAsync();
        var start = body[..Math.Min(body.Length, 400)];
        response.StatusCode.Should().Be(status, "{0} gave {1}", response.RequestMessage?.RequestUri, start);
        return body;
    }

    public static async Task<byte[]> AsBytesAsync(this Task<HttpResponseMessage> reply) =>
        await (await reply).EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync();

    public static string Text(this IHtmlDocument page, string selector) => page.Texts(selector).First();

    public static IEnumerable<string> Texts(this IHtmlDocument page, string selector) =>
        page.QuerySelectorAll(selector).Select(element => element.TextContent.Replace('\u00a0', ' ').Trim());

    public static string Attribute(this IHtmlDocument page, string selector, string name) =>
        page.Attributes(selector, name).First();

    public static IEnumerable<string> Attributes(this IHtmlDocument page, string selector, string name) =>
        page.QuerySelectorAll(selector).Select(element => element.GetAttribute(name)!);

    /// <summary>What a form control holds.</summary>
    public static string? ValueOf(this IHtmlDocument page, string selector) => page.QuerySelector(selector).Entry();

    public static string? Entry(this IElement? control) => control switch
    {
        IHtmlInputElement line => line.Value,
        IHtmlSelectElement list => list.Value,
        IHtmlTextAreaElement box => box.Value,
        _ => null,
    };

    public static string Address(this IElement element) => element.GetAttribute("href") ?? element.GetAttribute("src")!;

    public static string Result(this IHtmlDocument page, string name) => page.Text($"[data-result={name}]");

    public static IEnumerable<string> Keys(this JsonNode? node) => node!.AsObject().Select(member => member.Key);

    public static string Results(this JsonNode reply) => reply["results"]!.ToJsonString();

    public static string Notes(this JsonNode reply) =>
        string.Join(' ', reply["notes"]!.AsArray().Select(note => (string?)note));
}
