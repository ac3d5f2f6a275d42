using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace PvCalculator.Web.Tests.Api;

public class ApiTests
{
    private static readonly string[] FullerQuestions =
    [
        "present-value?fv=10000&rate=8&term=5&offer=7000&compounding=continuously", "annuity?solve=rate&pv=1000&payment=100&term=1",
        "annuity?solve=term&pv=1000&payment=100&rate=5", "discount-rate?method=wacc&equity=6&debt=4&costOfEquity=11&costOfDebt=6",
    ];

    [Theory]
    [InlineData("present-value?fv=1000&rate=8&term=5", "sensitivity", "rate,presentValue,change")]
    [InlineData("present-value?fv=1000&rate=8&term=5", "schedule", "term,futureValue,rate,discountFactor,presentValue")]
    [InlineData("present-value?fv=1000&rate=8&term=5", "grid", "rate,term,presentValue")]
    [InlineData("present-value?fv=1000&rate=8&term=5", "compounding", "compounding,effectiveAnnualRate,presentValue")]
    [InlineData("interest-rate?pv=5&fv=7&term=4", "sensitivity", "presentValue,rate")]
    [InlineData("interest-rate?pv=5&fv=7&term=4", "schedule", "term,balance")]
    [InlineData("annuity?solve=payment&pv=1000&rate=5&term=2", "schedule", "period,payment,interest,principal,balance")]
    [InlineData("npv?flows=-5;7&rate=5", "flows", "period,amount,discountFactor,presentValue,runningTotal")]
    [InlineData("npv?flows=-5;7&rate=5", "profile", "rate,npv")]
    public async Task A_table_is_the_same_in_json_and_csv_under_any_locale(string address, string table, string columns)
    {
        var rows = (await Site.JsonAsync($"/api/{address}&tables=true"))["tables"]![table]!.AsArray();
        var response = await Site.Client.GetAsync($"/api/{address.Replace("?", $"/{table}.csv?")}&locale=de-DE");
        response.Content.Headers.ContentDisposition!.DispositionType.Should().Be("attachment");
        (await response.Content.ReadAsStringAsync()).Trim().Split("\r\n").Should().HaveCountGreaterThan(2)
            .And.Equal([columns, .. rows.Select(row => string.Join(',', row!.AsObject().Select(cell => cell.Value!.ToString())))]);
    }

    [Fact]
    public async Task Tables_hold_the_visitors_own_case()
    {
        var tables = (await Site.JsonAsync("/api/present-value?fv=12100&rate=10&term=24&termUnit=months&tables=true"))["tables"]!;
        tables["schedule"]!.AsArray().Select(row => ((int)row!["term"]!, (decimal)row["presentValue"]!)).Should().Equal((12, 11_000m), (24, 10_000m));
        tables["sensitivity"]!.AsArray().Should().ContainSingle(row => (decimal)row!["rate"]! == 10 && (decimal)row["change"]! == 0);
        tables["grid"]!.AsArray().Should().ContainSingle(row => (decimal)row!["rate"]! == 10 && (decimal)row["term"]! == 24 && (decimal)row["presentValue"]! == 10_000);
    }

    [Theory]
    [InlineData("present-value?fv=25,125&rate=0,5%25&term=1,125&locale=de-DE&currency=kwd&compounding=12&unknown=1")]
    [InlineData("annuity?solve=PV&payment=2k&rate=5&term=Forever&growth=2")]
    [InlineData("npv?flows=A;B%0A-1.000;5%0A1.200;6&amountColumn=a&rate=5&locale=de-DE")]
    public async Task A_link_gives_its_answer_again(string address)
    {
        var first = await Site.JsonAsync($"/api/{address}");
        var second = await Site.JsonAsync($"/api{first["link"]}");
        (second["results"]!.ToJsonString(), (string?)second["link"]).Should().Be((first["results"]!.ToJsonString(), (string?)first["link"]));
    }

    [Theory]
    [InlineData("/api/present-value", HttpStatusCode.BadRequest)]
    [InlineData("/api/present-value/grid.csv?fv=1", HttpStatusCode.BadRequest)]
    [InlineData("/api/present-value/nothing.csv", HttpStatusCode.NotFound)]
    public async Task A_refusal_is_problem_details(string address, HttpStatusCode status)
    {
        var response = await Site.Client.GetAsync(address);
        response.Content.Headers.ContentType!.MediaType.Should().Be("application/problem+json");
        ((int)(await response.AsJsonAsync(status))["status"]!).Should().Be((int)status);
    }

    [Fact]
    public async Task The_openapi_document_matches_the_api()
    {
        var paths = (await Site.JsonAsync("/api/openapi.json"))["paths"]!.AsObject();
        var mapped = Site.Factory.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.RoutePattern.RawText is ['/', 'a', 'p', 'i', '/', .. not "openapi.json"])
            .Select(endpoint => $"{endpoint.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods[0]} {endpoint.RoutePattern.RawText}".ToLowerInvariant());
        paths.SelectMany(path => path.Value!.AsObject().Select(operation => $"{operation.Key} {path.Key}")).Should().BeEquivalentTo(mapped);

        foreach (var calculator in Catalog.All)
        {
            var operation = paths[$"/api/{calculator.Slug}"]!["get"]!;
            var questions = FullerQuestions.Where(question => question.StartsWith(calculator.Slug + "?", StringComparison.Ordinal)).Append($"{calculator.Slug}?{calculator.Example}").ToList();
            var (schema, seen) = (operation["responses"]!["200"]!["content"]!["application/json"]!["schema"]!, new HashSet<string>());
            foreach (var question in questions)
            {
                var reply = await Site.JsonAsync($"/api/{question}&tables=true");
                ShouldFit(reply, schema, question);
                reply["tables"]!.AsObject().Select(table => table.Key).Should().BeEquivalentTo(schema["properties"]!["tables"]!["properties"]!.AsObject().Select(table => table.Key));
                seen.UnionWith(reply["results"]!.AsObject().Select(result => result.Key));
            }

            seen.Should().BeEquivalentTo(schema["properties"]!["results"]!["properties"]!.AsObject().Select(result => result.Key));

            // A parameter is real if nonsense in it is refused under its own name.
            foreach (var name in operation["parameters"]!.AsArray().Select(parameter => (string)parameter!["name"]!))
            {
                var refused = false;
                foreach (var question in questions)
                {
                    var reply = JsonNode.Parse(await (await Site.Client.GetAsync($"/api/{question}&{name}=%3F")).Content.ReadAsStringAsync())!;
                    if (reply["errors"]?[name] is not null)
                    {
                        ShouldFit(reply, operation["responses"]!["400"]!["content"]!["application/problem+json"]!["schema"]!, name);
                        refused = true;
                    }
                }

                refused.Should().BeTrue("{0} is documented for {1}", name, calculator.Slug);
            }
        }
    }

    private static void ShouldFit(JsonNode? value, JsonNode schema, string where)
    {
        var kind = value?.GetValueKind().ToString().ToLowerInvariant() ?? "null";
        schema["type"]!.ToJsonString().Replace("integer", "number").Should().Contain($"\"{kind}\"", where);
        foreach (var item in value as JsonArray ?? [])
        {
            ShouldFit(item, schema["items"]!, where);
        }

        foreach (var (name, member) in value as JsonObject ?? [])
        {
            var described = schema["properties"]?[name] ?? schema["additionalProperties"];
            described.Should().NotBeNull("{0} has {1}", where, name);
            ShouldFit(member, described!, $"{where}.{name}");
        }
    }
}
