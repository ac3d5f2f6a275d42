using Microsoft.OpenApi;
using PvCalculator.Web.Calculators;
using PvCalculator.Web.Hosting;

namespace PvCalculator.Web.Api;

/// <summary>The OpenAPI document, drawn from what each calculator declares.</summary>
public static class ApiDescription
{
    private static OpenApiSchema Text => new() { Type = JsonSchemaType.String };

    private static OpenApiSchema TextOrNull => new() { Type = JsonSchemaType.String | JsonSchemaType.Null };

    public static void AddApiDescription(this IServiceCollection services) => services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
    {
        document.Info = new()
        {
            Title = "PvCalculator",
            Version = CommandLine.Version,
            Description = "Every rate, in and out, is in percent. Amounts are exact values rounded once to the currency's minor unit. "
                + "Numbers may be written as people type them. A missing input that the question needs is refused with status 400.",
        };
        return Task.CompletedTask;
    }));

    public static void Describe(this RouteHandlerBuilder endpoint, Calculator calculator, string method, string? table) =>
        endpoint.WithTags(calculator.Name).AddOpenApiOperationTransformer((operation, _, _) =>
        {
            var isUpload = method == "POST";
            Field[] fields = [.. calculator.InputFields.Where(field => !isUpload || field != Fields.Flows), Fields.Currency, Fields.Locale];
            operation.OperationId = $"{method.ToLowerInvariant()}-{calculator.Slug}{(table is null ? "" : $"-{table}")}";
            operation.Summary = table is null ? calculator.Question : $"The {table} table as a download.";
            operation.Parameters = [.. (table is null ? [.. fields, ApiEndpoints.Tables] : fields).Select(Parameter)];
            operation.Responses = new()
            {
                ["200"] = table is null ? Response("The answer.", "application/json", AnswerSchema(calculator)) : Response("The table.", "text/csv", Text),
                ["400"] = Response("A refusal, naming the inputs to blame.", "application/problem+json", Problem()),
            };
            if (isUpload)
            {
                operation.RequestBody = new OpenApiRequestBody
                {
                    Description = "A cash-flow file of up to 10 MB: CSV, TSV, text or xlsx.",
                    Content = Content("application/octet-stream", new() { Type = JsonSchemaType.String, Format = "binary" }),
                };
                operation.Responses["503"] = Response("Too many uploads are waiting. Retry-After says when to try again.", "application/problem+json", Problem());
            }

            return Task.CompletedTask;
        });

    private static OpenApiParameter Parameter(Field field) => new()
    {
        Name = field.Name,
        In = ParameterLocation.Query,
        Description = Phrases.Capitalize(field.Noun) + (field.Kind == FieldKind.Percent ? ", in percent." : "."),
        Example = field.Sample,
        Schema = field is ChoiceField choices ? new() { Type = JsonSchemaType.String, Enum = [.. choices.Choices.Select(choice => choice.Key)] } : Text,
    };

    private static OpenApiSchema AnswerSchema(Calculator calculator)
    {
        var cell = new OpenApiSchema { Type = JsonSchemaType.Number | JsonSchemaType.String | JsonSchemaType.Null };
        var rows = ListOf(new() { Type = JsonSchemaType.Object, AdditionalProperties = cell });
        var schema = ObjectOf(
        [
            ("results", ObjectOf(calculator.ResultNames.Select(name => (name, calculator.ListResultNames.Contains(name)
                ? ListOf(new() { Type = JsonSchemaType.Number })
                : new OpenApiSchema { Type = JsonSchemaType.Number | JsonSchemaType.Null })))),
            ("notes", ListOf(Text)),
            ("formula", TextOrNull),
            ("link", TextOrNull),
            ("tables", ObjectOf(calculator.TableNames.Select(name => (name, rows)))),
        ]);
        schema.Required = new HashSet<string> { "results", "notes", "formula", "link" };
        return schema;
    }

    private static OpenApiSchema Problem() => ObjectOf(
    [
        ("type", Text),
        ("title", Text),
        ("status", new() { Type = JsonSchemaType.Integer }),
        ("detail", Text),
        ("errors", new() { Type = JsonSchemaType.Object, AdditionalProperties = ListOf(Text) }),
    ]);

    private static OpenApiSchema ListOf(OpenApiSchema item) => new() { Type = JsonSchemaType.Array, Items = item };

    private static OpenApiSchema ObjectOf(IEnumerable<(string Name, OpenApiSchema Schema)> properties) =>
        new() { Type = JsonSchemaType.Object, Properties = properties.ToDictionary(property => property.Name, IOpenApiSchema (property) => property.Schema) };

    private static OpenApiResponse Response(string description, string mediaType, OpenApiSchema schema) =>
        new() { Description = description, Content = Content(mediaType, schema) };

    private static Dictionary<string, OpenApiMediaType> Content(string mediaType, OpenApiSchema schema) => new() { [mediaType] = new() { Schema = schema } };
}
