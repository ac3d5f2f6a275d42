using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace PvCalculator.Web.Shared;

/// <summary>The model of every page with a form.</summary>
[TakesTurns]
public abstract class FormPage(PageDefinition page) : PageModel
{
    private const int MostLanguagesTried = 5;

    // A stock nginx takes 4 KB of headers, and counts a server that sends more as down, for every visitor.
    private const int LongestRedirect = 2_000;

    // A form sends its empty fields and its choices too, so it outgrows an address long before its link does.
    private const int MostRowsInAddress = 15;
    private const int LongestKeptInAddress = 2_000;

    private RowEdit? edit;

    public Answer Answer { get; private set; } = null!;

    /// <summary>Null where the question is refused, or rests on a guess that the visitor has yet to confirm.</summary>
    public ReportView? Report => Answer is { Report: { } report, Findings.IsGuessed: false }
        ? field ??= new(Answer, report, Root) { OpenYears = IsLive ? $"{Request.Query["open"]}".Split(',') : null }
        : null;

    /// <summary>Whether the visitor gave no inputs, so that the page shows its example.</summary>
    public bool IsExample { get; private set; }

    /// <summary>Whether a script is asking, for only the parts of the page that a new entry can change.</summary>
    public bool IsLive { get; private set; }

    /// <summary>The id of what takes the focus, after a row is added or removed.</summary>
    public string? Focus => edit?.Focus;

    /// <summary>Whether the form is posted when scripts are off. A script decides afresh for each request.</summary>
    public bool PostsForm => page.TakesUpload
        || page.RowLists.Sum(list => list.Sent(Answer.Entries).Count) > MostRowsInAddress
        || Answer.Shown(Versus.Field.Name).Length > LongestKeptInAddress;

    /// <summary>Whether any field has been given a date.</summary>
    public bool HasDates => Answer.Findings.Parameters.Any(read => read.IsDate);

    /// <summary>Null where there is no table to check: in the example, or in a plain column of amounts.</summary>
    public ReviewView? Review => IsExample ? null : ReviewView.Of(Answer);

    /// <summary>Null where there is nothing to point at, or no need to.</summary>
    public PointingView? Pointing => PointingView.Of(Answer);

    /// <summary>The site's root, which is not empty behind a proxy's path prefix.</summary>
    public string Root => Request.PathBase.ToUriComponent();

    /// <summary>A link's title and description carry its answer, so that it shows in a chat.</summary>
    public string Title => Report switch
    {
        null when Answer.Findings.IsGuessed => $"Check your table: {page.Title}",
        null => $"Check your entries: {page.Title}",
        _ when IsExample => page.Title,
        _ => Report.Headline,
    };

    public string Description => Report is null || IsExample
        ? $"{page.Subtitle} Get the answer to the cent, with its working."
        : $"{Report.Explanation.Sentence} {Report.Explanation.Verdict?.Text}".TrimEnd();

    /// <summary>The text of the choice that leaves compounding to the rate's unit: "Auto (monthly)".</summary>
    public string UsualCompounding
    {
        get
        {
            var unit = Fields.RateUnit.Find(Answer.Shown(Fields.RateUnit.Name)) as Choice<TimeUnit>;
            return $"Auto ({(unit is null or { Value: TimeUnit.Year } ? "yearly" : unit.Value.ToFrequency().Adverb())})";
        }
    }

    public IActionResult OnGet()
    {
        IsExample = Request.Query.Keys.All(name => page.FieldNamed(name) is null);
        var sent = IsExample ? QueryHelpers.ParseQuery(Example()).Concat(Request.Query) : Request.Query;
        var entries = new Entries(sent) { Cancellation = HttpContext.RequestAborted };

        // The form always sends this field. Without it the address is a link, which its sender has checked.
        if (page.TakesUpload && !IsLive && !Request.Query.ContainsKey(Confirmation.Field.Name))
        {
            entries = entries.With(Confirmation.Field.Name, Confirmation.Always);
        }

        edit = RowEdit.Of(entries, page.RowLists);
        return Show(Versus.Keep(page.Answer(Versus.Drop(edit?.Entries ?? entries))));
    }

    /// <summary>
    /// An answer goes on to its link. A file or a fuller table stays here to be checked, and a new row to be filled in.
    /// </summary>
    public async Task<IActionResult> OnPostAsync()
    {
        var entries = page.TakesUpload
            ? await PostedEntries.ReadAsync(Request, bodyIsFile: false)
            : await PostedForm.ReadAsync(Request);
        if (entries is null)
        {
            return BadRequest();
        }

        edit = RowEdit.Of(entries, page.RowLists);
        var answer = Versus.Keep(await page.AnswerAsideAsync(Versus.Drop(edit?.Entries ?? entries)));
        var staysHere = IsLive || edit is not null || entries.Upload is not null || answer.Findings.LinkIsAbridged;
        if (staysHere || answer.Path is not { Length: <= LongestRedirect } path)
        {
            return Show(answer);
        }

        Response.Headers.Location = Root + path;
        return StatusCode(StatusCodes.Status303SeeOther);
    }

    /// <summary>Whether any of these fields is filled in or refused, so that their fold should open.</summary>
    public bool Uses(params string[] names) => names.Select(page.Input)
        .Any(input => Answer.Shown(input.Name).Length > 0 || Answer.ErrorAt(input.Name) is not null);

    /// <summary>The same for a choice, which a form always sends. It is in use once it is not the first.</summary>
    public bool Changes(ChoiceField choice) =>
        Answer.ErrorAt(choice.Name) is not null || (choice.Find(Answer.Shown(choice.Name)) ?? choice.Choices[0]) != choice.Choices[0];

    /// <summary>The same for a list, which is in use too when it has just gained or lost a row.</summary>
    public bool Uses(RowList list) => edit?.List == list || list.Filled(Answer.Entries).Count > 0;

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        IsLive = Request.Query["handler"] == "Live";
        if (context.HandlerMethod is null)
        {
            Response.Headers.Allow = "GET, HEAD, POST";
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
        }
    }

    private PageResult Show(Answer answer)
    {
        Answer = answer;
        return new() { StatusCode = answer.Report is null ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK };
    }

    private string Example()
    {
        var given = new Entries(Request.Query);
        var fromBrowser = given[Fields.Locale.Name] + given[Fields.Currency.Name] == "" ? SettingsOfBrowser() : "";
        var settings = Settings.Read(fromBrowser == "" ? given : Entries.Parse(fromBrowser)).Value;
        return $"{page.ExampleFor(settings.Format.Customs)}&{fromBrowser}";
    }

    // Only a visit with no inputs at all looks at the browser, so a shared link never changes with its reader.
    private string SettingsOfBrowser()
    {
        Response.Headers.Append(HeaderNames.Vary, HeaderNames.AcceptLanguage);
        var locale = BrowserLocale() ?? Locale.Default;
        var currency = Currency.Find(locale.HomeCurrency ?? "") ?? Currency.Default;
        return locale == Locale.Default ? "" : $"{Fields.Currency.Name}={currency.Code}&{Fields.Locale.Name}={locale.Name}";
    }

    private Locale? BrowserLocale() => Request.GetTypedHeaders().AcceptLanguage
        .Where(language => language.Quality is not 0)
        .OrderByDescending(language => language.Quality ?? 1)
        .Take(MostLanguagesTried)
        .Select(language => Locale.ForLanguage(language.Value.ToString()))
        .FirstOrDefault(locale => locale is not null);
}

public class FormPage<T>(T page) : FormPage(page)
    where T : PageDefinition;
