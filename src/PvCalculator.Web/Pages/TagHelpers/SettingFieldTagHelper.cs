using System.Collections.Concurrent;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

/// <summary>The currency or the number-format picker. Their long lists are written once for each selection.</summary>
[HtmlTargetElement("setting-field")]
public sealed class SettingFieldTagHelper : FieldTagHelper
{
    private static readonly string[] Common = ["USD", "EUR", "GBP", "JPY", "CAD", "AUD", "CHF", "CNY", "INR"];
    private static readonly ConcurrentDictionary<object, string> Written = new();

    private bool IsCurrency => Name == Fields.Currency.Name;

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        object chosen = IsCurrency ? Page.Format.Currency : Page.Format.Locale;
        if (Error is null && Written.TryGetValue(chosen, out var known))
        {
            output.TagName = null;
            output.Content.SetHtmlContent(known);
            return;
        }

        await base.ProcessAsync(context, output);
        if (Error is null)
        {
            Written[chosen] = output.Content.GetContent();
        }
    }

    // A refused entry is kept as one more option, so that the form shows it.
    protected override string Control()
    {
        var (format, entry) = (Error is null ? Page.Format : null, Page.Inputs.Shown(Name));
        var options = IsCurrency ? Currencies(format?.Currency) : Locales(format?.Locale);
        return $"<select {ControlAttributes(Name)}>{options}{(Error is null ? "" : Option(entry, entry, isSelected: true))}</select>";
    }

    private static string Currencies(Currency? chosen)
    {
        string Group(string label, IEnumerable<string> codes) =>
            $"<optgroup label=\"{label}\">{string.Concat(codes.Select(code => Option(code, code, code == chosen?.Code)))}</optgroup>";
        return Group("Common", Common) + Group("Others", Currency.All.Select(currency => currency.Code).Except(Common));
    }

    private static string Locales(Locale? chosen) =>
        string.Concat(Locale.Offered.Append(chosen).OfType<Locale>().DistinctBy(locale => locale.Name).Select(locale => Option(locale.Name, locale.Label, locale.Name == chosen?.Name)));
}
