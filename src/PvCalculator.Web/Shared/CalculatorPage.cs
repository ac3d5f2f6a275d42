using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using PvCalculator.Text;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Shared;

/// <summary>The model of every calculator's page.</summary>
[TakesTurns]
public abstract class CalculatorPage(Calculator calculator) : PageModel
{
    private const int MostLanguagesTried = 5;

    public Calculator Calculator => calculator;

    public Answer Answer { get; private set; } = null!;

    /// <summary>The site's root, which is not empty behind a proxy's path prefix.</summary>
    public string Root => Request.PathBase.ToUriComponent();

    public IActionResult OnGet()
    {
        var hasInputs = calculator.InputFields.Any(field => Request.Query.ContainsKey(field.Name));
        var entries = hasInputs ? Request.Query : QueryHelpers.ParseQuery(Example()).Concat(Request.Query);
        return Show(calculator.Answer(new(entries) { Cancellation = HttpContext.RequestAborted }));
    }

    /// <summary>Typed flows go on to their link. A file's stay here, with the notes on how it was read.</summary>
    public async Task<IActionResult> OnPostAsync()
    {
        var entries = await PostedEntries.ReadAsync(Request, bodyIsFile: false);
        var answer = await calculator.AnswerAsideAsync(entries);
        if (entries.Upload is not null || answer.Path is null)
        {
            return Show(answer);
        }

        Response.Headers.Location = Root + answer.Path;
        return StatusCode(StatusCodes.Status303SeeOther);
    }

    /// <summary>Whether any of these fields is filled in or refused, so that their fold should open.</summary>
    public bool Uses(params string[] names) =>
        names.Any(name => Answer.Shown(name).Length > 0 || Answer.ErrorAt(name) is not null);

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var isUnwantedPost = HttpMethods.IsPost(Request.Method) && !calculator.TakesUpload;
        if (context.HandlerMethod is null || isUnwantedPost)
        {
            Response.Headers.Allow = calculator.TakesUpload ? "GET, HEAD, POST" : "GET, HEAD";
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
        }
    }

    private PageResult Show(Answer answer)
    {
        Answer = answer;
        return new() { StatusCode = answer.Report is null ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK };
    }

    // Only a visit with no inputs at all looks at the browser, so a shared link never changes with its reader.
    private string Example()
    {
        if (Request.Query.ContainsKey(Fields.Locale.Name) || Request.Query.ContainsKey(Fields.Currency.Name))
        {
            return calculator.Example;
        }

        Response.Headers.Append(HeaderNames.Vary, HeaderNames.AcceptLanguage);
        var locale = BrowserLocale() ?? Locale.Default;
        return locale == Locale.Default ? calculator.Example : $"{calculator.Example}&locale={locale.Name}";
    }

    private Locale? BrowserLocale() => Request.GetTypedHeaders().AcceptLanguage
        .Where(language => language.Quality is not 0)
        .OrderByDescending(language => language.Quality ?? 1)
        .Take(MostLanguagesTried)
        .Select(language => Locale.ForLanguage(language.Value.ToString()))
        .FirstOrDefault(locale => locale is not null);
}

public class CalculatorPage<T>(T calculator) : CalculatorPage(calculator)
    where T : Calculator;
