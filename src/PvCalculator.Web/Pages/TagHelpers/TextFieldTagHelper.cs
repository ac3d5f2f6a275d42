using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

/// <summary>A line of text, usually a number. It is not type=number, which would refuse most of the ways people write one.</summary>
[HtmlTargetElement("text-field")]
public sealed class TextFieldTagHelper : FieldTagHelper
{
    /// <summary>The name of a choice to show beside it, such as termUnit.</summary>
    public string? Unit { get; set; }

    /// <summary>Words after the percent sign, such as "a year".</summary>
    public string? Per { get; set; }

    public bool Optional { get; set; }

    protected override string? LabelUnit => Field.Kind switch
    {
        FieldKind.Amount => Page.Format.Currency.Code,
        FieldKind.Percent => Per is null ? "%" : $"% {Per}",
        _ => null,
    };

    protected override string? Error => base.Error ?? (Unit is null ? null : Page.Inputs.Errors.GetValueOrDefault(Unit));

    protected override string Control() =>
        $"<input type=\"text\" {ControlAttributes(Name)} spellcheck=\"false\"{(Optional ? " placeholder=\"optional\"" : "")} value=\"{Markup.Encode(Page.Inputs.Shown(Name))}\">"
        + (Unit is null ? "" : Select((ChoiceField)Find(Unit), Unit == Fields.TermUnit.Name ? " aria-label=\"Unit of time\"" : " aria-label=\"Quoted per\""));
}
