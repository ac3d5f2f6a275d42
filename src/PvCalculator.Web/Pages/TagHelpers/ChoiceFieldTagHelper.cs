using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Pages.TagHelpers;

[HtmlTargetElement("choice-field")]
public sealed class ChoiceFieldTagHelper : FieldTagHelper
{
    /// <summary>The text of a first option that leaves the input out.</summary>
    public string? Blank { get; set; }

    /// <summary>The key that an absent input stands for, where that is not the first.</summary>
    public string? WhenAbsent { get; set; }

    protected override string Control() => Select((ChoiceField)Field, blank: Blank, whenAbsent: WhenAbsent);
}
