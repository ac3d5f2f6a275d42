using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

/// <summary>A form field: its label, hint, control and message, tied together for screen readers.</summary>
public abstract class FieldTagHelper : TagHelper
{
    private static readonly ConcurrentDictionary<(IReadOnlyList<Choice> Choices, int Chosen, string? Blank, string? WhenAbsent), string> OptionLists = new();

    public string Name { get; set; } = "";

    /// <summary>Where it is not given, the element's content is the label.</summary>
    public string? Label { get; set; }

    public string? Hint { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    protected CalculatorPage Page => (CalculatorPage)ViewContext.ViewData.Model!;

    protected Field Field => field ??= Find(Name);

    /// <summary>Shown in brackets after the label.</summary>
    protected virtual string? LabelUnit => null;

    protected virtual string? Error => Page.Inputs.Errors.GetValueOrDefault(Name);

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        IHtmlContent label = Label is null ? await output.GetChildContentAsync() : new HtmlContentBuilder(1).Append(Label);
        (output.TagName, output.TagMode) = ("div", TagMode.StartTagAndEndTag);
        output.Attributes.Add("data-field", Name);

        var html = output.Content.AppendHtml($"<label for=\"{Name}\">").AppendHtml(label);
        html.AppendHtml(LabelUnit is null ? "</label>" : $" <span class=\"unit\">({LabelUnit})</span></label>");
        if (Hint is not null)
        {
            html.AppendHtml($"<p class=\"hint\" id=\"{Name}-hint\">").Append(Hint).AppendHtml("</p>");
        }

        html.AppendHtml("<div class=\"control\">");
        WriteControl(html);

        // The message's place is always there, so that a live update never moves the control that has the focus.
        html.AppendHtml($"</div><p class=\"error\" id=\"{Name}-error\">").Append(Error).AppendHtml("</p>");
    }

    protected abstract void WriteControl(TagHelperContent html);

    protected Field Find(string name) => Page.Calculator.InputFields.First(input => input.Name == name);

    protected string ControlAttributes(string name) =>
        $"id=\"{name}\" name=\"{name}\" aria-describedby=\"{(Hint is null ? "" : $"{Name}-hint ")}{Name}-error\"{(Page.Inputs.Errors.ContainsKey(name) ? " aria-invalid=\"true\"" : "")}";

    /// <summary>An entry that is not a choice is kept as one more option, so that the form shows what was refused.</summary>
    protected void WriteSelect(TagHelperContent html, ChoiceField field, string attributes = "", string? blank = null, string? whenAbsent = null)
    {
        var entry = Page.Inputs.Shown(field.Name).Trim();
        var chosen = field.IndexOf(entry.Length > 0 ? entry : whenAbsent ?? "");
        var options = OptionLists.GetOrAdd((field.Choices, chosen, blank, whenAbsent), static list =>
            (list.Blank is null ? "" : Option("", list.Blank))
            + string.Concat(list.Choices.Select((choice, index) => Option(choice.Key, choice.Label, index == list.Chosen, choice.Key == list.WhenAbsent))));
        html.AppendHtml($"<select {ControlAttributes(field.Name)}{attributes}>{options}{(chosen < 0 && entry.Length > 0 ? Option(entry, entry, isSelected: true) : "")}</select>");
    }

    protected static string Option(string value, string label, bool isSelected = false, bool isDefault = false) =>
        $"<option value=\"{HtmlEncoder.Default.Encode(value)}\"{(isSelected ? " selected" : "")}{(isDefault ? " data-default" : "")}>{HtmlEncoder.Default.Encode(label)}</option>";
}
