using Microsoft.OpenApi;

namespace PvCalculator.Web.Api;

/// <summary>The OpenAPI document, drawn from what each calculator declares.</summary>
public static class ApiDescription
{
    private const string ProblemType = "application/problem+json";

    private static OpenApiRequestBody FileBody => new()
    {
        Description = "A cash-flow file of up to 10 MB: CSV, TSV, text, an HTML table, xls or xlsx.",
        Content = Content("application/octet-stream", ApiSchemas.File),
    };

    private static OpenApiRequestBody FormBody => new()
    {
        Description = "Any of the inputs, where they are too many for an address.",
        Content = Content("application/x-www-form-urlencoded", ApiSchemas.Form),
    };

    public static void AddApiDescription(this IServiceCollection services, string version) =>
        services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new()
            {
                Title = "PvCalculator",
                Version = version,
                Description = "Every rate, in and out, is in percent. "
                    + "Amounts are exact values rounded once to the currency's minor unit. "
                    + "Numbers may be written as people type them. "
                    + "A missing input that the question needs is refused with status 400.",
            };
            return Task.CompletedTask;
        }));

    public static void Describe(this RouteHandlerBuilder endpoint, ApiRoute route) =>
        endpoint.WithTags(route.Calculator.Name).AddOpenApiOperationTransformer((operation, _, _) =>
        {
            Describe(operation, route);
            return Task.CompletedTask;
        });

    private static void Describe(OpenApiOperation operation, ApiRoute route)
    {
        var (calculator, isPost, table, isWorkbook) = route;
        string?[] idParts = [route.Method.ToLowerInvariant(), calculator.Slug, isWorkbook ? "workbook" : table];
        operation.OperationId = string.Join('-', idParts.OfType<string>());
        operation.Summary = route.IsJson ? calculator.Subtitle
            : isWorkbook ? "The answer as a workbook, with live formulas."
            : $"The {table} table as a download.";
        var example = Entries.Parse(calculator.Example);
        operation.Parameters = [.. FieldsOf(route, example).Select(field => Parameter(field, calculator, example))];
        operation.Responses = new()
        {
            ["200"] = route.IsJson ? Response("The answer.", "application/json", ApiSchemas.Answer(calculator))
                : isWorkbook ? Response("The workbook.", WorkbookReply.MediaType, ApiSchemas.File)
                : Response("The table.", "text/csv", ApiSchemas.Text),
            ["400"] = Response("A refusal, naming the inputs to blame.", ProblemType, ApiSchemas.Problem),
        };
        operation.RequestBody = route.IsUpload ? FileBody : isPost ? FormBody : null;
        if (isPost || isWorkbook)
        {
            operation.Responses["503"] = Response(
                "Too many are waiting their turn. Retry-After says when to try "
                + "again.", ProblemType, ApiSchemas.Problem);
        }
    }

    /// <summary>The first row of each list stands for the rest, but the example may need its second too.</summary>
    private static IEnumerable<Field> FieldsOf(ApiRoute route, Entries example)
    {
        var inputs = route.Calculator.InputFields.Union(example.Names.Select(route.Calculator.FieldNamed).OfType<Field>());
        Field[] inBody = route.IsUpload ? [FlowFields.Flows] : [];
        Field[] options = route.IsJson ? [ApiEndpoints.Tables, Versus.Field] : [];
        return [.. inputs.Except(inBody), Fields.Currency, Fields.Locale, .. options];
    }

    // A tool such as Swagger UI sends every example at once, so together they must be one question with an answer.
    private static OpenApiParameter Parameter(Field field, Calculator calculator, Entries example) => new()
    {
        Name = field.Name,
        In = ParameterLocation.Query,
        Description = DescriptionOf(field, calculator),
        Example = example.Filled(field.Name).FirstOrDefault(),
        Schema = field is ChoiceField choices ? ApiSchemas.OneOf(choices) : ApiSchemas.Text,
    };

    private static string DescriptionOf(Field field, Calculator calculator)
    {
        var unit = field.Kind == FieldKind.Percent ? ", in percent" : "";
        var sample = field is ChoiceField || field == FlowFields.Flows ? "" : $", such as {field.Sample}";
        var moreRows = calculator.RowLists.Any(list => list.RowOf(field.Name) == 1)
            ? $" Further rows go on from {field.Name[..^1]}2, up to {RowList.MostRows} of them."
            : "";
        return $"{field.Subject}{unit}{sample}.{moreRows}";
    }

    private static OpenApiResponse Response(string description, string mediaType, OpenApiSchema schema) =>
        new() { Description = description, Content = Content(mediaType, schema) };

    private static Dictionary<string, OpenApiMediaType> Content(string mediaType, OpenApiSchema schema) =>
        new() { [mediaType] = new() { Schema = schema } };
}
