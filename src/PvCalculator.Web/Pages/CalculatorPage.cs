using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using PvCalculator.Web.Calculators;
using PvCalculator.Web.Pages.Shared;

namespace PvCalculator.Web.Pages;

/// <summary>The model of every calculator's page.</summary>
public abstract class CalculatorPage(Calculator calculator) : PageModel
{
    public Calculator Calculator => calculator;

    public Answer Answer { get; private set; } = null!;

    /// <summary>Null where the question is refused.</summary>
    public ReportView? ReportView { get; private set; }

    public Inputs Inputs => Answer.Inputs;

    public Format Format => Inputs.Format;

    /// <summary>The site's root, which is not empty behind a proxy's path prefix.</summary>
    public string Root => field ??= Request.PathBase.ToUriComponent();

    public IActionResult OnGet() => Show(new(HasInputs() ? Request.Query : ExampleEntries()) { Cancellation = HttpContext.RequestAborted });

    /// <summary>Whether any of these fields is filled in or refused, so that the fold they are in should be open.</summary>
    public bool Uses(params string[] names) => Array.Exists(names, name => Inputs.Shown(name).Length > 0 || Inputs.Errors.ContainsKey(name));

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (context.HandlerMethod is null)
        {
            Response.Headers.Allow = calculator.TakesUpload ? "GET, HEAD, POST" : "GET, HEAD";
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
        }
    }

    protected PageResult Show(Inputs inputs)
    {
        Answer = new(calculator, inputs);
        ReportView = Answer.Report is { } report ? new(this, report) : null;
        return new() { StatusCode = Answer.Report is null ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK };
    }

    private bool HasInputs() => calculator.InputFields.Any(field => Request.Query.ContainsKey(field.Name));

    private IEnumerable<KeyValuePair<string, StringValues>> ExampleEntries()
    {
        var entries = QueryHelpers.ParseQuery(calculator.Example).Concat(Request.Query);
        if (Request.Query.ContainsKey(Fields.Locale.Name) || Request.Query.ContainsKey(Fields.Currency.Name))
        {
            return entries;
        }

        // Only a visit with no inputs at all looks at the browser, so a shared link never changes with its reader.
        Response.Headers.Append("Vary", "Accept-Language");
        var languages = Request.GetTypedHeaders().AcceptLanguage.Where(language => language.Quality is not 0).OrderByDescending(language => language.Quality ?? 1);
        return languages.Take(5).Select(language => Locale.ForLanguage(language.Value.ToString())).FirstOrDefault(locale => locale is not null) is { } preferred
            && preferred != Locale.Default
                ? entries.Append(new(Fields.Locale.Name, preferred.Name))
                : entries;
    }
}

public class CalculatorPage<T>(T calculator) : CalculatorPage(calculator)
    where T : Calculator;
