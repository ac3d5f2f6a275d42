using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace PvCalculator.Web.Shared;

/// <summary>A box of several lines.</summary>
[HtmlTargetElement("box-field")]
public sealed class BoxFieldTagHelper(IHtmlHelper html) : FieldTagHelper(html)
{
    // A script has no use for the long text that it has just sent.
    protected override FieldView WithControl(FieldView field) =>
        field with { Box = new(Page.IsLive && !Answer.IsRefilled(Name) ? "" : Answer.Shown(Name)) };
}
