using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using PvCalculator.Web.Calculators;

namespace PvCalculator.Web.Pages.Shared;

/// <summary>Keeps the parts of a page that no visitor's figures go into, so that each is rendered, and stripped of its indentation, once.</summary>
public static class Fragments
{
    // Currencies times locales times pages is too many to keep, so the store starts afresh when it is full.
    private const int MostKept = 300;

    private static readonly ConcurrentDictionary<(string View, object Model), HtmlString> Kept = new();

    /// <param name="model">A record that holds everything the view depends on.</param>
    public static async ValueTask<HtmlString> GetAsync(IHtmlHelper html, string view, object model)
    {
        if (Kept.TryGetValue((view, model), out var known))
        {
            return known;
        }

        using var text = new StringWriter();
        (await html.PartialAsync(view, model)).WriteTo(text, HtmlEncoder.Default);
        if (Kept.Count >= MostKept)
        {
            Kept.Clear();
        }

        return Kept[(view, model)] = new(string.Join('\n', text.ToString().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)));
    }
}

/// <summary>What the head and the navigation depend on.</summary>
/// <param name="Settings">The query that carries the currency and the locale.</param>
public sealed record Frame(string Root, Calculator? Calculator, string? Settings);
