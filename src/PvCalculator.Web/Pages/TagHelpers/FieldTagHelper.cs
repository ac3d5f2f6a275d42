using System.Collections.Concurrent;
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
        var label = Label is null ? (await output.GetChildContentAsync()).GetContent() : Markup.Encode(Label);
        var unit = LabelUnit is { } text ? $" <span class=\"unit\">({text})</span>" : "";
        var hint = Hint is null ? "" : $"<p class=\"hint\" id=\"{Name}-hint\">{Markup.Encode(Hint)}</p>";

        // The message's place is always there, so that a live update never moves the control that has the focus.
        output.TagName = null;
        output.Content.SetHtmlContent($"<div data-field=\"{Name}\"><label for=\"{Name}\">{label}{unit}</label>{hint}<div class=\"control\">{Control()}");
        FinishControl(output.Content);
        output.Content.AppendHtml($"</div><p class=\"error\" id=\"{Name}-error\">{Markup.Encode(Error ?? "")}</p></div>");
    }

    /// <summary>The control's markup, with whatever the visitor sent encoded.</summary>
    protected abstract string Control();

    /// <summary>For a control whose content is too long to join into one string.</summary>
    protected virtual void FinishControl(TagHelperContent html)
    {
    }

    protected Field Find(string name) => Page.Calculator.InputFields.First(input => input.Name == name);

    protected string ControlAttributes(string name) =>
        $"id=\"{name}\" name=\"{name}\" aria-describedby=\"{(Hint is null ? "" : $"{Name}-hint ")}{Name}-error\"{(Page.Inputs.Errors.ContainsKey(name) ? " aria-invalid=\"true\"" : "")}";

    /// <summary>An entry that is not a choice is kept as one more option, so that the form shows what was refused.</summary>
    protected string Select(ChoiceField field, string attributes = "", string? blank = null, string? whenAbsent = null)
    {
        var entry = Page.Inputs.Shown(field.Name).Trim();
        var chosen = field.IndexOf(entry.Length > 0 ? entry : whenAbsent ?? "");
        var options = OptionLists.GetOrAdd((field.Choices, chosen, blank, whenAbsent), static list =>
            (list.Blank is null ? "" : Option("", list.Blank))
            + string.Concat(list.Choices.Select((choice, index) => Option(choice.Key, choice.Label, index == list.Chosen, choice.Key == list.WhenAbsent))));
        return $"<select {ControlAttributes(field.Name)}{attributes}>{options}{(chosen < 0 && entry.Length > 0 ? Option(entry, entry, isSelected: true) : "")}</select>";
    }

    protected static string Option(string value, string label, bool isSelected = false, bool isDefault = false) =>
        $"<option value=\"{Markup.Encode(value)}\"{(isSelected ? " selected" : "")}{(isDefault ? " data-default" : "")}>{Markup.Encode(label)}</option>";
}
