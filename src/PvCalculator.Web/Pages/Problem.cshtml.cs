using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace PvCalculator.Web.Pages;

/// <summary>What is shown when there is no calculator to show: a page for people, problem details under /api.</summary>
public sealed class ProblemPage : PageModel
{
    public string Title { get; private set; } = "";

    public string Advice { get; private set; } = "";

    // A filter, so that it runs whatever the method of the request that failed.
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var path = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath ?? HttpContext.Features.Get<IExceptionHandlerPathFeature>()?.Path;
        Response.StatusCode = path is null ? StatusCodes.Status404NotFound : Response.StatusCode;
        (Title, Advice) = Response.StatusCode switch
        {
            StatusCodes.Status404NotFound => ("There is no page at this address", "The link may be mistyped or cut short."),
            StatusCodes.Status503ServiceUnavailable => ("Too many files are waiting", "Other uploads are being worked on. Send yours again in a few seconds."),
            < 500 => ("That request cannot be answered", "This address does not take a request of that kind."),
            _ => ("Something went wrong on our side", "Your figures were not stored. Go back and try again."),
        };
        if (new PathString(path).StartsWithSegments("/api"))
        {
            context.Result = new JsonResult(new ProblemDetails { Status = Response.StatusCode, Title = Title, Detail = Advice }) { ContentType = "application/problem+json" };
        }
    }
}
