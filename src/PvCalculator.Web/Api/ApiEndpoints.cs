using PvCalculator.Web.Calculators;
using PvCalculator.Web.Hosting;

namespace PvCalculator.Web.Api;

/// <summary>The JSON and CSV twins of every page.</summary>
public static class ApiEndpoints
{
    public static ChoiceField<bool> Tables { get; } = new("tables", "whether to include the tables", (false, new("false", "No", "0")), (true, new("true", "Yes", "1")));

    public static void MapApi(this WebApplication app)
    {
        foreach (var calculator in Catalog.All)
        {
            string[] methods = calculator.TakesUpload ? ["GET", "POST"] : ["GET"];
            foreach (var method in methods)
            {
                Map(app, calculator, method, table: null);
                foreach (var table in calculator.TableNames)
                {
                    Map(app, calculator, method, table);
                }
            }
        }

        app.MapOpenApi("/api/openapi.json");
    }

    private static void Map(WebApplication app, Calculator calculator, string method, string? table) =>
        app.MapMethods($"/api/{calculator.Slug}{(table is null ? "" : $"/{table}.csv")}", [method], (HttpRequest request) => ReplyAsync(request, calculator, table))
            .WithMetadata(new TakesTurnsAttribute())
            .Describe(calculator, method, table);

    private static async Task ReplyAsync(HttpRequest request, Calculator calculator, string? table)
    {
        var context = request.HttpContext;
        var inputs = HttpMethods.IsPost(request.Method)
            ? await PostedInputs.ReadAsync(request, bodyIsFile: true)
            : new Inputs(request.Query) { Cancellation = context.RequestAborted };

        // Read apart from the calculator's inputs, so that it stays out of the link.
        var options = new Inputs(request.Query.Where(entry => entry.Key.Equals(Tables.Name, StringComparison.OrdinalIgnoreCase)));
        var withTables = table is null && options.Choice(Tables) == true;
        if (options.IsRefused)
        {
            inputs.Refuse(Tables, options.Errors[Tables.Name]);
        }

        var answer = HttpMethods.IsPost(request.Method) ? await UploadGate.RunAsideAsync(() => new Answer(calculator, inputs)) : new Answer(calculator, inputs);
        if (answer.Report is not { } report)
        {
            var errors = inputs.Errors.ToDictionary(error => error.Key, error => new[] { error.Value });
            await Results.ValidationProblem(errors, detail: errors.Values.First()[0], title: "The question cannot be answered as given.").ExecuteAsync(context);
        }
        else if (table is null)
        {
            await JsonReply.WriteAsync(context, answer, report, withTables);
        }
        else
        {
            await CsvReply.WriteAsync(context, calculator, report.Exhibits.OfType<Table>().First(exhibit => exhibit.Name == table));
        }
    }
}
