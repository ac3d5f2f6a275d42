using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace PvCalculator.Web.Shared;

/// <summary>What is shown when there is no calculator to show: a page for people, problem details under /api.</summary>
public sealed class ProblemPage : PageModel
{
    public string Title { get; private set; } = "";

    public string Advice { get; private set; } = "";

    // A filter, so that it runs whatever the method of the request that failed.
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var failedPath = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath
            ?? HttpContext.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        if (failedPath is null)
        {
            Response.StatusCode = StatusCodes.Status404NotFound;
        }

        (Title, Advice) = WordsFor(Response.StatusCode);
        if (new PathString(failedPath).StartsWithSegments("/api"))
        {
            var problem = new ProblemDetails { Status = Response.StatusCode, Title = Title, Detail = Advice };
            context.Result = new JsonResult(problem) { ContentType = "application/problem+json" };
        }
    }

    private static (string Title, string Advice) WordsFor(int status) => status switch
    {
        StatusCodes.Status404NotFound =>
            ("There is no page at this address", "The link may be mistyped or cut short."),
        StatusCodes.Status503ServiceUnavailable =>
            ("Too many files are waiting", "Other uploads are being worked on. Send yours again in a few seconds."),
        < StatusCodes.Status500InternalServerError =>
            ("That request cannot be answered", "This address does not take a request of that kind."),
        _ => ("Something went wrong on our side", "Your figures were not stored. Go back and try again."),
    };
}
