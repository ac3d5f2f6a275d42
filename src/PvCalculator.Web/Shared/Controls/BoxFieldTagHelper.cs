using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Shared;

/// <summary>A box of several lines.</summary>
[HtmlTargetElement("box-field")]
public sealed class BoxFieldTagHelper(IHtmlHelper html) : FieldTagHelper(html)
{
    protected override FieldView WithControl(FieldView field) => field with { Box = new(Answer.Shown(Name)) };
}
