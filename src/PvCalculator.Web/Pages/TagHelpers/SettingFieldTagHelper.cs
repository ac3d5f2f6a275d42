using System.Collections.Concurrent;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

/// <summary>The currency or the number-format picker. Their long lists are written once for each selection.</summary>
[HtmlTargetElement("setting-field")]
public sealed class SettingFieldTagHelper : FieldTagHelper
{
    private static readonly string[] Common = ["USD", "EUR", "GBP", "JPY", "CAD", "AUD", "CHF", "CNY", "INR"];
    private static readonly ConcurrentDictionary<Currency, string> CurrencyLists = new();
    private static readonly ConcurrentDictionary<Locale, string> LocaleLists = new();

    protected override void WriteControl(TagHelperContent html)
    {
        var refused = Error is null ? null : Page.Inputs.Shown(Name);
        html.AppendHtml($"<select {ControlAttributes(Name)}>")
            .AppendHtml(Name == Fields.Currency.Name
                ? refused is null ? CurrencyLists.GetOrAdd(Page.Format.Currency, Currencies) : Currencies(null)
                : refused is null ? LocaleLists.GetOrAdd(Page.Format.Locale, Locales) : Locales(null))
            .AppendHtml(refused is null ? "" : Option(refused, refused, isSelected: true))
            .AppendHtml("</select>");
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
