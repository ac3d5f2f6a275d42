using Microsoft.OpenApi;

namespace PvCalculator.Web.Api;

/// <summary>The shapes of what the API takes and gives.</summary>
internal static class ApiSchemas
{
    public static OpenApiSchema Text => Of(JsonSchemaType.String);

    public static OpenApiSchema File => new() { Type = JsonSchemaType.String, Format = "binary" };

    public static OpenApiSchema Form => MapOf(Text);

    public static OpenApiSchema Problem => ObjectOf(
        ("type", Text),
        ("title", Text),
        ("status", Of(JsonSchemaType.Integer)),
        ("detail", Text),
        ("errors", MapOf(ListOf(Text))));

    private static OpenApiSchema TextOrNull => Of(JsonSchemaType.String | JsonSchemaType.Null);

    private static OpenApiSchema Rows =>
        ListOf(MapOf(Of(JsonSchemaType.Number | JsonSchemaType.String | JsonSchemaType.Null)));

    public static OpenApiSchema OneOf(ChoiceField field) =>
        new() { Type = JsonSchemaType.String, Enum = [.. field.Choices.Select(choice => choice.Key)] };

    public static OpenApiSchema Answer(Calculator calculator)
    {
        var names = calculator.Names;
        OpenApiSchema Result(string name) => names.Lists.Contains(name) ? ListOf(Of(JsonSchemaType.Number))
            : names.Texts.Contains(name) ? TextOrNull
            : Of(JsonSchemaType.Number | JsonSchemaType.Null);

        var schema = ObjectOf(
            ("results", ObjectOf(names.Results.Select(name => (name, Result(name))))),
            ("versus", ObjectOf(names.Results.Select(name => (name, Result(name))))),
            ("difference", MapOf(Of(JsonSchemaType.Number))),
            ("notes", ListOf(Text)),
            ("formula", TextOrNull),
            ("link", TextOrNull),
            ("tables", ObjectOf(names.Tables.Select(name => (name, Rows)))));
        if (calculator.TakesUpload)
        {
            schema.Properties!["guessed"] = Of(JsonSchemaType.Boolean);
        }

        schema.Required = new HashSet<string> { "results", "notes", "formula", "link" };
        return schema;
    }

    private static OpenApiSchema Of(JsonSchemaType type) => new() { Type = type };

    private static OpenApiSchema ListOf(OpenApiSchema item) => new() { Type = JsonSchemaType.Array, Items = item };

    private static OpenApiSchema MapOf(OpenApiSchema value) =>
        new() { Type = JsonSchemaType.Object, AdditionalProperties = value };

    private static OpenApiSchema ObjectOf(params IEnumerable<(string Name, OpenApiSchema Schema)> members) => new()
    {
        Type = JsonSchemaType.Object,
        Properties = members.ToDictionary(member => member.Name, IOpenApiSchema (member) => member.Schema),
    };
}
