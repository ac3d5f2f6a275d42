using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Shared;

/// <summary>A list of a <see cref="ChoiceField"/>'s choices.</summary>
[HtmlTargetElement("choice-field")]
public sealed class ChoiceFieldTagHelper(IHtmlHelper html) : FieldTagHelper(html)
{
    /// <summary>The text of a first option that leaves the input out.</summary>
    public string? Blank { get; set; }

    /// <summary>The key that an absent input stands for, where that is not the first.</summary>
    public string? WhenAbsent { get; set; }

    protected override FieldView WithControl(FieldView field) =>
        field with { List = ListView.Of((ChoiceField)Answer.Page.Input(Name), Answer, Blank, WhenAbsent) };
}
